//! Integers, read as people type or paste them.

use crate::error::Error;
use crate::text::evaluate::{EvalError, evaluate};
use crate::text::expression::Expression;
use num_bigint::BigInt;

/// No caller's limit counts for more digits than this.
const MOST_DIGITS: usize = 1_000_000;
/// How many characters of a refused text its error repeats.
const EXCERPT: usize = 24;

/// Reads an integer of at most `max_digits` decimal digits.
///
/// ```text
/// sum     = [sign] product {sign product}   2^64-2^32+1
/// product = power {times [sign] power}      78*112   3*-5
/// power   = atom [("^" | "**") atom]        2^127   2**127   2^(2^5)
/// atom    = number | "(" sum ")"
/// sign    = "+" | "-" | "−" | "–"
/// times   = "*" | "×" | "·" | "⋅" | "∗"     or nothing before "(": (11-1)(13-1)
/// number  = digits {"_" digits}             1000003   1_000_003
///         | groups of three                 1,000,003   1 000 003   1'000'003
///         | ("0x" | "0X") hex {"_" hex}     0xFF   0xffff_ffff
/// ```
///
/// - White space, a byte-order mark and invisible direction marks round the text
///   are ignored, as are spaces round an operator or a parenthesis. No-break,
///   figure and thin spaces count as spaces, `’` as `'`, and the full-width
///   forms of Chinese and Japanese keyboards, such as `－１７`, as ASCII.
/// - A number may be wrapped over lines, with or without the backslash that `bc`
///   prints at the end of each.
/// - Groups use one separator throughout. The first has one to three digits and
///   does not begin with 0. So `1,5`, `0,125` and `1 000,003` are refused.
/// - A sum needs a power, a product or parentheses somewhere in the text. So a date
///   is refused, and so is `261-1`, which is 2⁶¹ − 1 pasted without its superscript.
/// - `-2^2` is −4, `0^0` is 1, and leading zeros do not mean octal.
/// - A sum has at most 16 terms, parentheses nest at most 16 deep, and the text has
///   at most 64 numbers.
/// - A part may have one digit more than the limit, so that `10^3-1` counts as three
///   digits. A power or a product far above the limit is refused without being
///   computed. A limit above 1,000,000 is taken as 1,000,000.
///
/// # Errors
/// [`Error::NotAnInteger`], with the cause; [`Error::TooManyDigits`].
///
/// ```
/// # use inside_euclid::parse_integer;
/// assert_eq!(parse_integer("−1,000,003", 10)?, (-1_000_003).into());
/// assert_eq!(parse_integer("2^31 - 1", 10)?, 2_147_483_647.into());
/// assert_eq!(parse_integer("(79 - 1)*(113 - 1)", 10)?, 8736.into());
/// assert!(parse_integer("2^9999999999", 10).is_err());
/// # Ok::<(), inside_euclid::Error>(())
/// ```
pub fn parse_integer(text: &str, max_digits: usize) -> Result<BigInt, Error> {
    let text = text.trim_matches(is_blank);
    let unreadable = |cause| Error::NotAnInteger {
        text: excerpt(text),
        cause,
    };
    let plain: String = text.chars().map(to_plain).collect();
    let expression =
        Expression::read(&mark_wraps(&plain).replace("**", "^")).map_err(unreadable)?;
    let most = max_digits.min(MOST_DIGITS);
    evaluate(&expression, most).map_err(|failure| match failure {
        EvalError::NegativeExponent => unreadable("an exponent is negative".into()),
        EvalError::TooLarge => Error::TooManyDigits {
            text: excerpt(text),
            most,
        },
    })
}

fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}')
        || matches!(c, '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}')
}

fn to_plain(c: char) -> char {
    match c {
        '−' | '–' => '-',
        '！'..='～' => char::from((u32::from(c) - 0xFEE0) as u8),
        '\u{A0}' | '\u{2007}' | '\u{2009}' | '\u{202F}' | '\u{3000}' => ' ',
        '’' => '\'',
        other => other,
    }
}

/// Turns each line break of a trimmed text, with its backslash and spaces, into one `\n`.
///
/// A backslash before a space counts too: a one-line field makes that of `bc`'s output.
fn mark_wraps(text: &str) -> String {
    let is_space = |c: &char| matches!(c, ' ' | '\t' | '\r' | '\n');
    let (mut marked, mut gap) = (String::new(), String::new());
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        if is_space(&c) || c == '\\' && chars.peek().is_some_and(is_space) {
            gap.push(c);
            continue;
        }
        let is_wrap = gap.contains(['\\', '\r', '\n']);
        marked += if is_wrap { "\n" } else { &gap };
        gap.clear();
        marked.push(c);
    }
    marked
}

fn excerpt(text: &str) -> String {
    let printable = |c: char| if c.is_control() { '\u{FFFD}' } else { c };
    let mut chars = text.chars().map(printable);
    let mut start: String = chars.by_ref().take(EXCERPT).collect();
    start.extend(chars.next().map(|_| '…'));
    start
}
