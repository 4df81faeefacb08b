//! Problems, from the command line or from the lines of standard input.

mod cells;
mod equation;
mod fraction;
mod heading;
mod hints;
mod lines;
mod parser;
mod residue;
mod stream;

pub use hints::QUOTES_TIP;
pub use parser::{Notation, Parser};

use crate::failure::Failure;
use crate::output::Output;
use inside_euclid::{BigInt, parse_integer};
use std::io::{self, Write};

/// The words that state a problem. Each command says what they are in its own help.
#[derive(clap::Args)]
pub struct Numbers {
    #[arg(required = true, value_name = "NUMBERS")]
    words: Vec<String>,
    /// Take each comma outside double quotes to separate two numbers
    #[arg(long)]
    csv: bool,
}

impl Numbers {
    /// Sets the help for the words, for `mut_arg`.
    pub fn help(text: &str) -> impl FnOnce(clap::Arg) -> clap::Arg {
        let text = format!("{text}\nOr -, to read a problem from each line of standard input");
        |words| words.help(text)
    }

    /// Whether the problems are to come from standard input.
    pub fn is_stream(&self) -> bool {
        self.words[0] == "-"
    }
}

/// The number given as the argument called `name`.
pub fn number(name: &str, text: &str, most: usize) -> Result<BigInt, Failure> {
    parse_integer(cells::without_zero_decimals(text), most)
        .map_err(|error| Failure::Usage(format!("{name}: {error}")))
}

/// Has `answer` print the answer to each problem. It must fail before it prints, or not at all.
pub fn each_problem<const N: usize>(
    parser: &Parser<N>,
    numbers: &Numbers,
    out: &mut Output,
    answer: impl Fn([BigInt; N], &mut Output) -> Result<(), Failure>,
) -> Result<(), Failure> {
    if !numbers.is_stream() {
        let words = Vec::from_iter(numbers.words.iter().map(|word| cells::narrow(word)));
        let problem = parser.parse_words(&words, numbers.csv)?;
        if let Some(note) = parser.other_reading(&words.join(" "), numbers.csv) {
            let _ = writeln!(io::stderr(), "note: {note}");
        }
        return answer(problem, out);
    }
    if numbers.words.len() > 1 {
        let why = "- stands for all of the numbers, so put them all on each line of standard input";
        return Err(Failure::Usage(why.into()));
    }
    stream::each_line(parser, numbers.csv, out, answer)
}
