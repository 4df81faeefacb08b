//! The third part of Lemma 5, and Theorem 4, as the preprint prints them.
//!
//! One slip can show in several sentences. The titles say which claims share one.

use super::case::{Cases, Check, Search, require};
use super::oracle::{divide, euler, folded, gcd, middle, sign, square_free_form};
use super::{Claim, Expected::FalseAsPrinted};

/// A root of the square congruence, in the preprint's notation.
struct Fold {
    u: i128,
    v: i128,
    a: i128,
    b: i128,
    c: i128,
    /// The quotients of the even run.
    q: Vec<i128>,
}

impl Fold {
    /// Which of the three printed patterns the quotients fit, with its q₁, …, qₛ.
    fn printed_pattern(&self) -> Option<(u8, Vec<i128>)> {
        let (ends, middle) = middle(&self.q);
        let number = match *middle {
            [first, last] if first == last + 2 * sign(ends as i128) => 1,
            [first, _, 1, last] if first == last + 1 => 2,
            [first, 1, _, last] if first == last - 1 => 3,
            _ => return None,
        };
        let q = [&self.q[..ends], &middle[middle.len() - 1..]].concat();
        Some((number, q))
    }

    fn fits_a_pattern(&self) -> Check {
        require(self.printed_pattern().is_some(), || {
            format!("{:?} fits no pattern", self.q)
        })
    }

    fn fits_the_congruence(&self) -> Check {
        let residue = (self.v * self.v + 2 * self.v + 1) % self.u;
        require(residue == 0, || format!("v² + 2v + 1 leaves {residue}"))
    }

    fn is_inner(&self) -> bool {
        1 < self.v && self.v < self.u - 1
    }

    fn is_proper(&self) -> bool {
        0 < self.c && self.c < self.b
    }
}

/// Checks each root modulo u that is `wanted`.
fn each_fold(
    u: i128,
    cases: &mut Cases,
    wanted: fn(&Fold) -> bool,
    check: fn(&Fold) -> Check,
) -> Search {
    for (v, delta) in folded(u) {
        let (a, b, c) = square_free_form(u, v, delta);
        let q = divide(u, v, Some(0)).q;
        let fold = Fold { u, v, a, b, c, q };
        if wanted(&fold) {
            cases.check(&[("u", u), ("v", v), ("δ", delta)], || check(&fold))?;
        }
    }
    Ok(())
}

pub const LEMMA_5_CONGRUENCE: Claim = Claim {
    id: "printed-lemma-5-congruence",
    title: "Lemma 5: the sign, in the congruence",
    statement: "For δ = 1 as well as δ = 0, the congruence (v + (−1)^δ)² ≡ 0 (mod u) says that v² + 2v + 1 ≡ 0. (The lemma can be read with δ = 0 alone, but Theorem 4 uses both.)",
    functions: &[],
    expected: FalseAsPrinted,
    range: "u ≤ N, every root v and δ",
    default_bound: 100,
    check: |u, cases| each_fold(u, cases, |_| true, Fold::fits_the_congruence),
};

pub const LEMMA_5_MIDDLE: Claim = Claim {
    id: "printed-lemma-5-middle",
    title: "Lemma 5: the same sign, in the first pattern",
    statement: "For δ = 1 as well as δ = 0, the first pattern has the middle (qₛ + (−1)ˢ⁺¹·2, qₛ).",
    functions: &[],
    expected: FalseAsPrinted,
    range: "u ≤ N, 1 < v < u − 1",
    default_bound: 100,
    check: |u, cases| each_fold(u, cases, Fold::is_inner, Fold::fits_a_pattern),
};

pub const LEMMA_5_ENDS: Claim = Claim {
    id: "printed-lemma-5-ends",
    title: "Lemma 5: the smallest and largest v",
    statement: "The roots v = 1 and v = u − 1 also fit one of the three patterns.",
    functions: &[],
    expected: FalseAsPrinted,
    range: "u ≤ N, v = 1 or u − 1",
    default_bound: 100,
    check: |u, cases| each_fold(u, cases, |fold| !fold.is_inner(), Fold::fits_a_pattern),
};

pub const THEOREM_4_NUMBERING: Claim = Claim {
    id: "printed-theorem-4-parity",
    title: "Theorem 4: two numberings",
    statement: "The theorem, which counts from q₀, and the patterns, which count from q₁, end at the same index s. (The parity rule is right with the theorem's own s.)",
    functions: &[],
    expected: FalseAsPrinted,
    range: "u ≤ N, patterns 2 and 3",
    default_bound: 100,
    check: |u, cases| {
        let is_folded = |fold: &Fold| matches!(fold.printed_pattern(), Some((2 | 3, _)));
        each_fold(u, cases, is_folded, |fold @ Fold { b, c, q, .. }| {
            let in_pattern = fold.printed_pattern().unwrap_or_default().1.len();
            let in_theorem = divide(*b, *c, None).q.len() - 1;
            require(in_pattern == in_theorem, || {
                format!(
                    "{q:?} has s = {in_pattern} as a pattern, and s = {in_theorem} in the theorem"
                )
            })
        })
    },
};

pub const THEOREM_4_QUOTIENTS: Claim = Claim {
    id: "printed-theorem-4-quotients",
    title: "Theorem 4: the last quotient",
    statement: "In each pattern, q₁, …, qₛ are the quotients of b/c. (This is right for the third pattern, and in the others only qₛ differs.)",
    functions: &[],
    expected: FalseAsPrinted,
    range: "u ≤ N, 0 < c < b",
    default_bound: 100,
    check: |u, cases| {
        let has_pattern = |fold: &Fold| fold.is_proper() && fold.printed_pattern().is_some();
        each_fold(u, cases, has_pattern, |fold @ Fold { b, c, q, .. }| {
            let (_, half) = fold.printed_pattern().unwrap_or_default();
            require(euler(&half) * c == euler(&half[1..]) * b, || {
                format!("{q:?} gives the quotients {half:?}, but b/c = {b}/{c}")
            })
        })
    },
};

pub const THEOREM_4_FIRST: Claim = Claim {
    id: "printed-theorem-4-first",
    title: "Theorem 4: the same sign, inherited from Lemma 5",
    statement: "The first pattern appears exactly when a = gcd(b, c) = 1. (This is right once that pattern has its sign for δ = 1.)",
    functions: &[],
    expected: FalseAsPrinted,
    range: "u ≤ N, 0 < c < b",
    default_bound: 100,
    check: |u, cases| {
        each_fold(u, cases, Fold::is_proper, |fold| {
            let (a, d, q) = (fold.a, gcd(fold.b, fold.c), &fold.q);
            let first = matches!(fold.printed_pattern(), Some((1, _)));
            require(first == (a == 1 && d == 1), || {
                let is = if first { "is" } else { "is not" };
                format!("a = {a} and gcd(b, c) = {d}, but {q:?} {is} pattern 1")
            })
        })
    },
};

pub const THEOREM_4_ENDS: Claim = Claim {
    id: "printed-theorem-4-ends",
    title: "Theorem 4: the same two roots, inherited from Lemma 5",
    statement: "When c = 0 or c = b, one of the three patterns still appears. (Then v = 1 or v = u − 1.)",
    functions: &[],
    expected: FalseAsPrinted,
    range: "u ≤ N, c = 0 or b",
    default_bound: 100,
    check: |u, cases| each_fold(u, cases, |fold| !fold.is_proper(), Fold::fits_a_pattern),
};
