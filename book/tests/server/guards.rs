//! Only the book's own page, with the key, has anything run.

use crate::harness::Server;
use inside_euclid_book::runner::Kind;

const RUN: &str = "POST /api/run";

/// Posts a program that would leave a file. It must get this status, and run only if that is 200.
#[track_caller]
fn attempt(server: &Server, line: &str, headers: &str, status: u16) {
    let mark = server.folder.path().join("ran");
    let source = format!("fn main() {{ std::fs::write({mark:?}, \"\").unwrap() }}");
    let reply = server.send(line, headers, source.as_bytes());
    assert_eq!(reply.status, status, "{headers}");
    reply.text();
    let ran = std::fs::remove_file(mark).is_ok();
    assert_eq!(ran, status == 200, "{headers}");
}

#[test]
fn the_key_is_required_whole_and_in_its_header() {
    let (server, other) = (&Server::start(), Server::start());
    let (host, key) = (format!("Host: {}", server.host), server.key());
    let offering = |key| format!("{host}\nX-Book-Key: {key}");
    attempt(server, RUN, &offering(key), 200);
    attempt(server, "GET /api/run", &offering(key), 404);

    let (page, longer) = (server.get("/").text(), format!("{key}0"));
    let digest = &page.split_once("data-key-digest=\"").unwrap().1[..64];
    for wrong in ["", &key[..63], &longer, other.key(), digest] {
        attempt(server, RUN, &offering(wrong), 403);
    }
    let cookie = format!("{host}\nCookie: x-book-key={key}");
    attempt(server, RUN, &cookie, 403);
    attempt(server, &format!("{RUN}?key={key}"), &host, 403);
}

#[test]
fn a_foreign_host_is_refused_even_with_the_key() {
    let server = &Server::start();
    let key = format!("X-Book-Key: {}", server.key());
    let host = |name| format!("Host: {name}:{}", server.port());
    assert_eq!(server.send("GET /", &host("LocalHost"), b"").status, 200);
    for name in [
        "rebound.example",
        "localhost.rebound.example",
        "127.0.0.1.example",
        "localhost@rebound.example",
        "",
        "localhost\nHost: rebound.example",
    ] {
        attempt(server, RUN, &format!("{}\n{key}", host(name)), 403);
        attempt(server, "GET /", &host(name), 403);
    }
    attempt(server, RUN, &key, 403);
}

#[test]
fn a_foreign_origin_is_refused_even_with_the_key() {
    let server = &Server::start();
    let (host, port, key) = (&server.host, server.port(), server.key());
    let from = |origin: &str| format!("Host: {host}\nOrigin: {origin}\nX-Book-Key: {key}");
    attempt(server, RUN, &from(&format!("http://{host}")), 200);
    for origin in [
        "http://other.example",
        "null",
        "http://127.0.0.1",
        &format!("http://127.0.0.1:{}", port ^ 1),
        &format!("http://localhost:{port}"),
        &format!("https://{host}"),
    ] {
        attempt(server, RUN, &from(origin), 403);
        attempt(server, "OPTIONS /api/run", &from(origin), 403);
    }
}

#[test]
fn no_reply_shares_the_key_a_cookie_or_the_right_to_frame() {
    let server = Server::start();
    assert_eq!(hex::decode(server.key()).unwrap().len(), 32);
    let foreign = format!("Host: {}\nOrigin: http://other.example", server.host);
    for reply in [
        server.get("/"),
        server.get("/missing"),
        server.get("/api/version"),
        server.send("OPTIONS /api/run", &foreign, b""),
        server.run(""),
    ] {
        let headers = reply.headers.clone();
        for guard in [
            "content-security-policy: frame-ancestors 'self'",
            "x-frame-options: sameorigin",
            "cross-origin-opener-policy: same-origin",
            "cross-origin-resource-policy: same-origin",
            "x-content-type-options: nosniff",
        ] {
            assert!(headers.contains(guard), "no {guard} in {headers}");
        }
        assert!(
            !headers.contains("access-control") && !headers.contains("cookie"),
            "{headers}"
        );
        assert!(!(headers + &reply.text()).contains(server.key()));
    }
}

#[test]
fn a_program_does_not_inherit_the_key() {
    let server = Server::start();
    let inherited = server
        .run(r#"println!("{:?} {:?}", std::env::args(), std::env::vars_os());"#)
        .has(Kind::Stdout, "TMPDIR")
        .said(Kind::Stdout);
    assert!(!inherited.contains(server.key()));
}

#[test]
fn no_path_leads_out_of_the_site() {
    let server = Server::start();
    let whole = format!("/{}/outside.txt", server.folder.path().display());
    for path in [
        "/../outside.txt",
        "/%2e%2e/outside.txt",
        "/..%2foutside.txt",
        &whole,
    ] {
        assert_eq!(server.get(path).status, 404, "{path}");
    }
}

#[test]
fn no_run_makes_no_key_and_runs_nothing() {
    let server = Server::with(|command| command.args(["--no-open", "--no-run"]));
    assert_eq!(server.link, format!("http://{}/", server.host));
    assert!(server.get("/").text().contains("data-key-digest=\"\""));
    let headers = format!("Host: {}\nX-Book-Key: ", server.host);
    attempt(&server, RUN, &headers, 403);
}

#[cfg(unix)]
#[test]
fn a_program_runs_in_a_private_scratch_folder() {
    let server = Server::start();
    let body = r#"use std::os::unix::fs::PermissionsExt;
        let here = std::env::current_dir().unwrap();
        println!("{:o} {}", here.metadata().unwrap().permissions().mode() & 0o777, here.display());"#;
    let temporary = server.temporary().canonicalize().unwrap();
    server
        .run(body)
        .has(Kind::Stdout, &format!("700 {}/", temporary.display()));
    server.becomes_clean();
}

#[cfg(target_os = "linux")]
#[test]
fn it_listens_on_loopback_only() {
    let server = Server::start();
    let sockets = ["tcp", "tcp6"]
        .map(|table| std::fs::read_to_string(format!("/proc/net/{table}")).unwrap_or_default())
        .concat();
    let port = format!(":{:04X}", server.port());
    let rows = sockets
        .lines()
        .map(|row| Vec::from_iter(row.split_whitespace()));
    let listening = rows.filter(|row| row[1].ends_with(&port) && row[3] == "0A");
    let loopback = format!("{:08X}{port}", u32::from_ne_bytes([127, 0, 0, 1]));
    assert_eq!(Vec::from_iter(listening.map(|row| row[1])), [loopback]);
}
