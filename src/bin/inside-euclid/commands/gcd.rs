//! `gcd`: the gcd of any two integers, Bezout's identity, and their continued fraction.

use crate::commands::{MOST_DIGITS, MOST_DIGITS_WITHOUT_TRACE, lehmer, pair_parser};
use crate::failure::Failure;
use crate::input::{Numbers, each_problem};
use crate::output::Field::{Integer, Integers, Other};
use crate::output::{BezoutTable, Format, Line, Output, signed};
use crate::spinner::with_spinner;
use inside_euclid::BigInt;
use num_integer::Integer as _;
use num_traits::{Signed, Zero};
use serde_json::Value;
use std::io;

const NUMBERS: &str = "U V, U/V or a continued fraction. Any integers of at most 100,000 digits,
or 5,000 with --trace or in LaTeX";

/// Print the gcd of U and V, Bezout's identity, and the continued fraction of U/V
#[derive(clap::Args)]
#[command(after_help = "Examples:
  inside-euclid gcd 403 286
  inside-euclid gcd -17 5 --trace --format markdown")]
#[command(override_usage = "inside-euclid gcd [OPTIONS] <U> <V>")]
#[command(mut_arg("words", Numbers::help(NUMBERS)))]
pub struct Args {
    #[command(flatten)]
    numbers: Numbers,
    /// Show the table of quotients, remainders and Bezout coefficients
    #[arg(long)]
    trace: bool,
}

pub fn run(args: &Args, out: &mut Output) -> Result<(), Failure> {
    // TeX cannot hold a paragraph of much longer numbers.
    let most_digits = if args.trace || out.format == Format::Latex {
        MOST_DIGITS
    } else {
        MOST_DIGITS_WITHOUT_TRACE
    };
    let parser = pair_parser("gcd", most_digits);
    each_problem(&parser, &args.numbers, out, |[u, v], out| {
        let found = with_spinner("dividing", || Found {
            identity: Identity::new(&u, &v),
            fraction: continued_fraction(&u, &v),
            table: args.trace.then(|| BezoutTable::new(&u, &v)),
        });
        Ok(match out.format {
            Format::Json => json(&found, out),
            _ => text(&found, out),
        }?)
    })
}

struct Found {
    identity: Identity,
    fraction: Option<Vec<BigInt>>,
    table: Option<BezoutTable>,
}

/// gcd = x·u + y·v, with the x and y that the table for |u| and |v| gives.
pub struct Identity {
    u: BigInt,
    v: BigInt,
    pub gcd: BigInt,
    pub x: BigInt,
    pub y: BigInt,
}

impl Identity {
    pub fn new(u: &BigInt, v: &BigInt) -> Self {
        let (x, y) = match lehmer::quotients(u.abs(), v.abs()).split_last() {
            None => (1.into(), BigInt::ZERO),
            Some((_, before)) => {
                // y is (−1)ˢ⁻¹βₛ₋₁, and x has the other sign.
                let [[beta, _], [other, _]] = lehmer::matrix(before);
                let sign = if before.len() % 2 == 0 { 1 } else { -1 };
                (other * -sign, beta * sign)
            }
        };
        let (x, y): (BigInt, BigInt) = (x * u.signum(), y * v.signum());
        Self {
            gcd: &x * u + &y * v,
            u: u.clone(),
            v: v.clone(),
            x,
            y,
        }
    }

    /// Such as `13 = 5·403 − 7·286`.
    pub fn formula(&self) -> String {
        let sign = if self.y.is_negative() { '−' } else { '+' };
        let (x, y) = (signed(&self.x), self.y.abs());
        let (u, v) = (factor(&self.u), factor(&self.v));
        format!("{} = {x}·{u} {sign} {y}·{v}", self.gcd)
    }
}

fn factor(n: &BigInt) -> String {
    if n.is_negative() {
        format!("({})", signed(n))
    } else {
        signed(n)
    }
}

/// That of u/v, unless v = 0. Only the first entry, which is the floor, may be less than 1.
fn continued_fraction(u: &BigInt, v: &BigInt) -> Option<Vec<BigInt>> {
    if v.is_zero() {
        return None;
    }
    let (floor, rest) = u.div_mod_floor(v);
    Some([vec![floor], lehmer::quotients(v.abs(), rest.abs())].concat())
}

fn json(found: &Found, out: &mut Output) -> io::Result<()> {
    let Identity { gcd, x, y, .. } = &found.identity;
    let fraction = found.fraction.as_deref();
    let fraction = fraction.map_or(Other(Value::Null), Integers);
    let mut fields = vec![("gcd", Integer(gcd)), ("x", Integer(x)), ("y", Integer(y))];
    fields.push(("continued_fraction", fraction));
    if let Some(table) = &found.table {
        fields.extend([
            ("quotients", Integers(&table.quotients)),
            ("remainders", Integers(&table.remainders)),
            ("bezout", Integers(&table.coefficients)),
        ]);
    }
    out.object(fields)
}

fn text(found: &Found, out: &mut Output) -> io::Result<()> {
    let Identity { u, v, gcd, .. } = &found.identity;
    let mut lines = vec![];
    if let Some(table) = &found.table {
        out.bezout_table(table)?;
        out.gap()?;
        if u.is_negative() || v.is_negative() {
            let note = "The table leaves out the signs, which do not change the gcd.";
            lines.push(Line::Sentence(note.into()));
        }
    }
    // A line of its own begins with the gcd, so that a script can cut it out.
    if !out.is_one_line() {
        let (u, v) = (signed(u), signed(v));
        lines.push(Line::Formula("", format!("gcd({u}, {v}) = {gcd}")));
    }
    lines.push(Line::Formula("", found.identity.formula()));
    if let Some(entries) = &found.fraction {
        let entries: Vec<_> = entries.iter().map(signed).collect();
        let entries = entries.join(", ").replacen(',', ";", 1);
        let (u, v) = (signed(u), factor(v));
        lines.push(Line::Formula("", format!("{u}/{v} = [{entries}]")));
    }
    out.prose(&lines)
}
