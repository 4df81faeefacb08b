//! One problem, in any of the ways in which people state it.

use crate::failure::Failure;
use crate::input::heading::Heading;
use crate::input::{cells, equation, fraction, hints, number, residue};
use inside_euclid::BigInt;

/// How a command's numbers may be written, besides one after another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    /// In no other way.
    Plain,
    /// `144/61`, or `[2; 2, 2]`.
    Fraction,
    /// `7 mod 26`.
    Residue,
}

/// Reads the `N` numbers that a command asks for.
pub struct Parser<const N: usize> {
    pub command: &'static str,
    pub names: [&'static str; N],
    pub notation: Notation,
    pub most_digits: usize,
}

/// Why a text states no problem.
enum ParseError<'a> {
    /// It has these cells, which are too few or too many.
    Count(Vec<&'a str>),
    Other(Failure),
}

impl From<Failure> for ParseError<'_> {
    fn from(failure: Failure) -> Self {
        Self::Other(failure)
    }
}

impl<const N: usize> Parser<N> {
    /// The problem that these words of the command line state.
    pub fn parse_words(&self, words: &[String], csv: bool) -> Result<[BigInt; N], Failure> {
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        let is_part = |word: &&str| {
            let word = word.trim().to_ascii_lowercase();
            word.starts_with('[') || word.ends_with([',', ';', '\\']) || word.contains("mod")
        };
        let text = words.join(" ");
        let read = if words.len() == N && !words.iter().any(is_part) {
            self.parse_cells(words.clone())
        } else {
            self.parse_text(&text, csv, false)
        };
        read.map_err(|error| {
            let failure = match error {
                // One word is already in quotes, so its spaces group digits.
                ParseError::Count(_) if words.len() == 1 && cells::grouping(&text).is_some() => {
                    hints::for_words(self.command, &self.names, &words)
                }
                ParseError::Count(cells) => hints::for_words(self.command, &self.names, &cells),
                ParseError::Other(failure) => failure,
            };
            let hint = hints::for_file_name(self.command, &words);
            hint.or_else(|| self.hint(&text)).unwrap_or(failure)
        })
    }

    /// The problem that this line of a file states, below the last heading if there was one.
    pub fn parse_line(
        &self,
        line: &str,
        csv: bool,
        heading: Option<&Heading<N>>,
    ) -> Result<[BigInt; N], Failure> {
        let row = heading.map_or(Ok(None), |heading| heading.select(line))?;
        let line = &cells::narrow(line);
        let cells = match &row {
            Some(row) => row.iter().map(String::as_str).collect(),
            None => cells::split(line, csv),
        };
        if cells.concat().contains(char::REPLACEMENT_CHARACTER) {
            let why = "it is not valid UTF-8 or UTF-16; save the file as UTF-8";
            return Err(Failure::Usage(why.into()));
        }
        if let Some(cell) = cells.iter().find(|cell| is_bracketed_amount(cell)) {
            return Err(Failure::Usage(format!(
                "\"{cell:.24}\" may be a spreadsheet's negative number; write it without parentheses"
            )));
        }
        if row.is_some() {
            return self.numbers(cells);
        }
        let is_reversed = heading.is_some_and(|heading| !heading.columns.is_sorted());
        self.parse_text(line, csv, is_reversed).map_err(|error| {
            let failure = match error {
                ParseError::Count(cells) => hints::for_line(self.command, &self.names, &cells),
                ParseError::Other(failure) => failure,
            };
            self.hint(line)
                .unwrap_or_else(|| hints::for_heading(&self.names, line, failure))
        })
    }

    /// What to type in place of a text that was refused, if it is an equation or a decimal.
    fn hint(&self, text: &str) -> Option<Failure> {
        let text = cells::unquote(cells::trim(text));
        let why = match fraction::of_decimal(text, '.') {
            Some(fraction) if self.notation == Notation::Fraction => {
                let command = self.command;
                format!("{command} takes two integers; for the decimal {text}, write {fraction}")
            }
            _ => equation::hint(text)?,
        };
        Some(Failure::Usage(why))
    }

    /// How a text was read and how to write its other meaning, if it has two.
    pub fn other_reading(&self, text: &str, csv: bool) -> Option<String> {
        let note = fraction::other_reading(cells::trim(text), self.command == "gcd", csv);
        note.filter(|_| self.notation == Notation::Fraction)
    }

    /// `is_reversed` says that a heading has put the second number first.
    fn parse_text<'a>(
        &self,
        text: &'a str,
        csv: bool,
        is_reversed: bool,
    ) -> Result<[BigInt; N], ParseError<'a>> {
        let text = cells::trim(text);
        let phrase = cells::unquote(text);
        match self.notation {
            Notation::Plain => {}
            Notation::Residue => {
                if let Some(sides) = residue::sides(phrase) {
                    return self.parse_cells(sides.into());
                }
                if phrase.contains('/') {
                    let why = "inverse takes no fraction; write M N, or M mod N";
                    return Err(Failure::Usage(why.into()).into());
                }
            }
            Notation::Fraction => {
                if let Some(pair) = fraction::continued(phrase, self.most_digits) {
                    let pair = pair?;
                    return Ok(std::array::from_fn(|side| pair[side].clone()));
                }
                if cells::split(text, csv).len() == 1
                    && let Some(sides) = fraction::sides(phrase)
                {
                    return self.parse_cells(sides?.into());
                }
            }
        }
        let mut cells = Self::cells(self.inside_pair(text).unwrap_or(text), csv)?;
        if is_reversed {
            cells.reverse();
        }
        self.parse_cells(cells)
    }

    /// The cells of a text, unless a comma in it can be read in two ways.
    fn cells(text: &str, csv: bool) -> Result<Vec<&str>, Failure> {
        // No number in a list is written 003.
        let has_padding = text.contains(" 0") || text.contains(",0");
        let whole = cells::without_zero_decimals(text);
        let grouping = cells::grouping(whole);
        // 1,234 567 is 1234 and 567, or else 1 and 234567.
        let is_mixed = text.matches(',').count() == 1
            && cells::grouping(&whole.replacen(' ', ",", 1)).is_some();
        let is_unclear = match grouping {
            Some(separator) => separator == ',' && (N > 1 || !has_padding),
            None => is_mixed && N > 1 && !has_padding,
        };
        if is_unclear && !csv {
            return Err(Failure::Usage(format!(
                "a comma in \"{text:.24}\" could separate numbers or group digits; if it \
                separates, put a space after it or add --csv, and if it groups, leave it out"
            )));
        }
        Ok(match grouping {
            Some(separator) if has_padding && (separator == ' ' || !csv) => vec![text],
            _ => cells::split(text, csv),
        })
    }

    fn parse_cells<'a>(&self, cells: Vec<&'a str>) -> Result<[BigInt; N], ParseError<'a>> {
        if cells.len() != N {
            return Err(ParseError::Count(cells));
        }
        Ok(self.numbers(cells)?)
    }

    fn numbers(&self, cells: Vec<&str>) -> Result<[BigInt; N], Failure> {
        let mut numbers = [BigInt::ZERO; N];
        for ((n, name), cell) in numbers.iter_mut().zip(self.names).zip(cells) {
            *n = number(name, cell, self.most_digits)?;
        }
        Ok(numbers)
    }

    /// What is inside `(403, 286)` or `gcd(403, 286)`.
    fn inside_pair<'a>(&self, text: &'a str) -> Option<&'a str> {
        let text = text.strip_prefix(self.command).unwrap_or(text).trim_start();
        let inside = cells::inside(text, '(', ')')?;
        (N == 2 && cells::outermost(text).count() == 1 && inside.contains(','))
            .then_some(inside.trim())
    }
}

/// Whether this is like `(1,234)`, which accountants write for −1234. The pair `(7,26)` is not.
fn is_bracketed_amount(cell: &str) -> bool {
    cells::inside(cell, '(', ')').is_some_and(|inside| {
        inside.chars().all(cells::is_in_numeral) && hints::syntax_error(inside).is_none()
    })
}
