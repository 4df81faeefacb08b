//! The Euclidean algorithm, one division at a time.

use crate::error::{Error, at_least};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use std::{fmt, iter::FusedIterator, mem};

/// Equation number i of a run: rᵢ₋₂ = qᵢ·rᵢ₋₁ + rᵢ.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Step {
    /// The number i of the division, from 1.
    pub index: isize,
    /// rᵢ₋₂.
    pub dividend: BigInt,
    /// qᵢ.
    pub quotient: BigInt,
    /// rᵢ₋₁.
    pub divisor: BigInt,
    /// rᵢ.
    pub remainder: BigInt,
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (q, r) = (&self.quotient, &self.remainder);
        write!(f, "{} = {q} × {} + {r}", self.dividend, self.divisor)
    }
}

/// The iterator that [`steps`] returns. It holds two remainders and no history.
#[derive(Clone, Debug)]
pub struct Steps {
    index: isize,
    dividend: BigInt,
    divisor: BigInt,
}

impl Iterator for Steps {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        if self.divisor.is_zero() {
            return None;
        }
        let (quotient, remainder) = self.dividend.div_rem(&self.divisor);
        let divisor = mem::replace(&mut self.divisor, remainder.clone());
        let dividend = mem::replace(&mut self.dividend, divisor.clone());
        self.index += 1;
        Some(Step {
            index: self.index,
            dividend,
            quotient,
            divisor,
            remainder,
        })
    }
}

impl FusedIterator for Steps {}

/// The divisions of the standard algorithm EA(u, v), each made on demand.
///
/// # Errors
/// [`Error::TooSmall`] unless u and v are positive.
///
/// ```
/// let third = inside_euclid::steps(144, 61)?.nth(2).unwrap();
/// assert_eq!(third.to_string(), "22 = 1 × 17 + 5");
/// # Ok::<(), inside_euclid::Error>(())
/// ```
pub fn steps(u: impl Into<BigInt>, v: impl Into<BigInt>) -> Result<Steps, Error> {
    Ok(Steps {
        index: 0,
        dividend: at_least("u", u, 1)?,
        divisor: at_least("v", v, 1)?,
    })
}
