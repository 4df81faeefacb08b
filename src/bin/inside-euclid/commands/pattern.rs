//! `pattern`: the case of Lemma 5, and for its third part the numbers of Theorem 4.

use crate::commands::{MOST_DIGITS, pair_parser};
use crate::failure::Failure;
use crate::input::{Numbers, each_problem};
use crate::output::Field::{Integer, Integers, Objects, Other};
use crate::output::{Format, Line, Output, spaced};
use crate::spinner::with_spinner;
use inside_euclid::{BigInt, Core, Error, Folding, Parity, Pattern, Table, Trace};
use inside_euclid::{ea_with, theorem4};
use num_integer::Integer as _;
use serde_json::Value;
use std::io;

const NUMBERS: &str = "U V, U/V or a continued fraction, with 0 < V < U, of at most 5,000 digits";

/// Find the head and the middle of the quotients of U/V, by Lemma 5 and Theorem 4
#[derive(clap::Args)]
#[command(after_help = "Examples:
  inside-euclid pattern 61 17
  inside-euclid pattern 144 61 --trace
  inside-euclid pattern 720 301 --format json")]
#[command(override_usage = "inside-euclid pattern [OPTIONS] <U> <V>")]
#[command(mut_arg("words", Numbers::help(NUMBERS)))]
pub struct Args {
    #[command(flatten)]
    numbers: Numbers,
    /// Show the run with its middle marked, and name the case of Lemma 5
    #[arg(long)]
    trace: bool,
}

pub fn run(args: &Args, out: &mut Output) -> Result<(), Failure> {
    let parser = pair_parser("pattern", MOST_DIGITS);
    each_problem(&parser, &args.numbers, out, |[u, v], out| {
        let analysis = with_spinner("dividing", || Analysis::new(&u, &v)).map_err(|error| {
            let failure = Failure::of(&error, &[&u, &v]);
            match error {
                Error::NotFolded { .. } => failure.map_message(|why| {
                    format!("{why}, nor v² + v − 1 or v² + 3v + 1, so Lemma 5 does not apply")
                }),
                _ => failure,
            }
        })?;
        // Theorem 4 says more than the lemma does, so in text and JSON it is the whole answer.
        let is_typeset = matches!(out.format, Format::Markdown | Format::Latex);
        let names_case = analysis.foldings.is_empty() || is_typeset || args.trace;
        Ok(match out.format {
            Format::Json => analysis.json(names_case, args.trace, out),
            _ => analysis.text(names_case, args.trace, out),
        }?)
    })
}

/// A part of Lemma 5 whose hypothesis holds.
struct Case {
    part: u8,
    /// The multiple of u that the hypothesis speaks of.
    equation: String,
    pattern: Pattern,
}

struct Analysis {
    trace: Trace,
    /// There is none if Theorem 4 applies only through v = 1 or v = u − 1.
    case: Option<Case>,
    foldings: Vec<Folding>,
}

impl Analysis {
    fn new(u: &BigInt, v: &BigInt) -> Result<Self, Error> {
        let mut parts = vec![
            (1, format!("{v}² + {v} − 1"), v * v + v - 1u8),
            (2, format!("{v}² + 3·{v} + 1"), v * (v + 3u8) + 1u8),
        ];
        if *v > 1.into() && *v < u - 1 {
            parts.push((3, format!("({v} + 1)²"), (v + 1u8).pow(2)));
            parts.push((3, format!("({v} − 1)²"), (v - 1u8).pow(2)));
        }
        let part = parts.into_iter().find(|(.., n)| n.is_multiple_of(u));
        let foldings = match theorem4(u.clone(), v.clone()) {
            Err(Error::NotFolded { .. }) if part.is_some() => vec![],
            other => other?,
        };
        let parity = match part {
            Some((1, ..)) => Parity::Odd,
            _ => Parity::Even,
        };
        let trace = ea_with(u.clone(), v.clone(), parity)?;
        let case = part.map(|(part, polynomial, value)| {
            Pattern::parse(trace.quotients()).map(|pattern| Case {
                part,
                equation: format!("{polynomial} = {}·{u}", value / u),
                pattern,
            })
        });
        Ok(Self {
            case: case.transpose()?,
            trace,
            foldings,
        })
    }

    fn json(&self, names_case: bool, traced: bool, out: &mut Output) -> io::Result<()> {
        let foldings = self.foldings.iter().map(|fold| {
            let [a, b, c] = [&fold.a, &fold.b, &fold.c].map(Integer);
            let delta = Other(fold.delta().into());
            vec![("a", a), ("b", b), ("c", c), ("delta", delta)]
        });
        let middle = self.case.as_ref().map(|case| case.pattern.middle());
        let mut fields = vec![
            ("quotients", Integers(self.trace.quotients())),
            ("foldings", Objects(foldings.collect())),
        ];
        match self.case.as_ref().zip(middle.as_ref()) {
            _ if !names_case => {}
            Some((case, middle)) => fields.extend([
                ("part", Other(case.part.into())),
                ("head", Integers(case.pattern.head())),
                ("middle", Integers(middle)),
            ]),
            None => fields.extend(["part", "head", "middle"].map(|key| (key, Other(Value::Null)))),
        }
        if traced {
            fields.push(("remainders", Integers(self.trace.remainders())));
        }
        out.object(fields)
    }

    fn text(&self, names_case: bool, traced: bool, out: &mut Output) -> io::Result<()> {
        if traced {
            let mut table = Table::new(&self.trace);
            if self.case.is_some() {
                table = table.mark_middle();
            }
            out.table(&table)?;
            out.gap()?;
        }
        let mut lines = match &self.case {
            _ if !names_case => vec![],
            Some(case) => case.lines(out),
            None => vec![Line::Sentence(
                "Part 3 of Lemma 5 leaves out $v = 1$ and $v = u − 1$.".into(),
            )],
        };
        let (u, v) = (self.trace.u(), self.trace.v());
        for fold in &self.foldings {
            let (Folding { a, b, c, .. }, delta) = (fold, fold.delta());
            let sign = if delta == 1 { '+' } else { '−' };
            lines.extend([
                Line::Formula("", format!("A = {a}, b = {b}, c = {c}, δ = {delta}")),
                Line::Formula("", format!("{u} = {a}·{b}² and {v} = {a}·{b}·{c} {sign} 1")),
            ]);
        }
        // With b = 1 there is no fold, whatever other pattern the two quotients may fit.
        let is_folded = self.foldings.iter().any(|fold| fold.b > 1.into());
        let has_middle = if names_case {
            self.case.is_some()
        } else {
            is_folded
        };
        let quotients = match Pattern::parse(self.trace.quotients()) {
            Ok(pattern) if has_middle => pattern.to_string(),
            _ => spaced(self.trace.quotients()),
        };
        lines.push(Line::Formula("quotients: ", out.list(&quotients)));
        out.prose(&lines)
    }
}

impl Case {
    fn lines(&self, out: &Output) -> Vec<Line> {
        let pattern = &self.pattern;
        let label = match self.part {
            1 => "Lemma 5, part 1: ",
            2 => "Lemma 5, part 2: ",
            _ => "Lemma 5, part 3: ",
        };
        let mut shape = match pattern.core() {
            Core::One { .. } => vec!["h + 1", "1", "h"],
            Core::Two { .. } => vec!["h + 2", "h"],
            Core::Three { .. } => vec!["h + 3", "h"],
            _ => vec!["h + 1", "x", "1", "h"],
        };
        if pattern.is_reversed() {
            shape.reverse();
        }
        let case = format!("ℓ = {} and M = ({})", pattern.s(), shape.join(", "));
        vec![
            Line::Formula(label, self.equation.clone()),
            Line::Formula("case: ", case),
            match pattern.head() {
                [] => Line::Formula("head: empty", String::new()),
                head => Line::Formula("head: ", out.list(&spaced(head))),
            },
            Line::Formula("middle: ", out.list(&spaced(&pattern.middle()))),
        ]
    }
}
