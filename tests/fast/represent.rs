//! `fast::represent`, and through its errors the primality test.
//!
//! Pseudoprimes are in `library/primes.rs`.

use crate::{awkward, seeded, two_to};
use inside_euclid::{BigUint, fast, is_prime, represent};
use proptest::prelude::*;

#[track_caller]
fn agrees(p: &BigUint) {
    assert_eq!(fast::represent(p), represent(p.clone()), "{p}");
}

/// The primes among `first`, `first` + `step`, …
fn primes(first: BigUint, step: BigUint) -> impl Iterator<Item = BigUint> {
    let numbers = std::iter::successors(Some(first), move |n| Some(n + &step));
    numbers.filter(|n| is_prime(n.clone()))
}

#[test]
fn every_small_number() {
    (0..12_000u32).for_each(|p| agrees(&p.into()));
}

#[test]
fn primes_on_both_sides_of_a_limb_boundary() {
    for bits in [32, 64, 128, 192, 256, 448] {
        let below = (1u32..).map(|k| two_to(bits) - k);
        let below = below.filter(|n| is_prime(n.clone())).take(6);
        let above = primes(two_to(bits) + 1u8, 2u8.into()).take(6);
        below.chain(above).for_each(|p| agrees(&p));
    }
}

#[test]
fn primes_with_a_high_power_of_two_or_five_beside_them() {
    for step in [two_to(50), two_to(130), BigUint::from(5u8).pow(40) * 2u8] {
        for first in [&step + 1u8, &step - 1u8] {
            let found = primes(first, step.clone());
            found.take(12).for_each(|p| agrees(&p));
        }
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn awkward_numbers_and_the_next_prime(n in awkward(5)) {
        agrees(&n);
        agrees(&primes(n, 1u8.into()).next().unwrap());
    }
}
