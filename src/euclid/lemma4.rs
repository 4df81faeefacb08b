//! Lemma 4: u from any two neighbouring remainders.

use crate::euclid::bezout::Bezout;
use crate::euclid::trace::Trace;
use num_bigint::BigInt;
use std::iter::zip;

/// Lemma 4: βᵢ·rᵢ₋₁ + βᵢ₋₁·rᵢ, for i = 0, …, s.
///
/// The lemma says that each of them is u.
///
/// ```
/// # use inside_euclid::{ea, lemma4};
/// assert_eq!(format!("{:?}", lemma4(&ea(12, 5)?)), "[12, 12, 12, 12]");
/// # Ok::<(), inside_euclid::Error>(())
/// ```
pub fn lemma4(trace: &Trace) -> Vec<BigInt> {
    let bezout = Bezout::new(trace);
    zip(bezout.values().windows(2), trace.remainders().windows(2))
        .map(|(beta, r)| &beta[1] * &r[0] + &beta[0] * &r[1])
        .collect()
}
