//! What keeps other web pages, and other accounts on this machine, away from the runner.

use crate::server::key::Key;
use hyper::HeaderMap;
use hyper::header::{AsHeaderName, HOST, ORIGIN};
use itertools::Itertools;

/// The header that carries the key. A cookie would be sent to every port of this machine.
const KEY_HEADER: &str = "x-book-key";

const LOCAL_HOSTS: [&str; 3] = ["127.0.0.1", "localhost", "[::1]"];

/// Sent with every response. No other site may frame the book, keep a handle on its window, or embed its files.
pub const HEADERS: [(&str, &str); 6] = [
    ("content-security-policy", "frame-ancestors 'self'"),
    ("x-frame-options", "SAMEORIGIN"),
    ("cross-origin-opener-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("x-content-type-options", "nosniff"),
    ("cache-control", "no-cache"),
];

/// The value of a header that is there exactly once.
fn single(headers: &HeaderMap, name: impl AsHeaderName) -> Option<&str> {
    let value = headers.get_all(name).iter().exactly_one().ok()?;
    value.to_str().ok()
}

/// For every request. A foreign name that resolves to this machine fails the first test.
/// The port is not compared with ours, since a tunnel may change it.
pub fn is_local(headers: &HeaderMap) -> Result<(), &'static str> {
    let host = single(headers, HOST)
        .unwrap_or_default()
        .to_ascii_lowercase();
    let name = match host.rsplit_once(':') {
        Some((name, port)) if port.parse::<u16>().is_ok() => name,
        _ => &host,
    };
    if !LOCAL_HOSTS.contains(&name) {
        return Err("The book answers only to 127.0.0.1 and localhost.");
    }
    if headers.contains_key(ORIGIN) && single(headers, ORIGIN) != Some(&format!("http://{host}")) {
        return Err("The book answers only its own pages.");
    }
    Ok(())
}

/// For a request to run a program.
pub fn has_key(headers: &HeaderMap, key: Option<&Key>) -> Result<(), &'static str> {
    let key = key.ok_or("This server was started with --no-run.")?;
    match single(headers, KEY_HEADER) {
        Some(offered) if key.is(offered.as_bytes()) => Ok(()),
        _ => Err(
            "This page does not have the server's key. Open the link that `cargo book serve` printed.",
        ),
    }
}
