//! The command line. Each command declares its own arguments and help.

use crate::commands::Command;
use crate::failure::Failure;
use crate::input::QUOTES_TIP;
use crate::output::Format;
use clap::Parser;
use clap::error::{ContextKind, ContextValue};
use std::ffi::OsString;

const EXAMPLES: &str = "\
Examples:
  inside-euclid gcd 403 286
  inside-euclid trace 144/61
  inside-euclid inverse 7 mod 26 --trace --format latex
  inside-euclid represent 2^61-1
  inside-euclid pattern 720 301
  inside-euclid worksheet inverse --copies 30 --seed 7
  inside-euclid verify algorithm-2 --up-to 200

A number may be written as -3, 1_000_003, 1,000,003, 0xFF, 2^127-1 or \"(79-1)*112\".
With - in place of the numbers, each line of standard input is a problem.
The exit code is 0 on success, 1 when the mathematics says no, and 2 for bad input.";

/// Gcds, traces, inverses and representations from inside the Euclidean algorithm
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// How to print the result
    #[arg(long, global = true, ignore_case = true, default_value = "text")]
    pub format: Format,
}

/// The arguments of this process. Asked for help, or given bad usage, it exits.
pub fn read() -> Result<Arguments, Failure> {
    let mut words = vec!["inside-euclid".into()];
    for (position, word) in std::env::args_os().enumerate().skip(1) {
        words.push(prepare(word, position)?);
    }
    Arguments::try_parse_from(words).map_err(|mut error| {
        // Only three digits can be a group that has come loose from a flag's value.
        if let Some(ContextValue::String(word)) = error.get(ContextKind::InvalidArg)
            && word.len() == 3
            && word.chars().all(|c| c.is_ascii_digit())
        {
            let tips = ContextValue::StyledStrs(vec![QUOTES_TIP.into()]);
            error.insert(ContextKind::Suggested, tips);
        }
        error.exit()
    })
}

/// Gives a negative number a true minus sign, so that it is not taken for an option.
fn prepare(word: OsString, position: usize) -> Result<String, Failure> {
    let Ok(word) = word.into_string() else {
        let why = format!("argument {position} is not valid UTF-8; type it again in plain digits");
        return Err(Failure::Usage(why));
    };
    let is_text = || std::env::args_os().nth(position - 1) == Some("--title".into());
    Ok(match word.strip_prefix('-') {
        Some(rest) if rest.starts_with(|c: char| c != '-' && !c.is_alphabetic()) && !is_text() => {
            format!("−{rest}")
        }
        _ => word,
    })
}
