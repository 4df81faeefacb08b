//! Known values, and inputs of the kinds that have broken other libraries.

use crate::{Outcome, big, two_to};
use inside_euclid::*;
use num_integer::Integer;

#[test]
fn reference_representations() -> Outcome {
    let known: [(u64, u64, u64); 3] = [
        (9_999_999_929, 86_495, 9_368),
        ((1 << 61) - 1, 1_280_631_507, 166_123_493),
        (0xffff_ffff_0000_0001, 3_021_094_343, 932_377_872),
    ];
    for (p, b, c) in known {
        for pair in [represent(p)?, lemma1(p)?] {
            assert_eq!([pair.value(), pair.b, pair.c], *big([p, b, c]));
        }
    }
    assert_eq!(reduce(-1, 4)?.to_string(), "1² + 3·1·1 + 1²");
    Ok(())
}

#[test]
fn the_root_found_is_the_smaller_one() -> Outcome {
    // The last two have p − 1 and p + 1 divisible by a high power of 2.
    let large = [(two_to(189) * 3) + 1, two_to(521) - 1];
    let small = big((7..3000).filter(|&p| is_prime(p)));
    for p in small.into_iter().chain(large) {
        match find_root(p.clone()) {
            Ok(root) => assert!(root.v() < root.other().v() && root.u() == p),
            Err(error) => assert!([2, 3].map(BigInt::from).contains(&(&p % 5)), "{error}"),
        }
    }
    Ok(())
}

#[test]
fn roots_lift_to_high_prime_powers() -> Outcome {
    for exponent in 1..=18 {
        let primes = [vec![11; exponent], vec![5, 19, 19, 19, 29]].concat();
        assert_eq!(all_roots(primes.clone())?.len(), 8);
        let u: BigInt = big(primes.clone()).iter().product();
        let pairs = all_representations(primes)?;
        assert!(pairs.len() == 4 && pairs.iter().all(|pair| pair.value() == u));
    }
    assert_eq!(all_roots([5])?, [Root::new(5, 2)?]);
    assert_eq!(all_representations([5])?, []);
    Ok(())
}

#[test]
fn seysens_rule_stops_at_the_first_small_remainder_for_any_f() -> Outcome {
    for (n, f) in (1..12).flat_map(|n| (1..25).map(move |f| (n, f))) {
        for m in 0..n {
            let run = seysen_run(m, n, f)?;
            let mut numbered = (0..).zip(&run.trace.remainders()[1..]);
            let first = numbered.find(|(_, r)| **r < (f + n).into());
            assert_eq!(Some((run.stop, &run.remainder)), first);
        }
    }
    Ok(())
}

#[test]
fn a_form_is_represented_truly_or_not_at_all() {
    for (k, u) in (0..30_i32).flat_map(|k| (2..150).map(move |u| (k, u))) {
        for w in (-u..u).filter(|w| (w * w + k * w + 1) % u == 0) {
            if let Ok((b, c)) = represent_form(k, u, w) {
                assert!(b > c && c > 0.into() && &b * &b + k * &b * &c + &c * &c == u.into());
            }
        }
    }
}

/// The inverse of m modulo n by each method that takes any m and any n > 0.
fn inverses(m: impl Into<BigInt>, n: impl Into<BigInt>) -> Result<BigInt, Error> {
    let (m, n) = (m.into(), n.into());
    let found = inverse(m.clone(), n.clone());
    let run = inverse_run(m.clone(), n.clone());
    assert_eq!(run.map(|run| run.remainder), found);
    if n > 1.into() {
        assert_eq!(scaled_inverse(m.clone(), n.clone(), &n - 1), found);
        assert_eq!(seysen(m, n.clone(), 3 * &n).map(|x| x.mod_floor(&n)), found);
    }
    found
}

#[test]
fn negative_and_unreduced_numbers_have_the_least_inverse() {
    for (m, n, answer) in [(-2, 5, 2), (-1, 7, 6), (-486, 217, 121), (0, 1, 0)] {
        for shift in [BigInt::ZERO, two_to(130), -two_to(130)] {
            assert_eq!(inverses(m + shift * n, n), Ok(answer.into()));
        }
    }
}

#[test]
fn no_machine_type_overflows() {
    assert_eq!(inverses(3_u8, 251_u8), Ok(84.into()));
    assert_eq!(inverses(65_537, 696_807_540), Ok(363_102_893.into()));
    for n in big([u32::MAX.into(), u64::MAX.into(), u128::MAX]) {
        assert_eq!(inverses(&n - 1, n.clone()), Ok(n - 1));
    }
    assert_eq!(inverses(i128::MIN, i128::MAX), Ok((i128::MAX - 1).into()));
}

#[test]
fn no_inverse_is_an_error_with_the_gcd() {
    for (m, n) in [(4, 10), (0, 7), (-4, 10), (14, 7), (-7, 7), (6, 9)] {
        for scale in [1.into(), two_to(100) + 1] {
            let [a, b, gcd]: [BigInt; 3] = [m, n, m.gcd(&n)].map(|x: i32| x * &scale);
            let found = inverses(a.clone(), b.clone());
            assert_eq!(found, Err(Error::NotCoprime { a, b, gcd }));
        }
    }
}

#[test]
fn a_modulus_below_one_is_an_error() {
    for n in [0.into(), (-1).into(), (-7).into(), -two_to(100)] {
        let mut found = (-1..=3).map(|m| inverses(m, n.clone()));
        assert!(found.all(|found| matches!(found, Err(Error::TooSmall { .. }))));
    }
}

#[test]
fn equal_values_hash_alike() -> Outcome {
    let values = |p: u32, v: u32| -> Result<_, Error> {
        let (run, root, golden) = (ea(p, v)?, Root::new(p, v)?, GoldenInt::new(p, v));
        Ok((Bezout::new(&run), run, root, represent(p)?, golden))
    };
    let set = std::collections::HashSet::from([values(61, 17)?, values(61, 17)?, values(11, 3)?]);
    assert_eq!(set.len(), 2);
    Ok(())
}

#[test]
fn golden_operators_take_owned_values() {
    let (a, b) = (|| GoldenInt::new(3, -2), || GoldenInt::new(5, 7));
    let [x, y] = [&a(), &b()];
    assert_eq!([a() + b(), a() + y, x + b()], [x + y, x + y, x + y]);
    assert_eq!([a() - b(), a() - y, x - b()], [x - y, x - y, x - y]);
    assert_eq!([a() * b(), a() * y, x * b()], [x * y, x * y, x * y]);
    assert_eq!(-a(), -x);
}
