//! The contenders for the modular inverse.

use crate::clock::Contender;
use crate::gmp::Mpz;
use crate::inputs::Case;
use crate::{extended, stages};
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::ExtendedGcd;
use dashu_int::{IBig, Sign, UBig};
use inside_euclid::fast;
use malachite_base::num::arithmetic::traits::ModInverse;
use malachite_nz::natural::Natural;
use num_bigint::BigUint;
use std::cell::RefCell;

/// `fast::inverse` and the libraries, each on its own type of integer.
pub fn peers(cases: &[Case]) -> Vec<Contender<'_>> {
    let mut all = quick_peers(cases);
    all.push(on_big("num-bigint", cases, BigUint::modinv));
    all
}

/// [`peers`] without num-bigint, which would take minutes on the longest numbers.
pub fn quick_peers(cases: &[Case]) -> Vec<Contender<'_>> {
    let natural = |x: &BigUint| Natural::from_owned_limbs_asc(x.to_u64_digits());
    let ubig = |x: &BigUint| UBig::from_le_bytes(&x.to_bytes_le());
    vec![
        on_big("fast", cases, tuned),
        gmp(cases),
        on("malachite", cases, natural, |m, n| m.mod_inverse(n)),
        // dashu has two ways to an inverse, and is credited with the quicker.
        on("dashu", cases, ubig, by_ring),
        on("dashu", cases, ubig, by_gcd),
    ]
}

/// Algorithm 2 and the extended algorithm, on the same routines.
pub fn packing(cases: &[Case]) -> Vec<Contender<'_>> {
    vec![
        on_big("fast", cases, tuned),
        on_big("extended", cases, extended::inverse),
    ]
}

/// Algorithm 2 with one more refinement at each stage.
pub fn stages(cases: &[Case]) -> Vec<Contender<'_>> {
    vec![
        on_big("plain", cases, stages::plain),
        on_big("Lehmer's method", cases, stages::lehmer),
        on_big("In place", cases, stages::in_place),
        on_big("Two rounds", cases, stages::double),
        on_big("Looking ahead", cases, stages::overlapped),
        on_big("The divisor test", cases, stages::divisor_test),
        on_big("Less overhead", cases, tuned),
    ]
}

/// The same for very long numbers, from Lehmer's method on.
pub fn long_stages(cases: &[Case]) -> Vec<Contender<'_>> {
    vec![
        on_big("Lehmer's method", cases, stages::divisor_test),
        on_big("The half-gcd", cases, stages::half_gcd),
        on_big("Products in place", cases, tuned),
    ]
}

fn tuned(m: &BigUint, n: &BigUint) -> Option<BigUint> {
    fast::inverse(m, n).ok()
}

fn on_big<'a>(
    name: &'static str,
    cases: &'a [Case],
    invert: impl Fn(&BigUint, &BigUint) -> Option<BigUint> + 'a,
) -> Contender<'a> {
    on(name, cases, BigUint::clone, invert)
}

/// A method with its own type of integer, to which the cases are converted off the clock.
fn on<'a, N: PartialEq + 'a>(
    name: &'static str,
    cases: &'a [Case],
    convert: fn(&BigUint) -> N,
    invert: impl Fn(&N, &N) -> Option<N> + 'a,
) -> Contender<'a> {
    let inputs = cases.iter().map(|case| [&case.m, &case.n].map(convert));
    let is_right = move |i: usize, x| x == Some(convert(&cases[i].inverse));
    Contender::new(name, inputs, move |[m, n]| invert(m, n), is_right)
}

/// GMP writes into space that it already has, and so allocates no answer.
fn gmp(cases: &[Case]) -> Contender<'_> {
    let answers = cases.iter().map(|case| RefCell::new(Mpz::new(&case.n)));
    let answers: std::rc::Rc<[_]> = answers.collect();
    let written = answers.clone();
    let input = |(i, case): (usize, &Case)| (i, Mpz::new(&case.m), Mpz::new(&case.n));
    Contender::new(
        "GMP",
        cases.iter().enumerate().map(input),
        move |(i, m, n)| written[*i].borrow_mut().invert(m, n),
        move |i, exists| exists && answers[i].borrow_mut().take_equals(&cases[i].inverse),
    )
}

fn by_ring(m: &UBig, n: &UBig) -> Option<UBig> {
    let ring = ConstDivisor::new(n.clone());
    Some(ring.reduce(m.clone()).inv()?.residue())
}

fn by_gcd(m: &UBig, n: &UBig) -> Option<UBig> {
    let (gcd, x, _): (UBig, IBig, IBig) = m.gcd_ext(n);
    gcd.is_one().then(|| match x.into_parts() {
        (Sign::Positive, x) => x,
        (Sign::Negative, x) => n - x,
    })
}
