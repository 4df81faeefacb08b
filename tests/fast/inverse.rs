//! `fast::inverse`. The gcd in its error comes from the remainder at which it
//! stopped, so equal errors show that it stopped in the right place too.

use crate::{awkward, seeded, two_to};
use inside_euclid::{BigInt, BigUint, fast, inverse};
use proptest::prelude::*;

#[track_caller]
fn agrees(m: &BigUint, n: &BigUint) {
    let plain = inverse(m.clone(), n.clone());
    assert_eq!(fast::inverse(m, n).map(BigInt::from), plain, "{m} mod {n}");
}

/// The pair (m, n) for which n/m has these quotients.
fn from_quotients(quotients: &[BigUint]) -> (BigUint, BigUint) {
    let start = (BigUint::ZERO, BigUint::from(1u8));
    let step = |(m, n): (BigUint, BigUint), q| (n.clone(), q * n + m);
    quotients.iter().rev().fold(start, step)
}

#[test]
fn every_small_pair() {
    for n in 0..100u8 {
        for m in 0..=2 * n + 1 {
            agrees(&m.into(), &n.into());
        }
    }
}

#[test]
fn moduli_beside_a_limb_boundary_with_extreme_residues() {
    let boundaries = [32, 64, 128].into_iter().flat_map(|at| at - 1..=at + 1);
    for bits in boundaries.chain([16, 48, 96, 192, 640, 704]) {
        for n in (0..7u8).map(|offset| two_to(bits) + offset - 3u8) {
            for k in [0u32, 1, 2, 3, 5, 65537] {
                for start in [BigUint::ZERO, &n / 2u8, &n / 3u8, n.sqrt()] {
                    agrees(&(start + k), &n);
                }
                agrees(&(&n * 2u8 - k), &n);
            }
        }
    }
}

#[test]
fn fibonacci_pairs_and_their_multiples() {
    let (mut m, mut n) = (BigUint::from(1u8), BigUint::from(2u8));
    for _ in 0..400 {
        agrees(&m, &n);
        agrees(&(&m * 2u8), &(&n * 2u8));
        (m, n) = (n.clone(), m + n);
    }
}

#[test]
fn moduli_on_both_sides_of_each_change_of_method() {
    for limbs in [9, 10, 16, 17, 35, 127, 128] {
        let top = two_to(64 * limbs as usize - 1);
        let n = BigUint::from(3u8).pow(40 * limbs) % &top + top;
        let m = BigUint::from(7u8).pow(30 * limbs) % &n;
        agrees(&m, &n);
        agrees(&(m * 6u8), &(n * 15u8));
    }
}

#[test]
fn residues_on_both_sides_of_the_exchange_of_roles() {
    for bits in [32, 33, 64, 65, 100, 128, 129, 130, 256, 1000] {
        let n = BigUint::from(3u8).pow(bits as u32) % two_to(bits - 1) + two_to(bits - 1);
        let half = bits / 2;
        for m_bits in [2, 31, 32, 33, 63, 64, 65, half - 1, half, half + 1] {
            let top = two_to(m_bits - 1);
            for m in [&top * 2u8 - 1u8, &top + 1u8, top] {
                // The last three leave 0, 1 and −1 modulo m.
                let multiple = &n / &m * &m + &m;
                for n in [&n, &multiple, &(&multiple + 1u8), &(&multiple - 1u8)] {
                    agrees(&m, n);
                    agrees(&(&m + n * 3u8), n);
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn short_residues(m in awkward(3), n in awkward(12), factor in awkward(1)) {
        agrees(&m, &n);
        agrees(&(m * &factor), &(n * &factor));
    }

    #[test]
    fn single_words(m: u64, n: u64, m_shift in 0..64u32, n_shift in 0..64u32) {
        agrees(&m.into(), &n.into());
        agrees(&(m >> m_shift).into(), &(n >> n_shift).into());
    }

    #[test]
    fn awkward_limbs(m in awkward(6), n in awkward(6)) {
        agrees(&m, &n);
    }

    #[test]
    fn common_factors(m in awkward(3), n in awkward(3), factor in awkward(2)) {
        agrees(&(m * &factor), &(n * &factor));
    }

    /// The quotients at the end decide how near the last remainders lie to n.
    #[test]
    fn quotients_of_every_size(
        sizes in proptest::collection::vec((prop_oneof![3 => 0..3usize, 1 => 0..140usize], 0..3u8), 1..12),
    ) {
        let quotient = |&(bits, offset): &(usize, u8)| (two_to(bits) + offset - 1u8).max(1u8.into());
        let (m, n) = from_quotients(&sizes.iter().map(quotient).collect::<Vec<_>>());
        agrees(&m, &n);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    /// From 12 limbs on, the rounds look ahead of the passes.
    #[test]
    fn long_awkward_pairs(m in awkward(30), n in awkward(30), gap in awkward(20)) {
        agrees(&m, &n);
        agrees(&n, &(&n + gap));
    }

    #[test]
    fn long_runs_with_a_few_huge_quotients(
        sizes in proptest::collection::vec(prop_oneof![30 => 0..3usize, 1 => 25..70usize], 300..600),
    ) {
        let (m, n) = from_quotients(&sizes.into_iter().map(two_to).collect::<Vec<_>>());
        agrees(&m, &n);
    }
}
