//! Lemma 1 and Algorithm 1.

use super::case::{Check, same};
use super::oracle::{divide, representations, roots, splits};
use super::{Claim, Expected::Holds};
use crate::{Representation, Root, lemma1, reduce, represent, represent_run, represent_with_root};

/// Whether `found` is the whole list of pairs that a search finds for u.
pub fn same_pairs(found: impl IntoIterator<Item = Representation>, u: i128) -> Check {
    let found: Vec<_> = found.into_iter().map(|pair| (pair.b, pair.c)).collect();
    let wanted = representations(3, u)
        .into_iter()
        .map(|(b, c)| (b.into(), c.into()));
    same("the pairs (b, c)", found, wanted.collect())
}

pub const LEMMA_1: Claim = Claim {
    id: "lemma-1",
    title: "One representation for each prime",
    statement: "A prime p ≡ ±1 (mod 5) is b² + 3bc + c² for exactly one pair b > c > 0, and every other solution reduces to it.",
    functions: &["lemma1", "reduce", "GoldenInt"],
    expected: Holds,
    range: "primes p ≤ N, p ≡ ±1 (mod 5)",
    default_bound: 10_000,
    check: |p, cases| {
        if !splits(p) {
            return Ok(());
        }
        cases.check(&[("p", p)], || {
            same_pairs([lemma1(p)?], p)?;
            // Every solution with |c| ≤ 4√p, from (2b + 3c)² = 4p + 5c².
            for c in -4 * p.isqrt()..=4 * p.isqrt() {
                let x = (4 * p + 5 * c * c).isqrt();
                if x * x == 4 * p + 5 * c * c {
                    same_pairs([reduce((x - 3 * c) / 2, c)?], p)?;
                    same_pairs([reduce((-x - 3 * c) / 2, c)?], p)?;
                }
            }
            Ok(())
        })
    },
};

pub const ALGORITHM_1: Claim = Claim {
    id: "algorithm-1",
    title: "The representation as a remainder",
    statement: "In EA(p, v) the first remainder with 5r² < p is c. Before it stands b if its division has an even number, and b + c if odd.",
    functions: &[
        "represent",
        "represent_with_root",
        "represent_run",
        "find_root",
    ],
    expected: Holds,
    range: "primes p ≤ N, both roots v",
    default_bound: 10_000,
    check: |p, cases| {
        if !splits(p) {
            return Ok(());
        }
        for v in roots(1, -1, p) {
            cases.check(&[("p", p), ("v", v)], || {
                let root = Root::new(p, v)?;
                same_pairs([represent(p)?], p)?;
                same_pairs([represent_with_root(&root)?], p)?;
                let (j, before, c) = divide(p, v, None).first(|r| 5 * r * r < p);
                let b = before - c * (j as i128 % 2);
                same("the pair", vec![(b, c)], representations(3, p))?;
                let run = represent_run(&root)?;
                same("the stop", (run.stop, run.remainder), (j, c.into()))
            })?;
        }
        Ok(())
    },
};
