//! The primality test, plain and fast, and the errors that it gives to Algorithm 1.
//!
//! Its two halves have their own tests, beside their code.

use crate::{big, two_to};
use inside_euclid::{BigInt, Error, fast, is_prime, lemma1, represent};

/// Each way to a representation gives this error.
#[track_caller]
fn is_refused(n: &BigInt, error: Error) {
    let mut found = vec![represent(n.clone()), lemma1(n.clone())];
    found.extend(n.to_biguint().map(|n| fast::represent(&n)));
    assert_eq!(found, vec![Err(error); found.len()]);
}

#[track_caller]
fn is_not_prime(n: impl Into<BigInt>) {
    let n = n.into();
    assert!(!is_prime(n.clone()), "{n}");
    is_refused(&n, Error::NotPrime { n: n.clone() });
}

#[test]
fn it_agrees_with_a_sieve() {
    let mut prime = vec![true; 100_000];
    prime[..2].fill(false);
    for p in 2..prime.len() {
        assert_eq!(is_prime(p), prime[p], "{p}");
        for multiple in prime.iter_mut().step_by(p).skip(2) {
            *multiple = false;
        }
    }
}

#[test]
fn strong_pseudoprimes_to_base_two_are_refused() {
    // The first two are squares, for which no Lucas parameter exists.
    let known = [
        1093 * 1093,
        3511 * 3511,
        3_215_031_751_u128,
        2_007_193_456_621,
        3_825_123_056_546_413_051,
        318_665_857_834_031_151_167_461,
        3_317_044_064_679_887_385_961_981,
    ];
    known.into_iter().for_each(is_not_prime);
    // Every composite Mersenne number of prime index is one, and so is every
    // composite Fermat number, and (4ᵖ + 1)/5 for a prime p > 5.
    for p in [29, 37, 59, 67, 71, 101, 131, 193, 257, 331] {
        is_not_prime(two_to(p) - 1);
        is_not_prime((two_to(2 * p) + 1) / 5);
    }
    (5..=11).for_each(|k| is_not_prime(two_to(1 << k) + 1));
}

#[test]
fn no_other_number_is_represented() {
    let composites = [9, 25, 121, 209, 1024, 4181, 27_971, 31_631, 4_588_033];
    (-20..2).chain(composites).for_each(is_not_prime);
    let p: BigInt = two_to(521) - 1;
    for factor in [(-1).into(), 11.into(), two_to(61) - 1, p.clone()] {
        is_not_prime(&p * factor);
    }
    for p in big([2, 3, 7, 13, i128::MAX]) {
        let residue = (&p % 5_u8).try_into().unwrap();
        is_refused(&p.clone(), Error::WrongResidue { p, residue });
    }
    is_refused(&5.into(), Error::Five);
}

#[test]
fn it_finds_the_mersenne_primes() {
    let found: Vec<_> = (0..700).filter(|&k| is_prime(two_to(k) - 1)).collect();
    let known = [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607];
    assert_eq!(found, known);
}
