//! The server behind `cargo book serve`: the site, live reload, and the guarded runner.

pub mod browser;
mod guards;
pub mod key;
mod runs;
pub mod site;
pub mod watch;

use anyhow::Result;
use http_body_util::combinators::BoxBody;
use http_body_util::{BodyExt, Full};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::CONTENT_TYPE;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};
use key::Key;
use site::Site;
use std::convert::Infallible;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;
use tokio::net::TcpListener;
use tokio::sync::{Notify, RwLock};

type Response = hyper::Response<BoxBody<Bytes, Infallible>>;

/// Every response is made here, so that each has the guards' headers.
fn reply(
    status: StatusCode,
    media_type: &str,
    body: impl Body<Data = Bytes, Error = Infallible> + Send + Sync + 'static,
) -> Response {
    let mut response = hyper::Response::builder().status(status);
    for (name, value) in guards::HEADERS {
        response = response.header(name, value);
    }
    let response = response.header(CONTENT_TYPE, media_type).body(body.boxed());
    response.expect("valid headers")
}

fn say(status: StatusCode, text: impl Into<String>) -> Response {
    reply(status, "text/plain; charset=utf-8", Full::from(text.into()))
}

pub struct Server {
    pub site: RwLock<Site>,
    /// Without a key, nothing is run.
    key: Option<Key>,
    /// This program, as it was named before any rebuild. It is also the supervisor.
    tool: PathBuf,
    /// Told when anything asks for a page.
    pub visited: Notify,
}

impl Server {
    pub fn new(site: Site, key: Option<Key>) -> Result<Arc<Self>> {
        Ok(Arc::new(Self {
            site: site.into(),
            key,
            tool: std::env::current_exe()?,
            visited: Notify::new(),
        }))
    }

    /// Answers connections for ever.
    pub async fn accept(self: Arc<Self>, listener: TcpListener) {
        loop {
            let Ok((stream, _)) = listener.accept().await else {
                // Most likely too many files are open, which time will mend.
                tokio::time::sleep(Duration::from_millis(100)).await;
                continue;
            };
            _ = stream.set_nodelay(true);
            let server = self.clone();
            let service = service_fn(move |request| server.clone().respond(request));
            // With a timer, hyper drops a connection that sends no request.
            tokio::spawn(
                http1::Builder::new()
                    .timer(TokioTimer::new())
                    .serve_connection(TokioIo::new(stream), service),
            );
        }
    }

    async fn respond(self: Arc<Self>, request: Request<Incoming>) -> Result<Response, Infallible> {
        let (Ok(response) | Err(response)) = self.route(request).await;
        Ok(response)
    }

    async fn route(&self, request: Request<Incoming>) -> Result<Response, Response> {
        let forbid = |reason| say(StatusCode::FORBIDDEN, reason);
        guards::is_local(request.headers()).map_err(forbid)?;
        match (request.method(), request.uri().path()) {
            (&Method::POST, "/api/run") => {
                guards::has_key(request.headers(), self.key.as_ref()).map_err(forbid)?;
                runs::start(self.tool.clone(), request).await
            }
            (&Method::GET, "/api/version") => {
                Ok(say(StatusCode::OK, &self.site.read().await.version))
            }
            (&Method::GET | &Method::HEAD, path) => {
                self.visited.notify_one();
                Ok(self.site.read().await.get(path))
            }
            _ => Err(say(
                StatusCode::METHOD_NOT_ALLOWED,
                "The book does not take such requests.",
            )),
        }
    }
}
