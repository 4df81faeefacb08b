//! `gcd`.

use crate::{answer, divide, integer, integers, json_answers, parsed};
use inside_euclid::{BigInt, continuant, extended_euclid, steps};
use serde_json::json;
use std::iter::zip;

#[test]
fn a_number_may_be_zero() {
    for (numbers, lines) in [
        ("0 66", "gcd(0, 66) = 66\n66 = 0·0 + 1·66\n0/66 = [0]\n"),
        ("-66 0", "gcd(−66, 0) = 66\n66 = −1·(−66) + 0·0\n"),
        ("0 0", "gcd(0, 0) = 0\n0 = 0·0 + 0·0\n"),
    ] {
        assert_eq!(answer(&format!("gcd {numbers}")), lines);
    }
}

#[test]
fn every_small_pair_of_any_signs_is_right() {
    let pairs = Vec::from_iter((-30..=30).flat_map(|u| (-30..=30).map(move |v| (u, v))));
    let found = json_answers("gcd --trace", &pairs);
    assert_eq!(found.len(), pairs.len());
    for ((u, v), found) in pairs.into_iter().zip(found) {
        let greatest = (1..=u.abs().max(v.abs())).rfind(|d| u % d == 0 && v % d == 0);
        let [gcd, x, y] = ["gcd", "x", "y"].map(|key| integer(&found[key]));
        assert_eq!((gcd, x * u + y * v), (greatest.unwrap_or(0), gcd));

        let [q, r, beta] = ["quotients", "remainders", "bezout"].map(|key| integers(&found[key]));
        assert_eq!((q.clone(), r.clone()), divide(u.abs(), v.abs()));
        assert_eq!((beta.len(), &beta[..2]), (r.len(), &[0, 1][..]));
        assert!(zip(&q, beta.windows(3)).all(|(q, b)| b[2] == q * b[1] + b[0]));
        assert_eq!(y.abs(), beta[q.len()], "the identity is the table's");

        if v == 0 {
            assert!(found["continued_fraction"].is_null());
            continue;
        }
        let entries = integers(&found["continued_fraction"]);
        let prepend = |(top, bottom), q| (q * top + bottom, top);
        let (top, bottom): (i64, i64) = entries.iter().copied().rfold((1, 0), prepend);
        assert_eq!(top * v, bottom * u);
        assert!(entries[1..].iter().all(|&q| q > 0) && entries[1..].last() != Some(&1));
    }
}

#[test]
fn long_numbers_get_the_answers_of_the_plain_algorithm() {
    let power = |base: u8, exponent| BigInt::from(base).pow(exponent);
    let with_quotients = |q: Vec<BigInt>| (continuant(q.clone()), continuant(q[1..].to_vec()));
    // Quotients too large for the leading digits to decide, among small ones.
    let uneven = (1..600).map(|i| match i % 150 {
        0 => power(7, 2 * i),
        _ => (i % 5 + 1).into(),
    });
    let shared = power(7, 2000);
    for (u, v) in [
        (power(3, 5000), power(2, 7900) + 1),
        (power(3, 3000), power(5, 4000)),
        (power(3, 1500) * &shared, power(2, 2400) * shared),
        (power(2, 6000), power(2, 6000) - 1),
        (power(2, 6000) * 5, power(2, 6000) * 3),
        (power(10, 2000), power(10, 2000)),
        (power(10, 2000), 65537.into()),
        with_quotients(vec![1.into(); 9000]),
        with_quotients(uneven.collect()),
    ] {
        let found = parsed(&format!("gcd {u} {v}"));
        let plain = extended_euclid(u.clone(), v.clone()).unwrap();
        let quotients = steps(u, v).unwrap().map(|step| step.quotient.to_string());
        let quotients: Vec<_> = quotients.collect();
        let [gcd, x, y] = [plain.gcd, plain.x, plain.y].map(|n| n.to_string());
        assert!(found == json!({ "gcd": gcd, "x": x, "y": y, "continued_fraction": quotients }));
    }
}

#[test]
fn the_table_is_in_every_format() {
    for (format, row) in [
        ("text", "\nβᵢ    0    1    1   3   7  31\n"),
        ("markdown", "\n| βᵢ | 0 | 1 | 1 | 3 | 7 | 31 |\n"),
        ("latex", "\n  \\beta_i & 0 & 1 & 1 & 3 & 7 & 31\n"),
        ("json", r#""bezout":["0","1","1","3","7","31"]"#),
    ] {
        assert!(answer(&format!("gcd 403 286 --trace --format {format}")).contains(row));
    }
}

#[test]
fn a_wide_table_goes_on_below() {
    let text = answer("gcd 2^61-1 65537 --trace");
    let table = text.split("gcd").next().unwrap();
    assert!(table.lines().all(|line| line.chars().count() < 80));
    let rows = table.lines().filter_map(|line| line.strip_prefix("rᵢ"));
    let remainders: Vec<_> = rows.flat_map(str::split_whitespace).collect();
    let trace = parsed("trace 2^61-1 65537");
    assert_eq!(json!(remainders), trace["remainders"]);
}

#[test]
fn no_command_leaves_latex_a_number_that_is_longer_than_a_line() {
    for line in [
        "gcd 2^521-1 65537",
        "gcd 2^521-1 65537 --trace",
        "trace 2^521-1 65537",
        "inverse 65537 2^521-1 --trace",
        "represent 2^521-1 --trace",
        "pattern 10^200 71*10^100+1 --trace",
    ] {
        let latex = answer(&format!("{line} --format latex"));
        let mut numbers = latex.split(|c: char| !c.is_ascii_digit());
        assert!(latex.is_ascii() && numbers.all(|n| n.len() < 64), "{line}");
    }
}
