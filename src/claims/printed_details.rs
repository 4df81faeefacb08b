//! Single sentences of the preprint, read to the letter. None of them affects a result.

use super::case::{Cases, Check, Search, require};
use super::inversion::each_scaled;
use super::oracle::{divide, factors, middle, representations, roots, units};
use super::{Claim, Expected::FalseAsPrinted};
use crate::{Bezout, GoldenInt, Parity, Step, Trace, ea, ea_with, inverse_run, seysen_run, steps};
use num_integer::Integer;

pub const MODIFIED_STEP: Claim = Claim {
    id: "printed-modified-step",
    title: "The modified last step: a misprinted index",
    statement: "The modified run has the step rₛ₋₂ = (qₛ₋₁ − 1)rₛ₋₁ + rₛ₋₁.",
    functions: &["ea"],
    expected: FalseAsPrinted,
    range: "v < u ≤ N, s ≥ 2",
    default_bound: 100,
    check: |u, cases| {
        for v in (1..u).filter(|v| u % v != 0) {
            cases.check(&[("u", u), ("v", v)], || {
                let run = ea(u, v)?;
                let (left, q, r) = (run.r(run.s() - 2)?, run.q(run.s() - 1)?, run.gcd());
                require(left == (&q - 1) * &r + &r, || {
                    format!("{left} is not ({q} − 1)·{r} + {r}")
                })
            })?;
        }
        Ok(())
    },
};

pub const BEZOUT_INCREASE: Claim = Claim {
    id: "printed-bezout-increase",
    title: "Proofs of Theorems 2 and 3: an equality at the start",
    statement: "In EA(b, c), βᵢ₋₁ < βᵢ for 0 ≤ i ≤ s. (Only i = 1 can fail.)",
    functions: &["Bezout"],
    expected: FalseAsPrinted,
    range: "coprime 1 < c < b ≤ N",
    default_bound: 100,
    check: |b, cases| {
        for c in units(b).skip(1) {
            cases.check(&[("b", b), ("c", c)], || {
                let bezout = Bezout::new(&ea(b, c)?);
                let beta = bezout.values();
                require(beta.is_sorted_by(|x, y| x < y), || {
                    format!("the coefficients are {beta:?}")
                })
            })?;
        }
        Ok(())
    },
};

/// Checks each EA(u, v, 1) of Theorem 1 that has at least `least` as its s.
fn each_root(
    u: i128,
    cases: &mut Cases,
    least: usize,
    check: fn(&Trace, isize) -> Check,
) -> Search {
    for v in roots(1, -1, u) {
        if divide(u, v, Some(1)).q.len() / 2 >= least {
            cases.check(&[("u", u), ("v", v)], || {
                let run = ea_with(u, v, Parity::Odd)?;
                check(&run, run.s() / 2)
            })?;
        }
    }
    Ok(())
}

pub const REMAINDERS_DECREASE: Claim = Claim {
    id: "printed-remainders-decrease",
    title: "Proof of Theorem 1: a misprinted inequality",
    statement: "In the 2s + 1 steps of EA(u, v, 1), rₛ > rₛ₊₁. (The proof has already allowed for the one case of equality.)",
    functions: &["ea_with"],
    expected: FalseAsPrinted,
    range: "u ≤ N, every root v",
    default_bound: 100,
    check: |u, cases| {
        each_root(u, cases, 1, |run, s| {
            let (r, next) = (run.r(s)?, run.r(s + 1)?);
            require(r > next, || format!("rₛ = {r} and rₛ₊₁ = {next}"))
        })
    },
};

pub const STEP_NUMBER: Claim = Claim {
    id: "printed-step-number",
    title: "Proof of Theorem 1: a misprinted step number",
    statement: "For 1 ≤ i < s, step 2s − i + 1 of EA(u, v, 1) has the dividend r₂ₛ₋ᵢ.",
    functions: &["ea_with"],
    expected: FalseAsPrinted,
    range: "u ≤ N, every root v, s ≥ 2",
    default_bound: 100,
    check: |u, cases| {
        each_root(u, cases, 2, |run, s| {
            let second_half = |step: &Step| (s + 2..=2 * s).contains(&step.index);
            for step in run.steps().filter(second_half) {
                let (number, i) = (step.index, 2 * s + 1 - step.index);
                let r = run.r(2 * s - i)?;
                require(step.dividend == r, || {
                    format!("step {number} is {step}, but r₂ₛ₋ᵢ = {r}")
                })?;
            }
            Ok(())
        })
    },
};

/// ε⁰, ε¹, ε², …, where ε = 1 + φ.
fn powers_of_epsilon() -> impl Iterator<Item = GoldenInt> {
    std::iter::successors(Some(GoldenInt::new(1, 0)), |x| {
        Some(x * &GoldenInt::new(1, 1))
    })
}

pub const UNIT_RING: Claim = Claim {
    id: "printed-unit-ring",
    title: "Proof of Lemma 1: a misprinted ring",
    statement: "The powers of ε = (3 + √5)/2 lie in Z[√5]. (The rest of the proof works in the right ring.)",
    functions: &["GoldenInt"],
    expected: FalseAsPrinted,
    range: "εⁿ for 1 ≤ n ≤ N",
    default_bound: 100,
    check: |n, cases| {
        for GoldenInt { x, y } in powers_of_epsilon().skip(n as usize).take(1) {
            cases.check(&[("n", n)], || {
                require(y.is_even(), || format!("εⁿ = ({} + {y}√5)/2", 2 * x + &y))
            })?;
        }
        Ok(())
    },
};

pub const UNIT_GROUP: Claim = Claim {
    id: "printed-unit-group",
    title: "Proof of Lemma 1: the same sentence, read to the letter",
    statement: "Every unit x + yφ of norm 1 is a power of ε. (This is true up to sign, and the proof goes on to allow both signs.)",
    functions: &["GoldenInt"],
    expected: FalseAsPrinted,
    range: "x and y of size at most N",
    default_bound: 100,
    check: |n, cases| {
        let edge = (-n..n).flat_map(|t| [(n, t), (-t, n), (-n, -t), (t, -n)]);
        let mut units: Vec<_> = edge.filter(|(x, y)| x * x + x * y - y * y == 1).collect();
        units.sort_by_key(|&(x, y)| (y.abs(), -x));
        for (x, y) in units {
            cases.check(&[("x", x), ("y", y)], || {
                // The conjugate of a power of ε is its reciprocal.
                let unit = GoldenInt::new(x, y);
                let mut powers = powers_of_epsilon().take_while(|power| power.y <= n.into());
                let found = powers.any(|power| power == unit || power.conjugate() == unit);
                require(found, || format!("{unit} has norm 1 and is no power of ε"))
            })?;
        }
        Ok(())
    },
};

pub const THIRD_STEP: Claim = Claim {
    id: "printed-third-step",
    title: "Proof of Algorithm 2: the modulus 1",
    statement: "If m > n, the third step of EA(n², mn + 1) divides n² by (m mod n)n + 1. (Only n = 1 fails.)",
    functions: &["steps"],
    expected: FalseAsPrinted,
    range: "coprime n < m ≤ N",
    default_bound: 100,
    check: |m, cases| {
        for n in units(m) {
            cases.check(&[("m", m), ("n", n)], || {
                let run: Vec<_> = steps(n * n, m * n + 1)?.collect();
                require(run.len() >= 3, || {
                    format!("the run has only {} steps", run.len())
                })?;
                let holds =
                    run[2].dividend == (n * n).into() && run[2].divisor == (m % n * n + 1).into();
                require(holds, || format!("the third step is {}", run[2]))
            })?;
        }
        Ok(())
    },
};

pub const FIVE: Claim = Claim {
    id: "printed-five",
    title: "Introduction, read to the letter: the prime 5",
    statement: "A prime of the form x² + 3xy + y² has such a representation with x > y > 0. (The algorithm itself excludes the one exception.)",
    functions: &[],
    expected: FalseAsPrinted,
    range: "primes p ≤ N of the form",
    default_bound: 100,
    check: |p, cases| {
        let mut pairs = (1..=p.isqrt()).flat_map(|x| (1..=x).map(move |y| (x, y)));
        match pairs.find(|(x, y)| x * x + 3 * x * y + y * y == p) {
            Some((x, y)) if factors(p) == [p] => cases.check(&[("p", p)], || {
                require(!representations(3, p).is_empty(), || {
                    format!("x = {x}, y = {y} represents it, but no x > y > 0 does")
                })
            }),
            _ => Ok(()),
        }
    },
};

pub const SYMMETRY: Claim = Claim {
    id: "printed-symmetry",
    title: "Introduction, read to the letter: which run is symmetric",
    statement: "If u divides v² + v − 1, the quotients are symmetric outside the middle. (We try the standard run EA(u, v), with a middle of at most three. Theorem 1 itself names the right run.)",
    functions: &[],
    expected: FalseAsPrinted,
    range: "u ≤ N, every root v",
    default_bound: 100,
    check: |u, cases| {
        for v in roots(1, -1, u) {
            let q = divide(u, v, None).q;
            cases.check(&[("u", u), ("v", v)], || {
                require(middle(&q).1.len() <= 3, || {
                    format!("the quotients are {q:?}")
                })
            })?;
        }
        Ok(())
    },
};

pub const HALF_SIZE: Claim = Claim {
    id: "printed-half-size",
    title: "Introduction, read to the letter: half the size",
    statement: "Each input of Algorithm 2 is less than half of Seysen's. (It is never more than half.)",
    functions: &["inverse_run", "seysen_run"],
    expected: FalseAsPrinted,
    range: "fn ≤ N, f > 2n, m < n",
    default_bound: 100,
    check: |u, cases| each_scaled(u, cases, |n, f| f > 2 * n, less_than_half),
};

fn less_than_half(m: i128, n: i128, f: i128) -> Check {
    let (small, large) = (inverse_run(m, n)?.trace, seysen_run(m, n, f)?.trace);
    let ((a, b), (c, d)) = ((small.u(), small.v()), (large.u(), large.v()));
    require(2 * &a < c && 2 * &b < d, || {
        format!("the inputs are ({a}, {b}) and ({c}, {d})")
    })
}
