//! The two runs, continuants, and Lemmas 2, 3 and 4.

use super::case::{Cases, Check, Search, big, same, same_list, same_run};
use super::oracle::{Division, divide, euler, gcd, pairs, sign, units};
use super::{Claim, Expected::Holds};
use crate::{Bezout, Continuants, Parity, Trace, continuant, continuant_matrix, convergents};
use crate::{ea, ea_with, lemma2, lemma3, lemma4, steps};

const EVERY_RUN: &str = "1 ≤ u, v ≤ N, both δ";

/// Checks each EA(u, v, δ) whose larger input is n, as made by the library and in words.
fn each_run(n: i128, cases: &mut Cases, check: fn(&Trace, &Division) -> Check) -> Search {
    for (u, v) in pairs(n) {
        for (delta, parity) in [(0, Parity::Even), (1, Parity::Odd)] {
            cases.check(&[("u", u), ("v", v), ("δ", delta)], || {
                let run = divide(u, v, Some(delta));
                same("the parity", run.q.len() as i128 % 2, delta)?;
                check(&ea_with(u, v, parity)?, &run)
            })?;
        }
    }
    Ok(())
}

pub const PARITY: Claim = Claim {
    id: "parity",
    title: "The standard and modified runs",
    statement: "Splitting the last quotient q into q − 1 and 1 gives a run of the other parity, with the same gcd.",
    functions: &["ea", "ea_with", "steps"],
    expected: Holds,
    range: EVERY_RUN,
    default_bound: 100,
    check: |n, cases| {
        each_run(n, cases, |trace, run| {
            let (u, v) = (run.r[0], run.r[1]);
            same_run(trace, run)?;
            same("the gcd", trace.gcd(), gcd(u, v).into())?;
            let standard = divide(u, v, None);
            same("modified", trace.is_modified(), run.q != standard.q)?;
            if trace.is_modified() {
                return same("the steps", run.q.len(), standard.q.len() + 1);
            }
            same_run(&ea(u, v)?, &standard)?;
            let one_by_one: Vec<_> = steps(u, v)?.collect();
            same("the steps", one_by_one, trace.steps().collect())
        })
    },
};

pub const CONTINUANTS: Claim = Claim {
    id: "continuants",
    title: "Continuants",
    statement: "Continuants obey both recurrences, symmetry, splitting, and the matrix form with determinant ±1; their ratios are the convergents.",
    functions: &[
        "continuant",
        "Continuants",
        "continuant_matrix",
        "convergents",
    ],
    expected: Holds,
    range: "sequences with 2 ≤ K ≤ N",
    default_bound: 100,
    check: |u, cases| {
        // Each sequence of positive integers is one of the two expansions of one fraction.
        for (v, delta) in units(u).flat_map(|v| [(v, 0), (v, 1)]) {
            let q = divide(u, v, Some(delta)).q;
            cases.check(&[("u", u), ("v", v), ("δ", delta)], || {
                same("K", continuant(big(&q)), u.into())?;
                identities(&q)?;
                matrix_and_convergents(&q)
            })?;
        }
        Ok(())
    },
};

fn identities(q: &[i128]) -> Check {
    let (k, s) = (Continuants::new(big(q)), q.len() as isize);
    for (i, j) in (1..=s).flat_map(|i| (i..=s).map(move |j| (i, j))) {
        let part = &q[i as usize - 1..j as usize];
        let (first, last) = (part[0], part[part.len() - 1]);
        let ways = [
            k.q(i, j)?,
            first * k.q(i + 1, j)? + k.q(i + 2, j)?,
            last * k.q(i, j - 1)? + k.q(i, j - 2)?,
            continuant(part.iter().rev().copied()),
        ];
        let wanted = [euler(part); 4];
        same_list("K(i, j), its recurrences and its reverse", &ways, &wanted)?;
    }
    for j in 0..=s {
        let split = k.q(1, j)? * k.q(j + 1, s)? + k.q(1, j - 1)? * k.q(j + 2, s)?;
        same("the split continuant", split, euler(q).into())?;
    }
    Ok(())
}

fn matrix_and_convergents(q: &[i128]) -> Check {
    let s = q.len();
    let inner = q.get(1..s - 1).map_or(0, euler);
    let matrix = continuant_matrix(big(q));
    let entries = [euler(q), euler(&q[..s - 1]), euler(&q[1..]), inner];
    same_list("the matrix", matrix.as_flattened(), &entries)?;
    let [[a, b], [c, d]] = matrix;
    same("the determinant", a * d - b * c, sign(s as i128).into())?;
    let fractions = (1..=s).map(|i| (euler(&q[..i]).into(), euler(&q[1..i]).into()));
    same("the convergents", convergents(big(q)), fractions.collect())
}

pub const LEMMA_2: Claim = Claim {
    id: "lemma-2",
    title: "Remainders are continuants",
    statement: "The remainder rᵢ is gcd(u, v) times the continuant of qᵢ₊₂, …, qₛ.",
    functions: &["lemma2"],
    expected: Holds,
    range: EVERY_RUN,
    default_bound: 100,
    check: |n, cases| {
        each_run(n, cases, |_, run| {
            same_run(&lemma2(big(&run.q), gcd(run.r[0], run.r[1]))?, run)
        })
    },
};

pub const LEMMA_3: Claim = Claim {
    id: "lemma-3",
    title: "Remainders are multiples of v",
    statement: "vβᵢ ≡ (−1)ⁱrᵢ (mod u) for −1 ≤ i ≤ s.",
    functions: &["lemma3", "Bezout"],
    expected: Holds,
    range: EVERY_RUN,
    default_bound: 100,
    check: |n, cases| {
        each_run(n, cases, |trace, run| {
            let beta: Vec<_> = (0..=run.q.len()).map(|i| euler(&run.q[..i])).collect();
            same_list("β₀, …, βₛ", &Bezout::new(trace).values()[1..], &beta)?;
            let residues: Vec<_> = run.r.iter().map(|r| r % run.r[0]).collect();
            same_list("(−1)ⁱvβᵢ modulo u", &lemma3(trace), &residues)
        })
    },
};

pub const LEMMA_4: Claim = Claim {
    id: "lemma-4",
    title: "Each step remembers u",
    statement: "u = βᵢrᵢ₋₁ + βᵢ₋₁rᵢ for 0 ≤ i ≤ s.",
    functions: &["lemma4", "Bezout"],
    expected: Holds,
    range: EVERY_RUN,
    default_bound: 100,
    check: |n, cases| {
        each_run(n, cases, |trace, run| {
            let each_u = vec![run.r[0]; run.q.len() + 1];
            same_list("βᵢrᵢ₋₁ + βᵢ₋₁rᵢ", &lemma4(trace), &each_u)
        })
    },
};
