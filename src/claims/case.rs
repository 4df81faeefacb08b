//! One case of a sweep: counting it, and saying how it failed.

use super::oracle::Division;
use crate::{Error, Trace};
use num_bigint::BigInt;
use std::fmt::{self, Debug};

/// An input on which a statement fails.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Counterexample {
    /// The input, such as `u = 3, v = 2`.
    pub input: String,
    /// What goes wrong there.
    pub detail: String,
}

impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.input, self.detail)
    }
}

/// The result of many cases, which ends at the first to fail.
pub type Search = Result<(), Counterexample>;

/// The result of one case. An error from the library is a failure too.
pub type Check = Result<(), Failure>;

pub struct Failure(String);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(error.to_string())
    }
}

/// Counts the cases that are run through it.
#[derive(Default)]
pub struct Cases {
    pub count: u64,
}

impl Cases {
    pub fn check(&mut self, input: &[(&str, i128)], check: impl FnOnce() -> Check) -> Search {
        self.count += 1;
        check().map_err(|Failure(detail)| {
            let values = input.iter().map(|(name, x)| format!("{name} = {x}"));
            Counterexample {
                input: values.collect::<Vec<_>>().join(", "),
                detail,
            }
        })
    }
}

pub fn fail(detail: String) -> Check {
    Err(Failure(detail))
}

pub fn require(holds: bool, otherwise: impl FnOnce() -> String) -> Check {
    if holds { Ok(()) } else { fail(otherwise()) }
}

pub fn same<T: PartialEq + Debug>(what: &str, found: T, wanted: T) -> Check {
    require(found == wanted, || {
        format!("{what}: {found:?}, not {wanted:?}")
    })
}

pub fn same_list(what: &str, found: &[BigInt], wanted: &[i128]) -> Check {
    same(what, found, &big(wanted))
}

pub fn same_run(found: &Trace, wanted: &Division) -> Check {
    same_list("the quotients", found.quotients(), &wanted.q)?;
    same_list("the remainders", found.remainders(), &wanted.r)
}

pub fn big(words: &[i128]) -> Vec<BigInt> {
    words.iter().map(|&word| word.into()).collect()
}
