//! The table of Chapter 5. One too wide for a screen or a page goes on in another below it.

use crate::output::{Format, Line, Output};
use inside_euclid::{Bezout, BigInt, ea};
use num_traits::{Signed, Zero};
use std::io;

/// How many characters fit beside the names of the rows, on a screen and in LaTeX.
const SCREEN: usize = 77;
const PAGE: usize = 63;
/// The space between two columns, in characters.
const GUTTER: usize = 2;

/// q₁, …, qₛ; and rᵢ and βᵢ for i = −1, …, s.
pub struct BezoutTable {
    pub quotients: Vec<BigInt>,
    pub remainders: Vec<BigInt>,
    pub coefficients: Vec<BigInt>,
}

/// i, qᵢ, rᵢ and βᵢ.
type Column = [String; 4];

impl BezoutTable {
    /// The table for |u| and |v|.
    pub fn new(u: &BigInt, v: &BigInt) -> Self {
        let (u, v) = (u.abs(), v.abs());
        if let Ok(trace) = ea(u.clone(), v.clone()) {
            return Self {
                quotients: trace.quotients().into(),
                remainders: trace.remainders().into(),
                coefficients: Bezout::new(&trace).values().into(),
            };
        }
        // If v = 0 there is no step. If only u = 0 there is one, which is 0 = 0·v + 0.
        let step = (!v.is_zero()).then_some(BigInt::ZERO);
        Self {
            quotients: step.iter().cloned().collect(),
            remainders: [u, v].into_iter().chain(step.clone()).collect(),
            coefficients: [0.into(), 1.into()].into_iter().chain(step).collect(),
        }
    }

    fn column(&self, place: usize) -> Column {
        let i = place.checked_sub(1).map_or("−1".into(), |i| i.to_string());
        let q = place
            .checked_sub(2)
            .map(|at| self.quotients[at].to_string());
        let (r, beta) = (&self.remainders[place], &self.coefficients[place]);
        [i, q.unwrap_or_default(), r.to_string(), beta.to_string()]
    }
}

fn width(column: &Column) -> usize {
    let length = |cell: &String| cell.chars().count();
    column.iter().map(length).max().unwrap_or(0)
}

impl Output {
    pub fn bezout_table(&mut self, table: &BezoutTable) -> io::Result<()> {
        self.begin_block()?;
        let is_latex = self.format == Format::Latex;
        let room = if is_latex { PAGE } else { SCREEN };
        let (mut block, mut used) = (vec![], 0);
        for column in (0..table.remainders.len()).map(|place| table.column(place)) {
            let needed = GUTTER + width(&column);
            if !block.is_empty() && used + needed > room {
                self.columns(&block)?;
                self.gap()?;
                (block, used) = (vec![], 0);
            }
            used += needed;
            block.push(column);
        }
        self.columns(&block)
    }

    fn columns(&mut self, block: &[Column]) -> io::Result<()> {
        let rows = |cell: fn(&str, usize) -> String| -> [String; 4] {
            [0, 1, 2, 3].map(|at| block.iter().map(|c| cell(&c[at], width(c))).collect())
        };
        let count = block.len();
        match (self.format, block) {
            (Format::Latex, [column]) if GUTTER + width(column) > PAGE => {
                let i = &column[0];
                let cells = ["q", "r", "β"].iter().zip(&column[1..]);
                let entries = cells.filter(|(_, cell)| !cell.is_empty());
                let entries = entries.map(|(name, cell)| format!("{name}_{{{i}}} = {cell}"));
                self.prose(&[Line::Formula("", Vec::from_iter(entries).join(", "))])
            }
            (Format::Latex, _) => {
                let [i, q, r, beta] = rows(|cell, _| format!(" & {}", cell.replace('−', "-")));
                self.line(format!(r"\[ \begin{{array}}{{c|*{{{count}}}{{r}}}}"))?;
                self.line(format!(r"  i{i} \\ \hline"))?;
                self.line(format!(r"  q_i{q} \\"))?;
                self.line(format!(r"  r_i{r} \\"))?;
                self.line(format!(r"  \beta_i{beta}"))?;
                self.line(r"\end{array} \]")
            }
            (Format::Markdown, _) => {
                let [i, q, r, beta] = rows(|cell, _| format!(" {cell} |"));
                self.line(format!("| i |{i}\n| :-- |{}", " --: |".repeat(count)))?;
                self.line(format!("| qᵢ |{q}\n| rᵢ |{r}\n| βᵢ |{beta}"))
            }
            _ => {
                let [i, q, r, beta] = rows(|cell, width| format!("{cell:>0$}", GUTTER + width));
                self.line(format!("i {i}\nqᵢ{}\nrᵢ{r}\nβᵢ{beta}", q.trim_end()))
            }
        }
    }
}
