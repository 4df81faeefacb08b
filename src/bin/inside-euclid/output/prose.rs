//! Sentences and formulas, written once in Unicode and printed in each format.

use crate::output::{Format, Output};
use inside_euclid::{BigInt, latex_display};
use std::io;

pub enum Line {
    /// Words, with formulas between dollar signs. No number in it may be long.
    Sentence(String),
    /// A label, which may be empty, and a formula with numbers of any length.
    Formula(&'static str, String),
}

/// What each symbol is in LaTeX. Those that contain another come before it.
const SYMBOLS: [(&str, &str); 17] = [
    (" and ", r" \text{ and } "),
    ("gcd", r"\gcd"),
    ("EA", r"\mathrm{EA}"),
    ("⁻¹", "^{-1}"),
    ("²", "^2"),
    ("·", r" \cdot "),
    ("−", "-"),
    ("≡", r"\equiv"),
    ("≥", r"\ge"),
    ("⟨", r"\langle "),
    ("⟩", r"\rangle"),
    ("β", r"\beta"),
    ("δ", r"\delta"),
    ("η", r"\eta"),
    ("σ", r"\sigma"),
    ("ℓ", r"\ell"),
    ("ˢ", "^s"),
];

fn latex(formula: &str) -> String {
    let formula = match formula.split_once("(mod ") {
        Some((before, modulus)) => format!(r"{before}\pmod{{{}", modulus.replacen(')', "}", 1)),
        None => formula.into(),
    };
    let replace = |formula: String, (symbol, latex): &(&str, &str)| formula.replace(symbol, latex);
    SYMBOLS.iter().fold(formula, replace)
}

/// A [`Line::Sentence`] in LaTeX.
fn inline_latex(sentence: &str) -> String {
    let parts = sentence.split('$').zip([false, true].into_iter().cycle());
    let parts = parts.map(|(part, is_formula)| if is_formula { latex(part) } else { part.into() });
    parts.collect::<Vec<_>>().join("$")
}

/// The number with a true minus sign.
pub fn signed(n: &BigInt) -> String {
    n.to_string().replace('-', "−")
}

/// The numbers with spaces between them.
pub fn spaced(numbers: &[BigInt]) -> String {
    let numbers: Vec<_> = numbers.iter().map(BigInt::to_string).collect();
    numbers.join(" ")
}

impl Line {
    fn plain(&self) -> String {
        match self {
            Self::Sentence(sentence) => sentence.replace('$', ""),
            Self::Formula(label, formula) => format!("{label}{formula}"),
        }
    }

    fn latex(&self) -> String {
        match self {
            Self::Sentence(sentence) => inline_latex(sentence),
            Self::Formula("", formula) => latex_display(&latex(formula)),
            Self::Formula(label, formula) => {
                latex_display(&format!(r"\text{{{label}}} {}", latex(formula)))
            }
        }
    }
}

impl Output {
    /// Lines of text, paragraphs of Markdown, or displays of LaTeX. One of many answers is one line.
    pub fn prose(&mut self, lines: &[Line]) -> io::Result<()> {
        let (write, between): (fn(&Line) -> String, _) = match self.format {
            Format::Latex => (Line::latex, "\n"),
            Format::Markdown => (Line::plain, "\n\n"),
            _ if self.is_one_line() => (Line::plain, "; "),
            _ => (Line::plain, "\n"),
        };
        if !self.is_one_line() {
            self.begin_block()?;
        }
        self.line(lines.iter().map(write).collect::<Vec<_>>().join(between))
    }

    /// A list that is written with spaces, for a formula. LaTeX would drop them, so it has commas.
    pub fn list(&self, spaced: &str) -> String {
        match self.format {
            Format::Latex => spaced.replace(' ', ", "),
            _ => spaced.into(),
        }
    }
}
