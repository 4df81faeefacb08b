//! Lemma 3: each remainder is a multiple of v, modulo u.

use crate::euclid::bezout::Bezout;
use crate::euclid::trace::Trace;
use num_bigint::BigInt;
use num_integer::Integer;
use std::iter::zip;

/// Lemma 3: (−1)ⁱ·v·βᵢ reduced into \[0, u), for i = −1, …, s.
///
/// The lemma says that these are the remainders rᵢ modulo u.
///
/// ```
/// # use inside_euclid::{ea, lemma3};
/// assert_eq!(format!("{:?}", lemma3(&ea(12, 5)?)), "[0, 5, 2, 1, 0]");
/// # Ok::<(), inside_euclid::Error>(())
/// ```
pub fn lemma3(trace: &Trace) -> Vec<BigInt> {
    let (u, v, bezout) = (trace.u(), trace.v(), Bezout::new(trace));
    let residue = |(beta, sign): (&BigInt, i8)| (sign * &v * beta).mod_floor(&u);
    let signs = [-1, 1].into_iter().cycle();
    zip(bezout.values(), signs).map(residue).collect()
}
