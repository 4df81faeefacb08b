//! The other side of each comparison: machine words and brute force.
//!
//! Nothing here calls the rest of the library. A bound has 32 bits, so a
//! product of three numbers of its size cannot overflow.

/// The quotients q₁, … and the remainders r₋₁, … of a run.
pub struct Division {
    pub q: Vec<i128>,
    pub r: Vec<i128>,
}

impl Division {
    /// The number of the first division whose remainder is `small`, with the
    /// remainder before that one, and that one. The final 0 counts as small.
    pub fn first(&self, small: impl Fn(i128) -> bool) -> (isize, i128, i128) {
        let mut at = 2;
        while self.r[at] != 0 && !small(self.r[at]) {
            at += 1;
        }
        (at as isize - 1, self.r[at - 1], self.r[at])
    }
}

/// EA(u, v), or with a δ, EA(u, v, δ).
pub fn divide(mut u: i128, mut v: i128, delta: Option<i128>) -> Division {
    let (mut q, mut r) = (vec![], vec![u, v]);
    while v > 0 {
        let ends_too_soon = u % v == 0 && delta == Some(q.len() as i128 % 2);
        let quotient = u / v - i128::from(ends_too_soon);
        (u, v) = (v, u - quotient * v);
        q.push(quotient);
        r.push(v);
    }
    Division { q, r }
}

pub fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

/// (−1)ⁱ.
pub fn sign(i: i128) -> i128 {
    1 - 2 * i.rem_euclid(2)
}

/// A continuant by Euler's rule, without a recurrence: strike out disjoint pairs
/// of neighbours in every way, and add the products of what is left.
pub fn euler(q: &[i128]) -> i128 {
    let left = |struck: u64| (0..q.len()).filter(move |i| struck >> i & 1 == 0);
    (0..1_u64 << q.len().saturating_sub(1))
        .filter(|pairs| pairs & (pairs << 1) == 0)
        .map(|pairs| left(pairs | (pairs << 1)).map(|i| q[i]).product::<i128>())
        .sum()
}

/// How many entries at the start are mirrored at the end, and what lies between.
pub fn middle(q: &[i128]) -> (usize, &[i128]) {
    let ends = (0..q.len() / 2)
        .take_while(|&i| q[i] == q[q.len() - 1 - i])
        .count();
    (ends, &q[ends..q.len() - ends])
}

/// The pairs of positive integers whose larger entry is n.
pub fn pairs(n: i128) -> impl Iterator<Item = (i128, i128)> {
    (1..n)
        .map(move |u| (u, n))
        .chain((1..=n).map(move |v| (n, v)))
}

/// The m prime to n with 0 < m < n.
pub fn units(n: i128) -> impl Iterator<Item = i128> {
    (1..n).filter(move |&m| gcd(m, n) == 1)
}

/// Every (n, f) with n ≥ 2 and fn = u.
pub fn splittings(u: i128) -> impl Iterator<Item = (i128, i128)> {
    let small = (1..=u.isqrt()).filter(move |d| u % d == 0);
    let both = small.flat_map(move |d| [Some((d, u / d)), (d * d < u).then_some((u / d, d))]);
    both.flatten().filter(|&(n, _)| n >= 2)
}

/// Every 0 < v < u for which u divides v² + kv + l, by trying each.
pub fn roots(k: i128, l: i128, u: i128) -> Vec<i128> {
    let (mut found, mut v, mut value) = (vec![], 1, (1 + k + l).rem_euclid(u));
    while v < u {
        if value == 0 {
            found.push(v);
        }
        value += 2 * v + 1 + k; // the difference to the next value, never negative here
        while value >= u {
            value -= u;
        }
        v += 1;
    }
    found
}

/// Every (v, δ) with 0 < v < u for which u divides (v + (−1)^δ)², in order.
pub fn folded(u: i128) -> Vec<(i128, i128)> {
    let mut found = vec![];
    for delta in [0, 1] {
        found.extend(roots(2 * sign(delta), 1, u).iter().map(|&v| (v, delta)));
    }
    found.sort();
    found
}

/// The preprint's (a, b, c): u = ab² with a square-free, and v + (−1)^δ = abc.
pub fn square_free_form(u: i128, v: i128, delta: i128) -> (i128, i128, i128) {
    let b = (1..=u.isqrt()).rfind(|b| u % (b * b) == 0).unwrap_or(1);
    (u / (b * b), b, (v + sign(delta)) / (u / b))
}

/// Every coprime b > c > 0 with u = b² + kbc + c², in increasing order of b.
pub fn representations(k: i128, u: i128) -> Vec<(i128, i128)> {
    let solve = |b: i128| {
        let c = ((k * k * b * b + 4 * (u - b * b)).isqrt() - k * b) / 2;
        (b > c && c > 0 && b * b + k * b * c + c * c == u && gcd(b, c) == 1).then_some((b, c))
    };
    (1..=u.isqrt()).filter_map(solve).collect()
}

/// The prime factors of n, with repeats, by trial division.
pub fn factors(mut n: i128) -> Vec<i128> {
    let mut found = vec![];
    while n > 1 {
        let p = (2..=n.isqrt()).find(|p| n % p == 0).unwrap_or(n);
        found.push(p);
        n /= p;
    }
    found
}

/// Whether p is a prime that is 1 or 4 modulo 5.
pub fn splits(p: i128) -> bool {
    matches!(p % 5, 1 | 4) && factors(p) == [p]
}
