//! What the page is told about an ordinary program.

use crate::harness::Server;
use inside_euclid_book::runner::Kind::*;

#[test]
fn faults_are_named_with_the_readers_line_numbers() {
    let server = Server::start();
    let run = |body| server.run(body);
    assert_eq!(run("inside_euclid::ea(5, 12).unwrap();").said(Compiler), "");
    run("\n  let x: u8 = \"a\";")
        .has(Compiler, "--> main.rs:3:15")
        .has(Failed, "did not compile");
    run("\n\n  panic!(\"oh\");")
        .has(Stderr, "panicked at main.rs:4:3:\noh")
        .has(Failed, "panicked");
    run("let unused = 1;")
        .has(Compiler, "unused variable")
        .has(Finished, "Finished.");
    run("main()").has(Failed, "overflowed its stack");
    run("std::process::exit(7)").has(Failed, "7");
    let source = b"fn main() -> Result<(), inside_euclid::Error> { inside_euclid::inverse(4, 10).map(drop) }";
    server
        .post("", source)
        .has(Stderr, "4 and 10 are not coprime")
        .has(Failed, "ended with an error");
}

#[test]
fn reading_input_does_not_hang_and_bad_bytes_stay_text() {
    let body = r#"use std::io::{self, Write};
        print!("{}", io::read_to_string(io::stdin()).unwrap().len());
        io::stdout().write_all(b" \xff \xe2").unwrap();"#;
    assert_eq!(
        Server::start().run(body).said(Stdout),
        "0 \u{fffd} \u{fffd}"
    );
}

#[test]
fn only_an_exercise_has_a_check() {
    let server = Server::start();
    server
        .post("?check=readme", b"")
        .has(Failed, "has no check");
    server
        .post("?check=nothing", b"")
        .has(Failed, "no example is named");
}
