//! The contenders for p = b² + 3bc + c².

use crate::clock::Contender;
use crate::pari::{Pari, Value};
use crate::parts::root::find_root;
use inside_euclid::{Error, Representation, Root, fast, represent, represent_with_root};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

/// `fast::represent`, and `qfbsolve` given p alone and given that p is prime.
pub fn peers<'a>(pari: &'a Pari, primes: &'a [BigUint]) -> Vec<Contender<'a>> {
    vec![
        ours("fast", primes, fast::represent),
        theirs("PARI", pari, primes, |p| p.to_string()),
        theirs("PARI, told", pari, primes, |p| {
            format!("[{p}, Mat([{p}, 1])]")
        }),
    ]
}

/// Algorithm 1 with one more refinement at each stage.
pub fn stages(primes: &[BigUint]) -> Vec<Contender<'_>> {
    vec![
        ours("plain", primes, |p| represent(p.clone())),
        ours("Montgomery's method", primes, plain_euclid::<false>),
        ours("The root from the test", primes, plain_euclid::<true>),
        ours("Lehmer's method", primes, fast::represent),
    ]
}

fn plain_euclid<const SHARE: bool>(p: &BigUint) -> Result<Representation, Error> {
    represent_with_root(&Root::new(p.clone(), find_root::<SHARE>(p, u32::MAX)?)?)
}

fn represents(x: &BigInt, y: &BigInt, p: &BigUint) -> bool {
    x * x + 3 * x * y + y * y == p.clone().into()
}

fn ours<'a>(
    name: &'static str,
    primes: &'a [BigUint],
    solve: fn(&BigUint) -> Result<Representation, Error>,
) -> Contender<'a> {
    let is_right = |i: usize, pair: Result<Representation, Error>| {
        pair.is_ok_and(|Representation { b, c, .. }| {
            b > c && c.is_positive() && represents(&b, &c, &primes[i])
        })
    };
    Contender::new(name, primes, move |p| solve(p), is_right)
}

/// PARI does not promise b > c > 0, so any solution counts.
fn theirs<'a>(
    name: &'static str,
    pari: &'a Pari,
    primes: &'a [BigUint],
    argument: fn(&BigUint) -> String,
) -> Contender<'a> {
    let form = pari.read("Qfb(1, 3, 1)");
    let inputs = primes.iter().map(|p| pari.read(&argument(p)));
    let is_right = |i: usize, answer: Value| {
        let pair = answer.pair();
        pair.is_some_and(|(x, y)| represents(&x, &y, &primes[i]))
    };
    Contender::new(name, inputs, move |p| pari.solve(&form, p), is_right)
}
