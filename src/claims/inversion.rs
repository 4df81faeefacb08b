//! Algorithm 2, and the two algorithms that the paper compares it with.

use super::case::{Cases, Check, Search, require, same};
use super::oracle::{divide, euler, gcd, pairs, sign, splittings, units};
use super::{Claim, Expected::Holds};
use crate::{Error, extended_euclid, inverse, inverse_run, seysen, seysen_run};

pub fn inverts(x: i128, m: i128, n: i128) -> Check {
    require((x * m - 1) % n == 0, || format!("{x} is no inverse"))
}

pub const ALGORITHM_2: Claim = Claim {
    id: "algorithm-2",
    title: "The inverse as a remainder",
    statement: "If gcd(m, n) = 1, the first remainder below n in EA(n², mn + 1) is the inverse of m modulo n.",
    functions: &["inverse", "inverse_run"],
    expected: Holds,
    range: "n ≤ N, −n ≤ m ≤ 2n",
    default_bound: 150,
    check: |n, cases| {
        for m in -n..=2 * n {
            cases.check(&[("m", m), ("n", n)], || {
                let wanted = if gcd(m, n) == 1 {
                    // The paper takes a positive m as it is, without reducing it.
                    let positive = if m > 0 { m } else { m + 2 * n };
                    let (_, _, r) = divide(n * n, positive * n + 1, None).first(|r| r < n);
                    inverts(r, m, n)?;
                    Ok(r.into())
                } else {
                    let [a, b, gcd] = [m, n, gcd(m, n)].map(Into::into);
                    Err(Error::NotCoprime { a, b, gcd })
                };
                same("the inverse", &inverse(m, n), &wanted)?;
                let stop = inverse_run(m, n).map(|run| run.remainder);
                same("the stop", stop, wanted)
            })?;
        }
        Ok(())
    },
};

pub const EXTENDED: Claim = Claim {
    id: "extended",
    title: "The extended Euclidean algorithm",
    statement: "gcd(u, v) = xu + yv, where y = (−1)ˢ⁻¹βₛ₋₁.",
    functions: &["extended_euclid"],
    expected: Holds,
    range: "1 ≤ u, v ≤ N",
    default_bound: 150,
    check: |n, cases| {
        for (u, v) in pairs(n) {
            cases.check(&[("u", u), ("v", v)], || {
                let (found, mut q) = (extended_euclid(u, v)?, divide(u, v, None).q);
                q.pop();
                same("the gcd", found.gcd, gcd(u, v).into())?;
                same("xu + yv", found.x * u + &found.y * v, gcd(u, v).into())?;
                same("y", found.y, (sign(q.len() as i128) * euler(&q)).into())
            })?;
        }
        Ok(())
    },
};

/// Checks each (m, n, f) with fn = u, an `allowed` (n, f), and m < n prime to n.
pub fn each_scaled(
    u: i128,
    cases: &mut Cases,
    allowed: fn(i128, i128) -> bool,
    check: fn(i128, i128, i128) -> Check,
) -> Search {
    for (n, f) in splittings(u).filter(|&(n, f)| allowed(n, f)) {
        for m in units(n) {
            cases.check(&[("m", m), ("n", n), ("f", f)], || check(m, n, f))?;
        }
    }
    Ok(())
}

/// Whether Seysen's rule gives an inverse, and the library stops where the rule does.
pub fn seysen_stops(m: i128, n: i128, f: i128) -> Check {
    let (stop, _, r) = if f * m + 1 < f + n {
        (0, f * n, f * m + 1)
    } else {
        divide(f * n, f * m + 1, None).first(|r| r < f + n)
    };
    inverts(r - f, m, n)?;
    let run = seysen_run(m, n, f)?;
    same("the stop", (run.stop, run.remainder), (stop, r.into()))
}

pub const SEYSEN: Claim = Claim {
    id: "seysen",
    title: "Seysen's algorithm",
    statement: "For f > 2n, the first remainder below f + n in EA(fn, fm + 1), less f, is an inverse of m modulo n.",
    functions: &["seysen", "seysen_run"],
    expected: Holds,
    range: "fn ≤ N, f > 2n, m < n",
    default_bound: 1_000,
    check: |u, cases| each_scaled(u, cases, |n, f| f > 2 * n, seysen_inverts),
};

fn seysen_inverts(m: i128, n: i128, f: i128) -> Check {
    seysen_stops(m, n, f)?;
    same("r", seysen(m, n, f)? + f, seysen_run(m, n, f)?.remainder)
}
