//! The real binary, run as a user runs it.
#![cfg(feature = "cli")]

mod behaviour;
mod gcd;
mod pattern;
mod spellings;
mod stream;
mod transcripts;
mod worksheet;

use serde_json::Value;
use std::ffi::OsStr;
use std::io::{self, Write};
use std::process::{Command, Stdio};

struct Outcome {
    code: i32,
    stdout: String,
    stderr: String,
}

impl Outcome {
    /// Checks the exit code, that nothing was answered, and that the error names its cause.
    #[track_caller]
    fn fails(&self, code: i32, cause: &str) {
        let Self { stdout, stderr, .. } = self;
        assert_eq!((self.code, stdout.as_str()), (code, ""), "{cause}");
        assert!(stderr.contains(cause), "{cause}: {stderr}");
    }
}

fn command(arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Command {
    // Since 1.94 cargo also names it at run time, which stays right when a built checkout is copied.
    let program = std::env::var_os("CARGO_BIN_EXE_inside-euclid");
    let compiled_with = option_env!("CARGO_BIN_EXE_inside-euclid").map(Into::into);
    let mut command = Command::new(program.or(compiled_with).unwrap());
    command.args(arguments).env("NO_COLOR", "1");
    command
}

fn finish(command: &mut Command) -> Outcome {
    let output = command.output().unwrap();
    Outcome {
        code: output.status.code().expect("no signal ends the command"),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// The words of a line. Double quotes hold a word together.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let parts = line.split('"').zip([false, true].into_iter().cycle());
    parts.flat_map(|(part, is_quoted)| match is_quoted {
        true => vec![part],
        false => part.split_ascii_whitespace().collect(),
    })
}

fn run(line: &str) -> Outcome {
    finish(&mut command(words(line)))
}

/// A standard input that holds these bytes.
fn input(bytes: impl Into<Vec<u8>>) -> Stdio {
    let ((reader, mut writer), bytes) = (io::pipe().unwrap(), bytes.into());
    // The command may end without reading them all.
    std::thread::spawn(move || writer.write_all(&bytes));
    reader.into()
}

fn feed(line: &str, bytes: impl Into<Vec<u8>>) -> Outcome {
    finish(command(words(line)).stdin(input(bytes)))
}

#[track_caller]
fn answer(line: &str) -> String {
    let ran = run(line);
    assert_eq!((ran.code, ran.stderr.as_str()), (0, ""), "{line}");
    ran.stdout
}

#[track_caller]
fn parsed(line: &str) -> Value {
    serde_json::from_str(&answer(&format!("{line} --format json"))).unwrap()
}

#[track_caller]
fn refuses(line: &str, code: i32, cause: &str) {
    let ran = run(line);
    ran.fails(code, cause);
    assert!(ran.stderr.len() < 300, "{line}: {}", ran.stderr);
}

/// The JSON answers to these problems, from one run of the command.
#[track_caller]
fn json_answers(line: &str, problems: &[(i64, i64)]) -> Vec<Value> {
    let text: String = problems.iter().map(|(u, v)| format!("{u} {v}\n")).collect();
    let ran = feed(&format!("{line} - --format json"), text);
    let parse = |line| serde_json::from_str(line).unwrap();
    ran.stdout.lines().map(parse).collect()
}

/// A number that JSON holds as a decimal string.
#[track_caller]
fn integer(value: &Value) -> i64 {
    value.as_str().unwrap().parse().unwrap()
}

#[track_caller]
fn items(value: &Value) -> std::slice::Iter<'_, Value> {
    value.as_array().unwrap().iter()
}

#[track_caller]
fn integers(value: &Value) -> Vec<i64> {
    items(value).map(integer).collect()
}

/// The quotients and remainders of the standard run, computed without the library.
fn divide(u: i64, v: i64) -> (Vec<i64>, Vec<i64>) {
    let (mut q, mut r) = (vec![], vec![u, v]);
    while let [.., dividend, divisor @ (1..)] = r[..] {
        q.push(dividend / divisor);
        r.push(dividend % divisor);
    }
    (q, r)
}

/// The quotients of EA(u, v, δ), likewise.
fn quotients_with_parity(u: i64, v: i64, delta: usize) -> Vec<i64> {
    let (mut q, _) = divide(u, v);
    if q.len() % 2 != delta {
        *q.last_mut().unwrap() -= 1;
        q.push(1);
    }
    q
}
