//! All the problems of one topic that are equally hard, in a fixed order.
//!
//! They take the same number of divisions, with small quotients, on numbers of about one size.

use std::ops::{Range, RangeInclusive};

const LARGEST_QUOTIENT: u64 = 20;
/// Primes are scarce, so their problems are allowed more.
const LARGEST_QUOTIENT_OF_A_PRIME: u64 = 50;
const BOUNDS: [u64; 10] = [
    100, 200, 500, 1_000, 2_000, 5_000, 10_000, 20_000, 50_000, 100_000,
];

/// Lists the problems whose largest number is in this range, and that take this many divisions.
type Generator = fn(Range<u64>, u64) -> Vec<Given>;

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Topic {
    /// The gcd and Bezout's identity, in 2 to 14 divisions
    Gcd,
    /// Algorithm 2, where the run on (n, m) has 3 to 11 divisions
    Inverse,
    /// Algorithm 1 from a given root, in 2 to 9 divisions
    Represent,
    /// Theorem 2, from a short run of 2 to 11 divisions
    Fold,
}

impl Topic {
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// The usual number of divisions, and those that numbers fit for hand work allow.
    pub fn divisions(self) -> (u64, RangeInclusive<u64>) {
        match self {
            Self::Gcd => (5, 2..=14),
            Self::Inverse => (5, 3..=11),
            Self::Represent => (4, 2..=9),
            Self::Fold => (4, 2..=11),
        }
    }
}

/// The numbers that a student is given.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Given {
    Gcd { u: u64, v: u64 },
    Inverse { m: u64, n: u64 },
    Represent { p: u64, v: u64 },
    Fold { b: u64, c: u64, plus: bool },
}

/// The candidates under the least bound that gives enough, or else the longest list.
pub fn of(topic: Topic, divisions: u64) -> Vec<Given> {
    // The bounds to try; how many times smaller than the bound a number may be; and what is enough.
    let (allowed, spread, enough, list): (_, _, _, Generator) = match topic {
        Topic::Gcd => (1_000..=10_000, 4, 600, gcds),
        Topic::Inverse => (100..=1_000, 4, 600, inverses),
        Topic::Represent => (1_000..=100_000, 10, 200, representations),
        Topic::Fold => (100..=1_000, 4, 600, folds),
    };
    let mut best = vec![];
    for bound in BOUNDS.into_iter().filter(|bound| allowed.contains(bound)) {
        let candidates = list(bound / spread..bound, divisions);
        if candidates.len() > best.len() {
            best = candidates;
        }
        if best.len() >= enough {
            break;
        }
    }
    best.sort();
    best
}

/// Every coprime b > c with b below the bound whose run has this many divisions.
fn coprime(bound: u64, divisions: u64) -> Vec<(u64, u64)> {
    // Runs are built from their end, where the last quotient is at least 2.
    let mut pairs: Vec<_> = (2..=LARGEST_QUOTIENT).map(|q| (q, 1)).collect();
    for to_come in (0..divisions - 1).rev() {
        let smallest_end = |pair| (0..to_come).fold(pair, |(b, c), _| (b + c, b)).0;
        let longer = |(b, c)| (1..=LARGEST_QUOTIENT).map(move |q| (q * b + c, b));
        let all = pairs.into_iter().flat_map(longer);
        pairs = all.filter(|&pair| smallest_end(pair) < bound).collect();
    }
    pairs
}

/// The gcd is from 2 to 30, so that it is worth finding.
fn gcds(sizes: Range<u64>, divisions: u64) -> Vec<Given> {
    let multiples = |(b, c)| (2..=30).map(move |gcd| (gcd * b, gcd * c));
    let pairs = coprime(sizes.end / 2, divisions)
        .into_iter()
        .flat_map(multiples);
    let pairs = pairs.filter(|(u, _)| sizes.contains(u));
    pairs.map(|(u, v)| Given::Gcd { u, v }).collect()
}

/// Algorithm 2 takes as many divisions as the run on (n, m), or one fewer if that number is even.
/// So the problems are equally hard by either method. No m is its own inverse.
fn inverses(sizes: Range<u64>, divisions: u64) -> Vec<Given> {
    let pairs = coprime(sizes.end, divisions).into_iter();
    let pairs = pairs.filter(|&(n, m)| sizes.contains(&n) && m * m % n != 1);
    pairs.map(|(n, m)| Given::Inverse { m, n }).collect()
}

fn folds(sizes: Range<u64>, divisions: u64) -> Vec<Given> {
    let pairs = coprime(sizes.end, divisions).into_iter();
    let both_signs = |(b, c)| [false, true].map(|plus| Given::Fold { b, c, plus });
    pairs
        .filter(|(b, _)| sizes.contains(b))
        .flat_map(both_signs)
        .collect()
}

/// Each prime has the smaller of its two roots, which is the one that `represent` finds.
fn representations(sizes: Range<u64>, divisions: u64) -> Vec<Given> {
    let mut candidates = vec![];
    for b in 2..sizes.end.isqrt() {
        let values = (1..b).map(|c| (c, b * b + 3 * b * c + c * c));
        for (c, p) in values.take_while(|&(_, p)| p < sizes.end) {
            if p < sizes.start || (2..=p.isqrt()).any(|d| p.is_multiple_of(d)) {
                continue;
            }
            // Modulo p, b/c is a root of w² + 3w + 1, and so b/c + 1 is one of v² + v − 1.
            let multiple = (b..).step_by(p as usize).find(|n| n.is_multiple_of(c));
            let root = (multiple.expect("c is coprime to p") / c + 1) % p;
            let v = root.min(p - 1 - root);
            if steps_to_stop(p, v) == Some(divisions) {
                candidates.push(Given::Represent { p, v });
            }
        }
    }
    candidates
}

/// How many divisions Algorithm 1 takes, unless a quotient is too large.
fn steps_to_stop(p: u64, v: u64) -> Option<u64> {
    let (mut before, mut r, mut divisions) = (p, v, 0);
    while 5 * r * r >= p {
        if before / r > LARGEST_QUOTIENT_OF_A_PRIME {
            return None;
        }
        (before, r, divisions) = (r, before % r, divisions + 1);
    }
    Some(divisions)
}
