//! A program that misbehaves is ended with a plain message, and nothing is left of it.

use crate::harness::Server;
use inside_euclid_book::runner::{Kind::*, SOURCE_LIMIT};

/// Sleeps for longer than the tests wait, but not for ever, in case a test fails.
const SLEEP: &str = "std::thread::sleep(std::time::Duration::from_secs(300));";

/// Starts two copies of itself, one outside its process group where there is such a thing, and then prints.
fn with_children(then: &str) -> String {
    format!(
        r#"if std::env::args().len() > 1 {{ {SLEEP} return; }}
        let mut child = std::process::Command::new(std::env::current_exe().unwrap());
        child.arg("child").spawn().unwrap();
        #[cfg(target_os = "linux")]
        std::os::unix::process::CommandExt::process_group(&mut child, 0).spawn().unwrap();
        println!("started");
        {then}"#
    )
}

/// A negative number names a process group.
#[cfg(unix)]
pub fn signal(process: impl std::fmt::Display, name: &str) {
    let script = format!("kill -{name} {process}");
    let mut shell = std::process::Command::new("sh");
    assert!(shell.args(["-c", &script]).status().unwrap().success());
}

#[test]
fn an_endless_loop_meets_the_limit_of_time() {
    let server = Server::start();
    server
        .run(&with_children("loop { std::thread::yield_now() }"))
        .has(Stdout, "started")
        .has(Failed, "program was stopped at the limit of 10 seconds");
    server.becomes_clean();
}

#[test]
fn endless_output_is_cut_at_the_limit() {
    let server = Server::start();
    let mut reply = server
        .run(r#"loop { println!("{}", "×".repeat(500)); eprintln!("x") }"#)
        .has(Failed, "program was stopped at the limit of 256 KB");
    let printed = reply.said(Stdout) + &reply.said(Stderr);
    assert!((256 << 10) - printed.len() <= 1, "{}", printed.len());
    assert!(!printed.contains('\u{fffd}'));
    server.becomes_clean();
}

#[cfg(target_os = "linux")]
#[test]
fn memory_is_limited_to_two_gibibytes() {
    let server = Server::start();
    let reserve = |bytes| server.run(&format!("std::hint::black_box(vec![0_u8; {bytes}]);"));
    reserve("1 << 30").has(Finished, "Finished.");
    reserve("2 << 30").has(Failed, "more than the limit of 2 GiB of memory");
    server.becomes_clean();
}

#[test]
fn the_source_is_limited_to_64_kb() {
    let server = Server::start();
    let padded =
        |length: usize| server.post("", "fn main() {}".to_owned() + &" ".repeat(length - 12));
    padded(SOURCE_LIMIT).has(Finished, "Finished.");
    for length in [(64 << 10) + 1, 5 << 20] {
        let reply = padded(length);
        assert_eq!(reply.status, 413);
        assert!(reply.text().contains("longer than the limit of 64 KB."));
    }
    assert!(server.post("", b"\xff").text().contains("is not UTF-8"));
}

#[test]
fn children_do_not_outlive_a_program_that_ends_well() {
    let server = Server::start();
    server.run(&with_children("")).has(Finished, "Finished.");
    server.becomes_clean();
}

#[test]
fn a_second_tab_waits_and_stop_frees_the_runner() {
    let server = Server::start();
    let first = server.run(&with_children(SLEEP)).once_it_prints();
    assert_eq!(
        server.programs(),
        if cfg!(target_os = "linux") { 3 } else { 2 }
    );
    let second = server.run("");
    assert_eq!(second.status, 409);
    assert!(second.text().starts_with("Another program is running"));

    drop(first);
    server.becomes_clean_within(7);
    server.run("").has(Finished, "Finished.");
}

#[cfg(unix)]
#[test]
fn the_end_of_the_server_ends_the_program() {
    for name in ["INT", "QUIT", "TERM", "HUP", "KILL"] {
        let mut server = Server::start();
        let _running = server.run(&with_children(SLEEP)).once_it_prints();
        signal(server.process.id(), name);
        server.becomes_clean_within(7);
        assert_eq!(server.process.wait().unwrap().success(), name != "KILL");
    }
}

/// A server that leads a process group, as a shell starts it, and the name of that group.
/// The terminal's keys signal the whole group.
#[cfg(unix)]
fn as_a_shell_job() -> (Server, String) {
    use std::os::unix::process::CommandExt;
    let server = Server::with(|command| command.arg("--no-open").process_group(0));
    let group = format!("-{}", server.process.id());
    (server, group)
}

#[cfg(unix)]
#[test]
fn killing_the_whole_shell_job_ends_the_program() {
    let (server, group) = as_a_shell_job();
    let _running = server.run(&with_children(SLEEP)).once_it_prints();
    signal(group, "KILL");
    server.becomes_clean();
}

#[cfg(unix)]
#[test]
fn the_limit_of_time_holds_while_ctrl_z_suspends_the_server() {
    let (server, group) = as_a_shell_job();
    let running = server.run(&with_children(SLEEP)).once_it_prints();
    signal(&group, "TSTP");
    server.becomes_clean();
    signal(&group, "CONT");
    running.has(Failed, "the limit of 10 seconds");
}

#[test]
fn stop_ends_the_compiler_too() {
    let server = Server::start();
    let compiling = server.run("#[allow(long_running_const_eval)] const _: () = loop {};");
    crate::harness::eventually("no compiler started", || server.programs() > 0);
    drop(compiling);
    server.becomes_clean_within(25);
}
