//! What Appendix B asserts for every input, where no sweep of `claims.rs` says the same.
//!
//! Its examples are listings of that page, and the searches that find them are in `claims.rs`.

use crate::{Outcome, big};
use inside_euclid::*;
use num_integer::Integer;

fn pairs(bound: i32) -> impl Iterator<Item = (i32, i32)> {
    (2..=bound).flat_map(|u| (1..u).map(move |v| (u, v)))
}

fn coprime(bound: i32) -> impl Iterator<Item = (i32, i32)> {
    pairs(bound).filter(|(u, v)| u.gcd(v) == 1)
}

/// EA(u, v, 1), for each root of v² + v − 1 modulo each u ≤ 500.
fn runs_of_roots() -> Vec<Trace> {
    let roots = pairs(500).filter(|(u, v)| (v * v + v - 1) % u == 0);
    let runs: Vec<_> = roots
        .flat_map(|(u, v)| ea_with(u, v, Parity::Odd))
        .collect();
    assert!(runs.len() > 100);
    runs
}

#[test]
fn both_signs_fit_only_when_u_divides_4() {
    let twice = pairs(100).filter(|&(u, v)| theorem4(u, v).is_ok_and(|all| all.len() == 2));
    assert_eq!(twice.collect::<Vec<_>>(), [(2, 1), (4, 1), (4, 3)]);
}

#[test]
fn bezout_increase_corrected() -> Outcome {
    for (b, c) in coprime(40) {
        let pair = Coprime::new(b, c)?;
        for (i, beta) in Bezout::new(pair.trace()).values().windows(2).enumerate() {
            assert!(beta[0] <= beta[1]);
            assert_eq!(beta[0] == beta[1], i == 1 && 2 * c > b);
        }
        assert!(2 * c <= b || theorem2(&pair, Sign::Plus)?.is_modified());
    }
    Ok(())
}

#[test]
fn the_middle_remainders_are_equal_only_once() -> Outcome {
    for run in runs_of_roots() {
        let s = run.s() / 2;
        let exception = [run.u(), run.v()] == *big([5, 2]);
        assert_eq!(run.r(s)? == run.r(s + 1)?, exception);
    }
    Ok(())
}

#[test]
fn step_number_corrected() -> Outcome {
    for run in runs_of_roots() {
        let s = run.s() / 2;
        for i in 1..s {
            let step = run
                .steps()
                .find(|step| step.index == 2 * s - i + 2)
                .unwrap();
            assert_eq!(step.dividend, run.r(2 * s - i)?);
            assert_eq!(step.quotient, run.q(i)?);
        }
    }
    Ok(())
}

#[test]
fn third_step_corrected() -> Outcome {
    for (m, n) in coprime(40).filter(|&(_, n)| n > 1) {
        let step = steps(n * n, m * n + 1)?.nth(2).unwrap();
        assert_eq!([step.dividend, step.divisor], *big([n * n, m % n * n + 1]));
    }
    Ok(())
}

#[test]
fn half_size_corrected() -> Outcome {
    for (n, m) in coprime(40) {
        let (small, large) = (inverse_run(m, n)?.trace, seysen_run(m, n, 2 * n + 1)?.trace);
        assert!(2 * small.u() < large.u() && 2 * small.v() <= large.v());
        assert_eq!(2 * small.v() == large.v(), m == 1);
        assert!((1..=2).contains(&(large.u().bits() - small.u().bits())));
    }
    Ok(())
}
