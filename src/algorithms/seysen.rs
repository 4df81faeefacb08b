//! Seysen's algorithm, as the paper describes it.

use crate::algorithms::algorithm2::{checked, modulus};
use crate::error::{Error, at_least};
use crate::euclid::trace::{Run, ea};
use num_bigint::BigInt;
use num_integer::Integer;

// ANCHOR: seysen_rule
/// r − f, for the first of r₀, r₁, … below f + n in EA(fn, fm + 1).
fn seysen_rule(m: &BigInt, n: &BigInt, f: &BigInt) -> BigInt {
    let (mut before, mut r): (BigInt, BigInt) = (f * n, f * m + 1);
    while r >= f + n {
        (before, r) = (r.clone(), before % r);
    }
    r - f
}
// ANCHOR_END: seysen_rule

/// Seysen's algorithm: an inverse of m modulo n, which may be negative.
///
/// It reduces m modulo n, and returns r − f for the first remainder r below
/// f + n in EA(fn, fm + 1). The input r₀ = fm + 1 counts as a remainder.
///
/// # Errors
/// [`Error::TooSmall`] unless n ≥ 2 and f > 2n; [`Error::NotCoprime`].
///
/// ```
/// # use inside_euclid::seysen;
/// assert_eq!(seysen(7, 12, 25)?, (-5).into());
/// # Ok::<(), inside_euclid::Error>(())
/// ```
pub fn seysen(
    m: impl Into<BigInt>,
    n: impl Into<BigInt>,
    f: impl Into<BigInt>,
) -> Result<BigInt, Error> {
    let (m, n) = (m.into(), at_least("the modulus", n, 2)?);
    let f = at_least("f", f, 2 * &n + 1)?;
    checked(seysen_rule(&m.mod_floor(&n), &n, &f), m, n)
}

/// The trace of Seysen's rule for any f ≥ 1, so that its failures can be seen.
///
/// The stopping remainder minus f is not checked, and may be no inverse. The
/// stop is 0 when r₀ = fm + 1 is already below f + n.
///
/// # Errors
/// [`Error::TooSmall`] unless n and f are positive.
///
/// ```
/// # use inside_euclid::seysen_run;
/// assert_eq!(seysen_run(5, 12, 12)?.remainder, 22.into());
/// # Ok::<(), inside_euclid::Error>(())
/// ```
pub fn seysen_run(
    m: impl Into<BigInt>,
    n: impl Into<BigInt>,
    f: impl Into<BigInt>,
) -> Result<Run, Error> {
    let (n, f) = (modulus(n)?, at_least("f", f, 1)?);
    let trace = ea(&f * &n, &f * m.into().mod_floor(&n) + 1)?;
    let bound = f + n;
    Ok(Run::until(trace, |r| *r < bound))
}
