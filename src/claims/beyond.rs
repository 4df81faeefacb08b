//! The claims that are not the paper's.

use super::case::{Check, big, require, same, same_list};
use super::inversion::{each_scaled, inverts, seysen_stops};
use super::oracle::{divide, factors, gcd, representations, roots, units};
use super::representation::same_pairs;
use super::{Claim, Expected::Holds};
use crate::{all_representations, all_roots, continuant, inverse_run, represent_form};
use crate::{represent_with_root, scaled_inverse, scaled_inverse_run};

pub const ONE_RULE: Claim = Claim {
    id: "one-rule",
    title: "One rule for two algorithms",
    statement: "For f ≥ n − 1, the first remainder below f in EA(fn, fm + 1) is f − n + m⁻¹. At f = n − 2 this fails for m = 1.",
    functions: &["scaled_inverse", "scaled_inverse_run"],
    expected: Holds,
    range: "fn ≤ N, f ≥ n − 1, m < n",
    default_bound: 1_000,
    check: |u, cases| each_scaled(u, cases, |n, f| f >= n - 1, one_rule),
};

fn one_rule(m: i128, n: i128, f: i128) -> Check {
    let first_below = |f: i128| divide(f * n, f * m + 1, None).first(|r| r < f);
    let (stop, _, r) = first_below(f);
    let least = (1..n).find(|x| x * m % n == 1);
    same("r − f + n", Some(r - f + n), least)?;
    same("the inverse", scaled_inverse(m, n, f)?, (r - f + n).into())?;
    let run = scaled_inverse_run(m, n, f)?;
    same("the stop", (run.stop, run.remainder), (stop, r.into()))?;
    if m == 1 && f == n - 1 && f > 1 {
        let (_, _, r) = first_below(n - 2);
        require(inverts(r + 2, m, n).is_err(), || {
            "f = n − 2 works as well".into()
        })?;
    }
    Ok(())
}

pub const SEYSEN_BOUND: Claim = Claim {
    id: "seysen-bound",
    title: "How far Seysen's rule reaches",
    statement: "Seysen's rule gives an inverse whenever 3f ≥ 4n − 2, if r₀ counts as a remainder.",
    functions: &["seysen_run"],
    expected: Holds,
    range: "fn ≤ N, 3f ≥ 4n − 2, m < n",
    default_bound: 1_000,
    check: |u, cases| each_scaled(u, cases, |n, f| 3 * f >= 4 * n - 2, seysen_stops),
};

pub const COST: Claim = Claim {
    id: "cost",
    title: "The cost of Algorithm 2",
    statement: "If EA(n, m) has s steps, Algorithm 2 makes s divisions for odd s, and s − 1 for even s.",
    functions: &["inverse_run"],
    expected: Holds,
    range: "coprime m < n ≤ N",
    default_bound: 200,
    check: |n, cases| {
        for m in units(n) {
            cases.check(&[("m", m), ("n", n)], || {
                let s = divide(n, m, None).q.len() as isize;
                same("the divisions", inverse_run(m, n)?.stop, s - 1 + s % 2)
            })?;
        }
        Ok(())
    },
};

pub const OTHER_FORMS: Claim = Claim {
    id: "other-forms",
    title: "The forms x² + kxy + y²",
    statement: "If u = b² + kbc + c² with coprime b > c > 0, and w ≡ b/c or c/b, the first remainder with (k + 2)r² < u in EA(u, w) is c, after b or b + kc.",
    functions: &["represent_form", "continuant"],
    expected: Holds,
    range: "u ≤ N, every k, b and c",
    default_bound: 1_000,
    check: |u, cases| {
        for (b, c) in (2..=u.isqrt()).flat_map(|b| (1..b).map(move |c| (b, c))) {
            let rest = u - b * b - c * c;
            if rest >= 0 && rest % (b * c) == 0 && gcd(b, c) == 1 {
                let k = rest / (b * c);
                cases.check(&[("k", k), ("b", b), ("c", c)], || other_form(k, u, b, c))?;
            }
        }
        Ok(())
    },
};

fn other_form(k: i128, u: i128, b: i128, c: i128) -> Check {
    for (top, bottom) in [(b, c), (c, b)] {
        let multiple = (0..bottom).map(|t| top + t * u).find(|x| x % bottom == 0);
        let w = multiple.unwrap_or_default() / bottom;
        let (j, before, r) = divide(u, w, None).first(|r| (k + 2) * r * r < u);
        let before_c = if j % 2 == 1 { b } else { b + k * c };
        same("the stop", (before, r), (before_c, c))?;
        same("the pair", represent_form(k, u, w)?, (b.into(), c.into()))?;
    }
    let a = divide(b, c, None).q;
    let mut q: Vec<i128> = a.iter().rev().chain(&a).copied().collect();
    q[a.len() - 1] += k;
    same("K(aₛ, …, a₁ + k, a₁, …, aₛ)", continuant(big(&q)), u.into())
}

pub const EVERY_ROOT: Claim = Claim {
    id: "every-root",
    title: "Three forms for which every root works",
    statement: "For k = 0, 1 and 3 and u > k + 2, every root of w² + kw + 1 modulo u gives coprime b > c > 0 with u = b² + kbc + c².",
    functions: &["represent_form"],
    expected: Holds,
    range: "u ≤ N, k = 0, 1, 3, every root",
    default_bound: 3_000,
    check: |u, cases| {
        for k in [0, 1, 3].into_iter().filter(|k| u > k + 2) {
            for w in roots(k, 1, u) {
                cases.check(&[("k", k), ("u", u), ("w", w)], || {
                    let belongs =
                        |&(b, c): &(i128, i128)| (w * c - b) % u == 0 || (w * b - c) % u == 0;
                    let pairs = representations(k, u).into_iter().filter(belongs);
                    let wanted: Vec<_> = pairs.map(|(b, c)| (b.into(), c.into())).collect();
                    same("the pairs", vec![represent_form(k, u, w)?], wanted)
                })?;
            }
        }
        Ok(())
    },
};

pub const COMPOSITE: Claim = Claim {
    id: "composite",
    title: "Composite moduli",
    statement: "For u > 5, Algorithm 1 matches the pairs of roots v, u − 1 − v one to one with the coprime b > c > 0 that represent u.",
    functions: &["all_roots", "all_representations", "represent_with_root"],
    expected: Holds,
    range: "5 < u ≤ N",
    default_bound: 3_000,
    check: |u, cases| {
        if u <= 5 {
            return Ok(());
        }
        cases.check(&[("u", u)], || {
            let found = all_roots(factors(u))?;
            let values: Vec<_> = found.iter().map(|root| root.v()).collect();
            same_list("the roots", &values, &roots(1, -1, u))?;
            let mut pairs = vec![];
            for root in found.iter().filter(|root| root.v() <= root.other().v()) {
                let pair = represent_with_root(root)?;
                let partners = represent_with_root(&root.other())?;
                same("the partner's pair", &partners, &pair)?;
                pairs.push(pair);
            }
            pairs.sort();
            same_pairs(pairs, u)?;
            same_pairs(all_representations(factors(u))?, u)
        })
    },
};
