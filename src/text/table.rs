//! Traces as aligned text, Markdown and LaTeX.

use crate::euclid::trace::{Run, Trace};
use crate::patterns::lemma5::Pattern;
use crate::text::latex;
use std::ops::RangeInclusive;
use std::{fmt, iter, mem};

/// LaTeX keeps a display on one page unless it is told otherwise, and a page holds this many rows.
const ROWS_ON_A_PAGE: usize = 35;

/// A trace with some steps marked, ready to print. It displays as aligned text.
#[derive(Clone, Debug)]
pub struct Table<'a> {
    trace: &'a Trace,
    middle: Option<RangeInclusive<isize>>,
    stop: Option<isize>,
    /// How many steps are shown.
    length: usize,
}

/// One equation: its number, dividend, quotient, divisor and remainder.
struct Row {
    cells: [String; 5],
    middle: bool,
    stop: bool,
}

impl Row {
    fn note(&self) -> &'static str {
        match (self.middle, self.stop) {
            (true, true) => "middle, stop",
            (true, false) => "middle",
            (false, true) => "stop",
            (false, false) => "",
        }
    }

    /// The cells, after `middle` and `stop` have marked such a quotient and such a remainder.
    fn marked(&self, [middle, stop]: [fn(&str) -> String; 2]) -> [String; 5] {
        let mut cells = self.cells.clone();
        for (wanted, column, mark) in [(self.middle, 2, middle), (self.stop, 4, stop)] {
            if wanted {
                cells[column] = mark(&cells[column]);
            }
        }
        cells
    }
}

impl<'a> Table<'a> {
    /// The trace with nothing marked.
    ///
    /// ```
    /// # use inside_euclid::{Table, ea};
    /// assert_eq!(Table::new(&ea(6, 3)?).to_string(), "1:  6 = 2 × 3 + 0");
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    pub fn new(trace: &'a Trace) -> Self {
        Self {
            trace,
            middle: None,
            stop: None,
            length: trace.quotients().len(),
        }
    }

    /// An algorithm's trace with its stopping remainder marked.
    ///
    /// ```
    /// # use inside_euclid::{Table, inverse_run};
    /// let text = Table::of_run(&inverse_run(5, 12)?).to_string();
    /// assert!(text.contains("22 = 1 × 17 +  5  <- stop"));
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    pub fn of_run(run: &'a Run) -> Self {
        Self {
            stop: Some(run.stop),
            ..Self::new(&run.trace)
        }
    }

    /// Marks the middle quotients, if the trace fits a pattern of Lemma 5.
    ///
    /// ```
    /// # use inside_euclid::{Table, ea};
    /// let text = Table::new(&ea(144, 61)?).mark_middle().to_string();
    /// assert_eq!(text.matches("<- middle").count(), 2);
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    #[must_use]
    pub fn mark_middle(self) -> Self {
        let pattern = Pattern::parse(self.trace.quotients()).ok();
        Self {
            middle: pattern.map(|pattern| pattern.middle_steps()),
            ..self
        }
    }

    /// Leaves out the steps after the stopping remainder, as one does by hand.
    ///
    /// ```
    /// # use inside_euclid::{Table, inverse_run};
    /// let text = Table::of_run(&inverse_run(3, 7)?).until_stop().to_string();
    /// assert_eq!(text, "1:  49 = 2 × 22 + 5  <- stop");
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    #[must_use]
    pub fn until_stop(self) -> Self {
        Self {
            length: self.stop.map_or(self.length, isize::unsigned_abs),
            ..self
        }
    }

    /// The rows, each made on demand. A remainder is turned into text only once.
    fn rows(&self) -> impl Iterator<Item = Row> {
        let mut inputs = (self.trace.u().to_string(), self.trace.v().to_string());
        self.trace.steps().take(self.length).map(move |step| {
            let [i, q, r] =
                [step.index.into(), step.quotient, step.remainder].map(|n| n.to_string());
            let next = (inputs.1.clone(), r.clone());
            let (dividend, divisor) = mem::replace(&mut inputs, next);
            Row {
                middle: self.middle.iter().any(|range| range.contains(&step.index)),
                stop: self.stop == Some(step.index),
                cells: [i, dividend, q, divisor, r],
            }
        })
    }

    /// The length of the longest number in each column.
    fn widths(&self) -> [usize; 5] {
        let q: Vec<_> = self.trace.quotients().iter().take(self.length).collect();
        let r: Vec<_> = self.trace.remainders().iter().take(q.len() + 2).collect();
        let s = q.len().into();
        let columns: [&[_]; 5] = [&[&s], &r, &q, &r[1..], &r[2..]];
        // If u < v, then v is a dividend too, so the dividends' column can take all of r.
        columns.map(|column| column.iter().max().map_or(0, |n| n.to_string().len()))
    }

    /// A Markdown table. It has a column of notes if any step is marked.
    ///
    /// ```
    /// # use inside_euclid::{Table, ea};
    /// assert!(Table::new(&ea(6, 3)?).markdown().ends_with("| 1 | 6 | 2 | 3 | 0 |"));
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    pub fn markdown(&self) -> String {
        self.markdown_lines().collect::<Vec<_>>().join("\n")
    }

    /// The lines of [`markdown`](Self::markdown), for a table too large to hold.
    ///
    /// ```
    /// # use inside_euclid::{Table, ea};
    /// assert_eq!(Table::new(&ea(12, 5)?).markdown_lines().count(), 2 + 3);
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    pub fn markdown_lines(&self) -> impl Iterator<Item = String> {
        // Seysen's rule may stop at step 0, which has no row.
        let noted = self.middle.is_some() || self.stop.is_some_and(|stop| stop > 0);
        let line = move |cells: &str, note: &str| {
            if noted {
                format!("| {cells} | {note} |")
            } else {
                format!("| {cells} |")
            }
        };
        let heading = [
            line("step | dividend | quotient | divisor | remainder", "note"),
            line("--: | --: | --: | --: | --:", ":--"),
        ];
        let bold = |digits: &str| format!("**{digits}**");
        let row = move |row: Row| line(&row.marked([bold; 2]).join(" | "), row.note());
        heading.into_iter().chain(self.rows().map(row))
    }

    /// LaTeX that fits the page of an `article` that loads `amsmath`.
    ///
    /// It is an `alignat*` environment, which may break between pages if it is longer than
    /// one. Equations too wide for that are a list, in which they may break between lines.
    /// Middle quotients are underlined. The stopping remainder is boxed, or bold if it has
    /// more than 50 digits.
    ///
    /// ```
    /// # use inside_euclid::{Table, inverse_run};
    /// assert!(Table::of_run(&inverse_run(5, 12)?).latex().contains(r"\boxed{5}"));
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    pub fn latex(&self) -> String {
        self.latex_lines().collect::<Vec<_>>().join("\n")
    }

    /// The lines of [`latex`](Self::latex), for a table too large to hold.
    ///
    /// ```
    /// # use inside_euclid::{Table, ea};
    /// assert_eq!(Table::new(&ea(12, 5)?).latex_lines().count(), 2 + 3);
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    pub fn latex_lines(&self) -> impl Iterator<Item = String> {
        let is_aligned = self.aligned_width() <= latex::LINE;
        let (begin, end) = if !is_aligned {
            (latex::BEGIN_FLOW, latex::END_FLOW)
        } else if self.length > ROWS_ON_A_PAGE {
            let begin = r"\begingroup\allowdisplaybreaks\begin{alignat*}{4}";
            (begin, r"\end{alignat*}\endgroup")
        } else {
            (r"\begin{alignat*}{4}", r"\end{alignat*}")
        };
        let equation = move |(row, index): (Row, usize)| {
            let [_, dividend, q, divisor, r] = row.marked([
                |digits| latex::marked(digits, "underline", "underline"),
                |digits| latex::marked(digits, "boxed", "mathbf"),
            ]);
            if !is_aligned {
                return latex::flow_item(&format!(r"{dividend} = {q} \cdot {divisor} + {r}"));
            }
            let end = if index < self.length { r" \\" } else { "" };
            format!(r"  {dividend} &={{}} & {q} &\cdot{{}} & {divisor} &+{{}} & {r} &{end}")
        };
        iter::once(begin.into())
            .chain(self.rows().zip(1..).map(equation))
            .chain([end.into()])
    }

    /// The width of the `alignat*`, in points.
    fn aligned_width(&self) -> f64 {
        const OPERATORS: f64 = 32.78;
        const BOX: f64 = 6.8;
        let width = |digits: usize| latex::DIGIT * digits as f64;
        let [_, dividend, quotient, divisor, remainder] = self.widths().map(width);
        let stop = self.stop.filter(|&stop| stop > 0);
        let boxed = stop.and_then(|stop| self.trace.r(stop).ok());
        let boxed = boxed.map_or(0.0, |r| width(r.to_string().len()) + BOX);
        dividend + quotient + divisor + remainder.max(boxed) + OPERATORS
    }
}

impl fmt::Display for Table<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widths = self.widths();
        for (number, row) in self.rows().enumerate() {
            let start = if number == 0 { "" } else { "\n" };
            let before = [start, ":  ", " = ", " × ", " + "];
            for ((before, cell), width) in before.iter().zip(&row.cells).zip(widths) {
                // `{cell:>width$}` would panic on a width above 65,535.
                write!(f, "{before}{}{cell}", " ".repeat(width - cell.len()))?;
            }
            if !row.note().is_empty() {
                write!(f, "  <- {}", row.note())?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Table::new(self).fmt(f)
    }
}

impl fmt::Display for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Table::of_run(self).fmt(f)
    }
}
