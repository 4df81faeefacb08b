//! Lemma 5 and the four theorems.

use super::case::{Cases, Check, Search, big, fail, same, same_list, same_run};
use super::oracle::{divide, folded, gcd, middle, roots, sign, square_free_form, units};
use super::{Claim, Expected::Holds};
use crate::{Coprime, Core, Error, Pattern, Root, Sign};
use crate::{Trace, theorem1, theorem2, theorem3, theorem4};

pub const LEMMA_5: Claim = Claim {
    id: "lemma-5",
    title: "End-symmetric patterns",
    statement: "If u divides v² + v − 1, v² + 3v + 1, or (v ± 1)² with 1 < v < u − 1, the quotients are symmetric outside a middle of known shape.",
    functions: &["Pattern", "Core"],
    expected: Holds,
    range: "u ≤ N, every root v",
    default_bound: 2_000,
    check: |u, cases| {
        let with = |k, l| roots(k, l, u).into_iter().map(move |v| (v, k));
        let inner = folded(u).into_iter().filter(|&(v, _)| 1 < v && v < u - 1);
        let squares = inner.map(|(v, delta)| (v, 2 * sign(delta)));
        for (v, k) in with(1, -1).chain(with(3, 1)).chain(squares) {
            let q = divide(u, v, Some(i128::from(k == 1))).q;
            cases.check(&[("u", u), ("v", v), ("k", k)], || fits(&q, k))?;
        }
        Ok(())
    },
};

/// Whether these are quotients of the shape that a root of v² + kv ± 1 should give.
fn fits(q: &[i128], k: i128) -> Check {
    let (ends, middle) = middle(q);
    let gap = k * sign(ends as i128); // k(−1)^(ℓ + 1), since the middle begins at ℓ = ends + 1
    let folded = |h: i128, x: i128| Core::Folded {
        h: h.into(),
        x: x.into(),
    };
    let core = match (k, middle) {
        (1, &[x, 1, y]) if x - y == gap => Core::One { h: x.min(y).into() },
        (3, &[x, y]) if x - y == gap => Core::Three { h: x.min(y).into() },
        (2 | -2, &[x, y]) if x - y == gap => Core::Two { h: x.min(y).into() },
        (2 | -2, &[larger, x, 1, h]) if larger == h + 1 && gap > 0 => folded(h, x),
        (2 | -2, &[h, 1, x, larger]) if larger == h + 1 && gap < 0 => folded(h, x),
        _ => return fail(format!("the quotients {q:?} have the wrong middle")),
    };
    let pattern = Pattern::new(big(&q[..ends]), core, gap < 0)?;
    same_list("the pattern, built", &pattern.quotients(), q)?;
    same("the pattern, parsed", Pattern::parse(&big(q))?, pattern)
}

pub const THEOREM_1: Claim = Claim {
    id: "theorem-1",
    title: "From v to v − 1",
    statement: "If u divides v² + v − 1, then EA(u, v − 1, 0) is one step shorter than EA(u, v, 1), and its remainders are sums and differences of that run's.",
    functions: &["theorem1", "Root"],
    expected: Holds,
    range: "u ≤ N, every root v",
    default_bound: 5_000,
    check: |u, cases| {
        for v in roots(1, -1, u) {
            cases.check(&[("u", u), ("v", v)], || {
                let built = theorem1(&Root::new(u, v)?)?;
                let steps = divide(u, v, Some(1)).q.len();
                same("the steps", built.quotients().len() + 1, steps)?;
                same_run(&built, &divide(u, v - 1, Some(0)))
            })?;
        }
        Ok(())
    },
};

/// Compares what `build` predicts with EA(ab², abc ± 1, 0), for each c and sign.
fn each_fold(
    (a, b): (i128, i128),
    cases: &mut Cases,
    build: impl Fn(&Coprime, Sign) -> Result<Trace, Error>,
) -> Search {
    for c in units(b) {
        for (sign, sigma) in [(Sign::Plus, 1), (Sign::Minus, -1)] {
            cases.check(&[("a", a), ("b", b), ("c", c), ("σ", sigma)], || {
                let run = divide(a * b * b, a * b * c + sigma, Some(0));
                let steps = 2 * divide(b, c, None).q.len() + if a > 1 { 2 } else { 0 };
                same("the steps", run.q.len(), steps)?;
                same_run(&build(&Coprime::new(b, c)?, sign)?, &run)
            })?;
        }
    }
    Ok(())
}

pub const THEOREM_2: Claim = Claim {
    id: "theorem-2",
    title: "Folding a run",
    statement: "For coprime b > c ≥ 1, the 2s steps of EA(b², bc ± 1, 0) are given by the s steps of EA(b, c).",
    functions: &["theorem2", "Coprime"],
    expected: Holds,
    range: "c < b ≤ N, both signs",
    default_bound: 150,
    check: |b, cases| each_fold((1, b), cases, theorem2),
};

pub const THEOREM_3: Claim = Claim {
    id: "theorem-3",
    title: "Folding with a factor",
    statement: "For a ≥ 2 and coprime b > c ≥ 1, the 2s + 2 steps of EA(ab², abc ± 1, 0) are given by the s steps of EA(b, c).",
    functions: &["theorem3", "Coprime"],
    expected: Holds,
    range: "ab² ≤ N, c < b, both signs",
    default_bound: 5_000,
    check: |u, cases| {
        for b in (2..=(u / 2).isqrt()).filter(|b| u % (b * b) == 0) {
            let a = u / (b * b);
            each_fold((a, b), cases, |pair, sign| theorem3(a, pair, sign))?;
        }
        Ok(())
    },
};

pub const THEOREM_4: Claim = Claim {
    id: "theorem-4",
    title: "Which pattern appears",
    statement: "If u divides (v − σ)² with σ = ±1, one gcd gives u = Ab² and v = Abc + σ, and A, σ and EA(b, c) give the quotients of EA(u, v, 0).",
    functions: &["theorem4", "Folding"],
    expected: Holds,
    range: "u ≤ N, every root v and σ",
    default_bound: 2_000,
    check: |u, cases| {
        for (v, delta) in folded(u) {
            cases.check(&[("u", u), ("v", v), ("δ", delta)], || {
                let mut foldings = theorem4(u, v)?;
                foldings.retain(|fold| i128::from(fold.delta()) == delta);
                same("the foldings with this δ", foldings.len(), 1)?;
                let fold = foldings.remove(0);
                let (a, b, c) = square_free_form(u, v, delta);
                let d = gcd(b, c);
                let wanted = [a * d * d, b / d, c / d];
                same_list("A, b, c", &[fold.a, fold.b, fold.c], &wanted)?;
                same_list("the quotients", &fold.quotients, &divide(u, v, Some(0)).q)
            })?;
        }
        Ok(())
    },
};
