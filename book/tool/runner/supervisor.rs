//! The process that stands between the server and one job.
//!
//! It reads the job as a line of JSON, and writes the events as lines of JSON. When its
//! standard input closes, it ends the job. That covers Stop, a closed tab, and any death
//! of the server, even one in which the server can do nothing more.

use crate::runner::{Event, Job, Kind, block_on, interruption};
use anyhow::Result;
use std::io::Write;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, BufReader};

fn send(event: Event) {
    // If the server has gone, standard input is about to close.
    _ = std::io::stdout().write_all(line(&event).as_bytes());
}

/// A job or an event, as a line of JSON.
pub(crate) fn line(message: &impl serde::Serialize) -> String {
    format!("{}\n", serde_json::json!(message))
}

/// Does the job that arrives on standard input.
pub fn supervise() -> Result<()> {
    block_on(async {
        let interrupted = interruption()?;
        let (mut input, mut line) = (BufReader::new(tokio::io::stdin()), String::new());
        input.read_line(&mut line).await?;
        let job: Job = serde_json::from_str(&line)?;
        tokio::select! {
            end = job.run(send) => send(end),
            () = interrupted => send(Kind::Failed.with("The program was stopped from outside the page.")),
            _ = input.read_u8() => {}
        }
        Ok(())
    })
}
