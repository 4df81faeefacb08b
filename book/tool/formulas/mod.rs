//! From the TeX in a page to HTML.
//!
//! Each formula is taken out of the prose as soon as it is found, and leaves a numbered slot. So nothing
//! that rewrites the prose can damage it, and a formula that recurs is set once.

mod finish;
mod line_breaks;
mod plain;
mod typeset;

pub use typeset::Typeset;

use anyhow::{Context, Result, ensure};
use indexmap::IndexSet;
use mdbook_katex::scan::{Delimiter, Event, Scan};

/// Stands on both sides of a slot's number. It is a character for private use.
const SLOT: char = '\u{e000}';

/// A formula, without its dollars.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Formula {
    /// Its source.
    pub tex: String,
    style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Style {
    Inline,
    Display,
    /// A display that may wrap between the pieces that its author has marked.
    Pieces,
}

/// Each formula of `prose`, after the text that leads up to it, and then the text that is left.
pub fn split(prose: &str) -> Result<(Vec<(&str, Formula)>, &str)> {
    let [display, inline] = ["$$", "$"].map(|dollars| Delimiter::same(dollars.into()));
    let mut scan = Scan::new(prose, &display, &inline);
    scan.run();
    let (mut pieces, mut before, mut start, mut is_open) = (vec![], "", 0, false);
    for event in scan.events {
        let formula = |end, style| Formula {
            tex: prose[start..end].into(),
            style,
        };
        match event {
            Event::Begin(at) => (start, is_open) = (at, !is_open),
            Event::TextEnd(end) => before = &prose[start..end],
            Event::InlineEnd(end) => pieces.push((before, formula(end, Style::Inline))),
            Event::BlockEnd(end) => pieces.push((before, formula(end, Style::Display))),
        }
    }
    let rest = &prose[start..];
    ensure!(
        !is_open,
        "the formula that begins `{rest:.40}` is never closed; write \\$ for a dollar sign"
    );
    Ok((pieces, rest))
}

/// The formulas, by the numbers of their slots. These count up in reading order, so that a build can be repeated.
#[derive(Default)]
pub struct Formulas(pub IndexSet<Formula>);

impl Formulas {
    /// `prose`, with a slot in the place of each formula.
    pub fn extract(&mut self, prose: &str) -> Result<String> {
        let (pieces, rest) = split(prose)?;
        let mut out = pieces.first().map_or(rest, |piece| piece.0).to_owned();
        let texts_after = pieces.iter().skip(1).map(|piece| piece.0).chain([rest]);
        for ((_, formula), after) in pieces.iter().zip(texts_after) {
            let (formula, after) = line_breaks::control(formula, after);
            out += &slot(self.0.insert_full(formula).0);
            out += after;
        }
        Ok(out)
    }
}

fn slot(number: usize) -> String {
    format!("{SLOT}{number}{SLOT}")
}

/// Puts into each slot of `text` the entry with its number.
pub fn fill(text: &str, entries: &[String]) -> Result<String> {
    let mut out = String::new();
    for (at, piece) in text.split(SLOT).enumerate() {
        out += if at % 2 == 0 {
            piece
        } else {
            let entry = piece
                .parse()
                .ok()
                .and_then(|number: usize| entries.get(number));
            entry.context("a page uses the character U+E000")?
        };
    }
    Ok(out)
}
