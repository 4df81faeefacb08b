//! One process of a job, under the limits on time and output.

use crate::runner::process_tree::ProcessTree;
use crate::runner::{Event, Kind, OUTPUT_LIMIT};
use anyhow::{Context, Result, anyhow, ensure};
use std::cell::Cell;
use std::process::{ExitStatus, Stdio};
use std::time::Duration;
use tokio::io::{AsyncRead, AsyncReadExt};
use tokio::{process::Command, time::timeout};

/// The compiler, or the program.
pub struct Stage {
    /// What a message calls it.
    pub name: &'static str,
    pub time: Duration,
    /// The kinds of event that its standard output and standard error become.
    pub streams: [Kind; 2],
}

impl Stage {
    /// Runs the command and reports what it prints. An error is a sentence for the reader.
    /// However this ends, even by being dropped, it leaves no process behind.
    pub async fn run(
        &self,
        command: std::process::Command,
        report: &impl Fn(Event),
    ) -> Result<ExitStatus> {
        let name = self.name;
        let mut command = Command::from(command);
        command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let (mut child, tree) = ProcessTree::start(&mut command)
            .with_context(|| format!("{name} could not be started"))?;
        let pipes = child.stdout.take().zip(child.stderr.take());
        let (stdout, stderr) = pipes.context("it has no pipes")?;
        let room = Cell::new(OUTPUT_LIMIT);
        let exit = async move {
            let status = child.wait().await;
            // Its children may still hold the pipes open.
            drop(tree);
            Ok(status?)
        };
        let whole = async {
            tokio::try_join!(
                self.relay(stdout, &room, |text| report(self.streams[0].with(text))),
                self.relay(stderr, &room, |text| report(self.streams[1].with(text))),
                exit,
            )
        };
        let seconds = self.time.as_secs();
        let late = |_| anyhow!("{name} was stopped at the limit of {seconds} seconds.");
        let (_, _, status) = timeout(self.time, whole).await.map_err(late)??;
        Ok(status)
    }

    async fn relay(
        &self,
        mut pipe: impl AsyncRead + Unpin,
        room: &Cell<usize>,
        report: impl Fn(&str),
    ) -> Result<()> {
        let (mut chunk, mut pending) = ([0; 1 << 14], vec![]);
        loop {
            let read = pipe.read(&mut chunk).await?;
            let kept = read.min(room.get());
            room.set(room.get() - kept);
            pending.extend(&chunk[..kept]);
            // A character may be split between two reads.
            let partial = pending
                .utf8_chunks()
                .last()
                .map_or(0, |last| last.invalid().len());
            let whole = pending.len() - if read == 0 { 0 } else { partial };
            if whole > 0 {
                report(&String::from_utf8_lossy(&pending[..whole]));
                pending.drain(..whole);
            }
            let (name, limit) = (self.name, OUTPUT_LIMIT >> 10);
            ensure!(
                kept == read,
                "{name} was stopped at the limit of {limit} KB of output."
            );
            if read == 0 {
                return Ok(());
            }
        }
    }
}
