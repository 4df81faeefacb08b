//! What to say to someone who has typed an equation in place of its numbers.

use crate::input::residue;
use inside_euclid::{BigInt, parse_integer};
use num_integer::Integer;

const SECTION: &str = "see \"Linear equations and congruences\" in Chapter 5 \
    (05-bezout.html#linear-equations-and-congruences)";

/// The command that starts on `91x + 35y = 14` or `11x ≡ 1 (mod 30)`, if the text is an equation.
pub fn hint(text: &str) -> Option<String> {
    let [equation, modulus] = residue::sides(text).unwrap_or([text, ""]);
    let (left, right) = equation.split_once(['=', '≡'])?;
    let mut sides = [left, right].into_iter();
    let unknowns = sides.find(|side| side.contains(char::is_alphabetic))?;
    let unknowns = unknowns.replace([' ', '*', '·'], "").replace('−', "-");
    let terms = unknowns.split_inclusive(char::is_alphabetic);
    let terms: Option<Vec<_>> = terms.map(coefficient).collect();
    let command = match (terms.as_deref(), parse_integer(modulus, 30)) {
        (Some([a, b]), _) if modulus.is_empty() => format!("`gcd {a} {b}`"),
        (Some([a]), Ok(n)) if a.gcd(&n) == 1.into() => format!("`inverse {a} {n}`"),
        (Some([a]), Ok(n)) => format!("`gcd {a} {n}`"),
        _ => "`gcd A B` for Ax + By = C, or `inverse A N` for Ax ≡ C (mod N)".into(),
    };
    Some(format!(
        "an equation is not read; give only its numbers, as in {command}, and for the solutions {SECTION}"
    ))
}

fn coefficient(term: &str) -> Option<BigInt> {
    match term.strip_suffix(char::is_alphabetic)? {
        "" | "+" => Some(1.into()),
        "-" => Some((-1).into()),
        number => parse_integer(number, 30).ok(),
    }
}
