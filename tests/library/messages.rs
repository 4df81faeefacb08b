//! Every error's message, and every hypothesis at its boundary.

use crate::big;
use inside_euclid::*;
use std::fmt::Debug;

#[track_caller]
fn says<T: Debug>(result: Result<T, Error>, message: &str) {
    let error = result.unwrap_err();
    assert_eq!(error.to_string(), message);
    assert_eq!(format!("{error:?}"), message);
}

#[track_caller]
fn too_small<T: Debug>(result: Result<T, Error>, name: &str, value: i32, least: i32) {
    let message = format!("{name} must be at least {least}, but it is {value}");
    says(result, &message);
}

#[track_caller]
fn outside<T: Debug>(result: Result<T, Error>, index: i32, [first, last]: [i32; 2]) {
    let message = format!("index {index} is outside the range from {first} to {last}");
    says(result, &message);
}

#[test]
fn runs() {
    too_small(ea(0, 5), "u", 0, 1);
    too_small(ea_with(5, -1, Parity::Odd), "v", -1, 1);
    too_small(steps(0, 1), "u", 0, 1);
    too_small(steps(1, 0), "v", 0, 1);
    too_small(extended_euclid(0, 1), "u", 0, 1);
    too_small(extended_euclid(1, 0), "v", 0, 1);
}

#[test]
fn indices() {
    let (trace, k) = (ea(12, 5).unwrap(), Continuants::new([2, 2, 2]));
    outside(trace.q(0), 0, [1, 3]);
    outside(trace.q(4), 4, [1, 3]);
    outside(trace.r(-2), -2, [-1, 3]);
    outside(Bezout::new(&trace).beta(4), 4, [-1, 3]);
    outside(k.q(1, 4), 4, [-1, 3]);
    outside(k.q(1, -2), -2, [-1, 3]);
    outside(k.q(0, 3), 0, [1, 5]);
    outside(k.q(6, 3), 6, [1, 5]);
}

#[test]
fn lemmas() {
    too_small(reduce(1, -1), "b² + 3bc + c²", -1, 1);
    too_small(reduce(0, 0), "b² + 3bc + c²", 0, 1);
    too_small(lemma2([2], 0), "the gcd", 0, 1);
    too_small(lemma2([0; 0], 1), "the number of quotients", 0, 1);
    too_small(lemma2([0], 1), "a quotient", 0, 1);
    too_small(lemma2([2, 0], 1), "a quotient", 0, 1);
    too_small(lemma2([-1, 2], 1), "a quotient", -1, 0);
    let core = Core::Two { h: 0.into() };
    too_small(Pattern::new([1], core, false), "a quotient", 0, 1);
    let short = [&[][..], &[2], &[2, 2], &[5, 1], &[1, 6], &[2, 0]];
    let long = [&[2, 2, 1][..], &[0, 3, 1, 0], &[3, 2, 2, 2]];
    for q in short.into_iter().chain(long) {
        let message = format!("the quotients {q:?} fit no pattern of Lemma 5");
        says(Pattern::parse(&big(q.to_vec())), &message);
    }
}

#[test]
fn theorems() {
    too_small(Root::new(1, 0), "u", 1, 2);
    says(
        Root::new(61, 18),
        "18 is not a root of v² + v − 1 modulo 61: it gives 36, not 0",
    );
    too_small(Coprime::new(1, 1), "b", 1, 2);
    too_small(Coprime::new(5, 0), "c", 0, 1);
    says(Coprime::new(5, 5), "c must be at most 4, but it is 5");
    let pair = Coprime::new(2, 1).unwrap();
    too_small(theorem3(1, &pair, Sign::Plus), "a", 1, 2);
    too_small(theorem4(1, 1), "u", 1, 2);
    too_small(theorem4(9, 0), "v", 0, 1);
    says(theorem4(9, 9), "v must be at most 8, but it is 9");
    says(theorem4(9, 3), "9 divides neither (3 + 1)² nor (3 − 1)²");
}

#[test]
fn common_factors() {
    let message = "10 and 4 are not coprime: their gcd is 2";
    says(Coprime::new(10, 4), message);
    says(inverse(10, 4), message);
    says(scaled_inverse_run(10, 4, 9), message);
}

#[test]
fn inverses() {
    too_small(inverse(3, 0), "the modulus", 0, 1);
    too_small(seysen(1, 1, 9), "the modulus", 1, 2);
    too_small(seysen(5, 12, 24), "f", 24, 25);
    too_small(seysen_run(5, 12, 0), "f", 0, 1);
    too_small(seysen_run(5, 0, 1), "the modulus", 0, 1);
    too_small(scaled_inverse(1, 1, 9), "the modulus", 1, 2);
    too_small(scaled_inverse(5, 12, 10), "f", 10, 11);
}

#[test]
fn representations() {
    let five = "5 = 1 + 3 + 1 has b = c = 1, and no representation with b > c > 0";
    says(represent_with_root(&Root::new(5, 2).unwrap()), five);
    says(represent_run(&Root::new(5, 2).unwrap()), five);
    too_small(represent_form(-1, 7, 3), "k", -1, 0);
    too_small(represent_form(0, 1, 0), "u", 1, 2);
    says(
        represent_form(4, 11, 5),
        "5 is not a root of w² + 4w + 1 modulo 11: it gives 2, not 0",
    );
    says(
        represent_form(4, 11, 4),
        "the root 4 leads to no b > c > 0 with 11 = b² + 4bc + c²",
    );
    says(all_roots([11, 9]), "9 is not prime");
    says(all_roots([2, 9]), "9 is not prime");
    too_small(all_roots([0; 0]), "the number of distinct primes", 0, 1);
    let primes = (2..).filter(|&p| is_prime(p)).take(17);
    says(
        all_roots(primes),
        "the number of distinct primes must be at most 16, but it is 17",
    );
    // No prime is known to exhaust the search.
    let exhausted = Error::SearchExhausted { p: 11.into() };
    says::<()>(
        Err(exhausted),
        "the search for a root modulo 11 reached its limit; supply a root",
    );
}

#[test]
fn numbers() {
    let message = "cannot read \"2.75\" as an integer: it has a decimal point";
    says(parse_integer(" 2.75 ", 9), message);
    let message = "\"10^9\" is too large: the limit is 9 digits";
    says(parse_integer("10^9", 9), message);
}
