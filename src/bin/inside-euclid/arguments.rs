//! The command line. Each command declares its own arguments and help.

use crate::commands::Command;
use crate::failure::Failure;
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
    #[arg(
        long,
        global = true,
        value_enum,
        ignore_case = true,
        default_value = "text"
    )]
    pub format: Format,
}

/// The arguments of this process. Asked for help, or given bad usage, it exits.
pub fn read() -> Result<Arguments, Failure> {
    let words = std::env::args_os().zip(0..).skip(1).map(prepare);
    let words: Vec<_> = [Ok("inside-euclid".into())]
        .into_iter()
        .chain(words)
        .collect::<Result<_, _>>()?;
    Arguments::try_parse_from(words).map_err(|mut error| {
        // Only three digits can be a group that has come loose from a flag's value.
        if let Some(ContextValue::String(word)) = error.get(ContextKind::InvalidArg)
            && word.len() == 3
            && word.chars().all(|c| c.is_ascii_digit())
        {
            let tip = "a number that contains spaces needs quotes, as in '1 000 003'";
            error.insert(
                ContextKind::Suggested,
                ContextValue::StyledStrs(vec![tip.into()]),
            );
        }
        error.exit()
    })
}

/// Gives a negative number a true minus sign, so that it is not taken for an option.
fn prepare((word, position): (OsString, usize)) -> Result<String, Failure> {
    let word = word.into_string().map_err(|_| {
        Failure::Usage(format!(
            "argument {position} is not valid UTF-8; type it again in plain digits"
        ))
    })?;
    let is_text = || std::env::args_os().nth(position - 1) == Some("--title".into());
    Ok(match word.strip_prefix('-') {
        Some(rest) if rest.starts_with(|c: char| c != '-' && !c.is_alphabetic()) && !is_text() => {
            format!("−{rest}")
        }
        _ => word,
    })
}
