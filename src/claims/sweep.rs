//! Running a claim's cases on every core, and the verdict on them.

use super::case::{Cases, Counterexample, Search};
use super::{Claim, Expected};
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc;
use std::{fmt, thread};

/// How a sweep ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// A proved statement held in every case.
    Holds,
    /// A statement as printed met its counterexample.
    Refuted,
    /// A proved statement met a counterexample: it or the library is wrong.
    Failed,
    /// A statement as printed met no counterexample in the range.
    NotRefuted,
    /// The range held no case, so nothing was checked.
    NoCases,
}

impl Verdict {
    /// Whether the sweep found what its claim [expects](Expected).
    ///
    /// ```
    /// # use inside_euclid::claims::Verdict;
    /// assert!(Verdict::Refuted.is_expected() && !Verdict::NoCases.is_expected());
    /// ```
    pub fn is_expected(self) -> bool {
        matches!(self, Self::Holds | Self::Refuted)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Holds => "holds",
            Self::Refuted => "refuted",
            Self::Failed => "failed",
            Self::NotRefuted => "not refuted",
            Self::NoCases => "no cases",
        })
    }
}

/// The result of a sweep. It does not depend on the number of cores.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Report {
    /// How it ended.
    pub verdict: Verdict,
    /// How many cases were checked, up to and including any counterexample.
    pub cases: u64,
    /// The first case to fail. No smaller bound has one.
    pub counterexample: Option<Counterexample>,
}

impl Claim {
    /// Checks the cases up to `bound`, smallest first, until one fails.
    ///
    /// It uses every core and keeps no finished case. Time grows about as the
    /// square of the bound.
    ///
    /// ```
    /// let claim = inside_euclid::claims::find("printed-modified-step").unwrap();
    /// assert_eq!(claim.sweep(100).counterexample.unwrap().input, "u = 3, v = 2");
    /// ```
    pub fn sweep(&self, bound: u32) -> Report {
        self.sweep_with_progress(bound, |_| ())
    }

    /// [`sweep`](Self::sweep), calling `passed` with each bound 1, 2, … that
    /// has been reached without a failure.
    ///
    /// ```
    /// let mut seen = vec![];
    /// inside_euclid::claims::all()[0].sweep_with_progress(3, |bound| seen.push(bound));
    /// assert_eq!(seen, [1, 2, 3]);
    /// ```
    pub fn sweep_with_progress(&self, bound: u32, passed: impl FnMut(u32)) -> Report {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let next = &AtomicU64::new(1);
        let (cases, counterexample) = thread::scope(|scope| {
            let (sender, results) = mpsc::sync_channel(64 * cores);
            for sender in vec![sender; cores] {
                scope.spawn(move || {
                    let claim_size = || u32::try_from(next.fetch_add(1, Ordering::Relaxed)).ok();
                    while let Some(size) = claim_size().filter(|&size| size <= bound) {
                        let mut cases = Cases::default();
                        let search = (self.check)(size.into(), &mut cases);
                        // The receiver hangs up at the first counterexample.
                        if sender.send((size, cases.count, search)).is_err() {
                            break;
                        }
                    }
                });
            }
            in_order(results, passed)
        });
        let verdict = match (self.expected, &counterexample) {
            _ if cases == 0 => Verdict::NoCases,
            (Expected::Holds, None) => Verdict::Holds,
            (Expected::Holds, Some(_)) => Verdict::Failed,
            (Expected::FalseAsPrinted, None) => Verdict::NotRefuted,
            (Expected::FalseAsPrinted, Some(_)) => Verdict::Refuted,
        };
        Report {
            verdict,
            cases,
            counterexample,
        }
    }
}

/// Adds up the results for sizes 1, 2, …, in whatever order they arrive.
fn in_order(
    results: impl IntoIterator<Item = (u32, u64, Search)>,
    mut passed: impl FnMut(u32),
) -> (u64, Option<Counterexample>) {
    let (mut done, mut total) = (0_u32, 0);
    let mut early = BTreeMap::new();
    for (size, count, search) in results {
        early.insert(size - 1, (count, search));
        while let Some((count, search)) = early.remove(&done) {
            total += count;
            if search.is_err() {
                return (total, search.err());
            }
            done += 1;
            passed(done);
        }
    }
    (total, None)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{claims::case::same, inverse, is_prime};

    fn claim(check: fn(i128, &mut Cases) -> Search) -> Claim {
        Claim {
            check,
            ..crate::claims::all()[0]
        }
    }

    #[test]
    fn a_false_claim_fails_at_its_first_counterexample() {
        let euler = claim(|n, cases| {
            cases.check(&[("n", n)], || {
                same("prime", is_prime(n * n + n + 41), true)
            })
        });
        assert_eq!(euler.sweep(39).verdict, Verdict::Holds);
        let report = euler.sweep(u32::MAX);
        assert_eq!((report.verdict, report.cases), (Verdict::Failed, 40));
        assert!(!report.verdict.is_expected());
        let found = report.counterexample.unwrap().to_string();
        assert_eq!(found, "n = 40: prime: false, not true");
    }

    #[test]
    fn an_error_from_the_library_is_a_failure() {
        let invertible =
            claim(|m, cases| cases.check(&[("m", m)], || Ok(inverse(m, 35).map(drop)?)));
        let found = invertible.sweep(100).counterexample.unwrap();
        assert_eq!(found.input, "m = 5");
        assert_eq!(found.detail, "5 and 35 are not coprime: their gcd is 5");
    }

    #[test]
    fn results_count_in_order_of_size_not_of_arrival() {
        let failure = |input: &str| Counterexample {
            input: input.into(),
            detail: String::new(),
        };
        let results = [
            (4, 1000, Err(failure("larger"))),
            (2, 10, Ok(())),
            (3, 100, Err(failure("smaller"))),
            (1, 1, Ok(())),
        ];
        assert_eq!(in_order(results, |_| ()), (111, Some(failure("smaller"))));
    }
}
