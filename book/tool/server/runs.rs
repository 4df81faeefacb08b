//! `POST /api/run`: hands the posted source to a supervisor, and streams its events back.

use crate::runner::{Job, Kind, Library, SOURCE_LIMIT, supervisor};
use crate::server::{Response, reply, say};
use crate::source::examples;
use anyhow::{Context, Result, ensure};
use http_body_util::BodyExt;
use hyper::body::{Body, Bytes, Frame, Incoming};
use hyper::{Request, StatusCode};
use std::convert::Infallible;
use std::path::PathBuf;
use std::pin::Pin;
use std::process::Stdio;
use std::task::Poll;
use std::time::Duration;
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::process::Command;
use tokio::sync::Mutex;
use tokio::sync::mpsc::{UnboundedReceiver, UnboundedSender, unbounded_channel};
use tokio::task::spawn_blocking;

/// How long a request waits for its turn: enough for a program that was just stopped to be cleared away.
const TURN_TIMEOUT: Duration = Duration::from_secs(1);

/// Held while a job runs.
static TURN: Mutex<()> = Mutex::const_new(());

/// Events on their way to the page. The output limit bounds them, so a slow page holds nothing up.
struct Events(UnboundedReceiver<Bytes>);

impl Body for Events {
    type Data = Bytes;
    type Error = Infallible;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut std::task::Context,
    ) -> Poll<Option<Result<Frame<Bytes>, Infallible>>> {
        self.0
            .poll_recv(context)
            .map(|line| line.map(|line| Ok(Frame::data(line))))
    }
}

/// The posted text. A body that is too long is read to its end, or a browser would not show the refusal.
async fn source(mut body: Incoming) -> Result<String, Response> {
    let mut bytes = vec![];
    while let Some(frame) = body.frame().await {
        let frame =
            frame.map_err(|_| say(StatusCode::BAD_REQUEST, "The program did not arrive whole."))?;
        if bytes.len() <= SOURCE_LIMIT {
            bytes.extend(frame.into_data().unwrap_or_default());
        }
    }
    if bytes.len() > SOURCE_LIMIT {
        let limit = SOURCE_LIMIT >> 10;
        return Err(say(
            StatusCode::PAYLOAD_TOO_LARGE,
            format!("The program is longer than the limit of {limit} KB."),
        ));
    }
    String::from_utf8(bytes)
        .map_err(|_| say(StatusCode::BAD_REQUEST, "The program is not UTF-8 text."))
}

/// Has `tool` supervise a job. The query `check=NAME` asks for the check of that exercise. The guards have passed.
pub async fn start(tool: PathBuf, request: Request<Incoming>) -> Result<Response, Response> {
    let query = request.uri().query().unwrap_or_default();
    let exercise = query.strip_prefix("check=").map(String::from);
    let source = source(request.into_body()).await?;
    let busy = "Another program is running, perhaps in another tab. Stop it or wait for it, and try again.";
    let turn = tokio::time::timeout(TURN_TIMEOUT, TURN.lock()).await;
    let turn = turn.map_err(|_| say(StatusCode::CONFLICT, busy))?;

    let (page, events) = unbounded_channel();

    tokio::spawn(async move {
        if let Err(error) = supervise(tool, source, exercise, &page).await {
            let event = Kind::Failed.with(format!("The program could not be run: {error:#}"));
            _ = page.send(supervisor::line(&event).into());
        }
        drop(turn);
    });
    Ok(reply(
        StatusCode::OK,
        "application/x-ndjson",
        Events(events),
    ))
}

async fn supervise(
    tool: PathBuf,
    source: String,
    exercise: Option<String>,
    page: &UnboundedSender<Bytes>,
) -> Result<()> {
    let prepare = spawn_blocking(move || {
        let check = exercise.map(|name| examples::check_of(&name)).transpose()?;
        anyhow::Ok(Job {
            library: Library::build()?,
            source,
            check,
        })
    });
    let job = tokio::select! {
        job = prepare => job??,
        () = page.closed() => return Ok(()),
    };

    let mut command = Command::new(tool);
    // What suspends or kills the server's group, such as Ctrl-Z, must leave the supervisor to end the program.
    #[cfg(unix)]
    command.process_group(0);
    let mut child = command
        .arg("supervise")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let pipes = child.stdin.take().zip(child.stdout.take());
    let (mut stdin, events) = pipes.context("it has no pipes")?;
    stdin.write_all(supervisor::line(&job).as_bytes()).await?;
    let relay = async {
        let mut lines = BufReader::new(events).lines();
        while let Ok(Some(line)) = lines.next_line().await {
            _ = page.send((line + "\n").into());
        }
    };
    // The page closes its request to stop the program.
    tokio::select! {
        () = relay => {}
        () = page.closed() => {}
    }
    drop(stdin);
    let status = child.wait().await?;
    ensure!(status.success(), "its supervisor failed ({status})");
    Ok(())
}
