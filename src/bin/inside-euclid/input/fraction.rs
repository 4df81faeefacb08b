//! A pair of numbers written as a fraction, `144/61`, or as a continued fraction, `[2; 2, 2]`.

use crate::failure::Failure;
use crate::input::{cells, number};
use inside_euclid::BigInt;
use num_traits::{One, Signed};

/// A continued fraction may have very many entries, and each is worked out to this many digits.
const MOST_DIGITS: usize = 5_000;

/// The top and the bottom of a fraction, if the text is one.
pub fn sides(text: &str) -> Option<Result<[&str; 2], Failure>> {
    let (top, bottom) = text.split_once(['/', '⁄', '÷'])?;
    if cells::is_sum(top) || cells::is_sum(bottom) || cells::is_product(bottom) {
        let why =
            "it is unclear what / divides; put parentheses round each side, as in (2^7-1)/(3*5)";
        return Some(Err(Failure::Usage(why.into())));
    }
    Some(Ok([top, bottom]))
}

/// The value in lowest terms of a continued fraction, if the text begins like one.
pub fn continued(text: &str, most: usize) -> Option<Result<[BigInt; 2], Failure>> {
    let list = text.strip_prefix('[')?;
    Some(entries(list).and_then(|entries| value(&entries, most.min(MOST_DIGITS))))
}

/// 275/100 for 2.75, if the text is a short decimal with this mark.
pub fn of_decimal(text: &str, mark: char) -> Option<String> {
    let (whole, decimals) = text.split_once(mark).filter(|_| text.len() <= 60)?;
    let is_digits = !decimals.is_empty() && decimals.chars().all(|c| c.is_ascii_digit());
    let top: BigInt = (whole.replace('−', "-") + decimals).parse().ok()?;
    is_digits.then(|| format!("{top}/1{}", "0".repeat(decimals.len())))
}

/// A note on `2,75`, which may be a decimal, or on `[84, 126]`, which may be a list of numbers.
pub fn other_reading(text: &str, is_gcd: bool, csv: bool) -> Option<String> {
    if let Some(fraction) = of_decimal(text, ',').filter(|_| !csv) {
        let pair = text.replace(',', " and ");
        return Some(format!(
            "{text} was read as the pair {pair}; for the decimal, write {fraction}"
        ));
    }
    let list = cells::unquote(text)
        .strip_prefix('[')
        .filter(|list| !list.contains(';'))?;
    let other = match entries(list).ok()?[..] {
        [u, v] if list.len() <= 60 => format!("for the pair, write {} {}", u.trim(), v.trim()),
        [_, _] => "for the pair, leave out the brackets".into(),
        [_, _, ..] if is_gcd => {
            "for the gcd of its entries, take two at a time, without brackets".into()
        }
        _ => return None,
    };
    Some(format!(
        "the list in brackets was read as a continued fraction; {other}"
    ))
}

fn refusal(why: &str) -> Failure {
    Failure::Usage(format!("cannot read the continued fraction: {why}"))
}

fn entries(list: &str) -> Result<Vec<&str>, Failure> {
    let list = list
        .strip_suffix(']')
        .ok_or_else(|| refusal("it must end in ], and the shell needs quotes round it"))?;
    if let Some((first, rest)) = list.split_once(';')
        && (first.contains(',') || rest.contains(';'))
    {
        return Err(refusal(
            "a semicolon may follow only the first entry, which has no comma",
        ));
    }
    // In [3,7,15,1,292] the commas can only separate. In [3, 7, 1,292] one of them may not.
    let is_grouped = |entry: &str| cells::grouping(entry.trim()) == Some(',');
    let mut spaced = list.split(';').flat_map(|part| part.split(", "));
    if list.contains(", ") && spaced.any(is_grouped) {
        return Err(refusal(
            "a comma could separate entries or group digits; put a space after it, or leave it out",
        ));
    }
    if !list.contains([',', ';']) {
        return Ok(cells::split(list, false));
    }
    // [3;] is the integer 3.
    let list = list.trim_end().trim_end_matches(';');
    Ok(list.split([',', ';']).collect())
}

/// Stops at the first convergent that is too large, since the later ones are larger still.
fn value(entries: &[&str], most: usize) -> Result<[BigInt; 2], Failure> {
    let bound = BigInt::from(10).pow(most as u32);
    let (mut before, mut last) = ([BigInt::ZERO, BigInt::one()], [BigInt::one(), BigInt::ZERO]);
    for (entry, place) in entries.iter().zip(1..) {
        let q = number(&format!("entry {place}"), entry, most)?;
        if place > 1 && !q.is_positive() {
            return Err(refusal(&format!(
                "entry {place} must be positive, as all but the first must"
            )));
        }
        let next = [0, 1].map(|side| &q * &last[side] + &before[side]);
        if next.iter().any(|n| n.magnitude() >= bound.magnitude()) {
            return Err(refusal(&format!(
                "its value is too large: the limit is {most} digits"
            )));
        }
        before = std::mem::replace(&mut last, next);
    }
    Ok(last)
}
