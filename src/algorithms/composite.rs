//! All roots and primitive representations of a factored number. It is not in the paper.

use crate::algorithms::algorithm1::represent_with_root;
use crate::algorithms::algorithm2::inverse;
use crate::algorithms::lemma1::Representation;
use crate::arithmetic::root::{Root, find_root};
use crate::error::{Error, positive_up_to};
use num_bigint::BigInt;
use num_integer::Integer;
use std::collections::{BTreeMap, BTreeSet};

/// The list of roots doubles with each distinct prime, so their number is limited.
const MOST_DISTINCT_PRIMES: usize = 16;

/// Every root of v² + v − 1 modulo the product u of `primes`, in increasing order.
///
/// Repeat a prime to give its power. The list is empty if 25 divides u, or a
/// prime that is 2 or 3 modulo 5 does.
///
/// # Errors
/// [`Error::NotPrime`] for a factor that is not prime; [`Error::TooSmall`] or
/// [`Error::TooLarge`] unless there are 1 to 16 distinct primes.
///
/// ```
/// let roots: Vec<_> = inside_euclid::all_roots([11, 19])?.iter().map(|root| root.v()).collect();
/// assert_eq!(format!("{roots:?}"), "[14, 80, 128, 194]");
/// # Ok::<(), inside_euclid::Error>(())
/// ```
pub fn all_roots(primes: impl IntoIterator<Item = impl Into<BigInt>>) -> Result<Vec<Root>, Error> {
    let mut powers = BTreeMap::<BigInt, u32>::new();
    for p in primes {
        *powers.entry(p.into()).or_default() += 1;
    }
    let count = powers.len();
    positive_up_to("the number of distinct primes", count, MOST_DISTINCT_PRIMES)?;

    let (mut u, mut roots) = (BigInt::from(1), vec![BigInt::ZERO]);
    for (p, exponent) in powers {
        let power = p.pow(exponent);
        let local = roots_modulo_power(&p, exponent)?;
        // The Chinese remainder theorem: v + u·t keeps v modulo u and becomes w modulo the power.
        let u_inverse = inverse(u.clone(), power.clone())?;
        let join = |v: &BigInt, w: &BigInt| v + &u * ((w - v) * &u_inverse).mod_floor(&power);
        roots = roots
            .iter()
            .flat_map(|v| local.iter().map(|w| join(v, w)))
            .collect();
        u *= power;
    }
    roots.sort();
    roots.into_iter().map(|v| Root::new(u.clone(), v)).collect()
}

/// The roots modulo pᵉ, lifted from those modulo p by Newton's method.
fn roots_modulo_power(p: &BigInt, exponent: u32) -> Result<Vec<BigInt>, Error> {
    let mut v = match find_root(p.clone()) {
        Ok(root) => root.v(),
        Err(Error::Five) if exponent == 1 => return Ok(vec![2.into()]),
        Err(Error::Five | Error::WrongResidue { .. }) => return Ok(vec![]),
        Err(error) => return Err(error),
    };
    let power = p.pow(exponent);
    // Each round doubles the exponent for which v is a root.
    for _ in 0..exponent.next_power_of_two().ilog2() {
        let correction = (&v * &v + &v - 1u8) * inverse(2 * &v + 1, power.clone())?;
        v = (v - correction).mod_floor(&power);
    }
    Ok(vec![power - 1 - &v, v])
}

/// Every coprime b > c > 0 with b² + 3bc + c² equal to the product of `primes`,
/// in increasing order of b.
///
/// # Errors
/// Those of [`all_roots`].
///
/// ```
/// let all = inside_euclid::all_representations([11, 19])?;
/// assert_eq!(all[0].to_string(), "8² + 3·8·5 + 5²");
/// assert_eq!(all[1].to_string(), "13² + 3·13·1 + 1²");
/// # Ok::<(), inside_euclid::Error>(())
/// ```
pub fn all_representations(
    primes: impl IntoIterator<Item = impl Into<BigInt>>,
) -> Result<Vec<Representation>, Error> {
    let roots = all_roots(primes)?;
    // Partners give the same pair, so the smaller half of the roots is enough.
    let smaller = &roots[..roots.len() / 2];
    let pairs: Result<BTreeSet<_>, _> = smaller.iter().map(represent_with_root).collect();
    Ok(pairs?.into_iter().collect())
}
