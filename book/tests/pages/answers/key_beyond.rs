//! The key to Chapters 13 to 16.

use super::key::{Key, betas, remainders, standard};
use anyhow::{Context, Result};
use inside_euclid::{
    BigInt, GoldenInt, all_representations, all_roots, ea, inverse, is_prime, represent_form,
    scaled_inverse_run,
};
use std::collections::BTreeSet;

pub fn chapter_13(key: &mut Key) -> Result<()> {
    let (short, long) = (ea(37, 10)?, scaled_inverse_run(10, 37, 1000)?);
    let (beta, packed) = (betas(&short), remainders(&long.trace));
    let signed = [-&beta[0], beta[1].clone(), -&beta[2]];
    let answers = key.exercise("decimal-packing");
    answers.ask(&remainders(&short)[..3]);
    answers.slip(Vec::<BigInt>::from_iter(
        packed[..3].iter().map(|t| t / 1000),
    ));
    answers.ask(&signed).slip(&beta[..3]);
    answers.ask(inverse(10, 37)?);
    answers.slip(&signed[2]).slip(long.remainder);

    for (m, f) in itertools::iproduct!(1..12, 11..40) {
        if scaled_inverse_run(m, 12, f).is_ok_and(|run| run.remainder == BigInt::ZERO) {
            key.exercise("zero-stop").ask(m).ask(f);
        }
    }

    let least = |from: i64, sigma: i64| {
        let gives_n = |f: &i64| ea(f * 12, f * 5 + sigma).is_ok_and(|run| run.gcd() == 12.into());
        (from..100).find(gives_n).context("no such f")
    };
    key.exercise("long-run-gcd")
        .ask(least(11, 1)?)
        .slip(least(1, 1)?)
        .slip(least(11, -1)?);
    Ok(())
}

pub fn chapter_14(key: &mut Key) -> Result<()> {
    let (b, c) = represent_form(0, 73, 27)?;
    key.exercise("two-squares-73")
        .ask(BTreeSet::from([&b, &c]))
        .slip(BTreeSet::from([&b * &b, &c * &c]));

    for primes in [&[11, 11][..], &[5, 5, 11], &[5, 11, 19], &[2, 2, 11]] {
        let u = BigInt::from(primes.iter().product::<i64>());
        let pairs = (1..40).flat_map(|b| (1..b).map(move |c| GoldenInt::from_pair(b, c)));
        let answers = key.exercise("count-without-search");
        answers.ask(all_representations(primes.to_vec())?.len());
        match all_roots(primes.to_vec())?.len() {
            0 => answers.slip(pairs.filter(|pair| pair.norm() == u).count()),
            roots => answers.slip(roots),
        };
    }

    let is_represented = |&p: &i64| is_prime(p) && (1..p).any(|w| represent_form(1, p, w).is_ok());
    let primes = BTreeSet::from_iter((2..80).filter(is_represented));
    key.exercise("hexagonal")
        .ask(&primes)
        .slip(&primes | &BTreeSet::from([3]));

    let pairs = all_representations([11, 19])?;
    let (one, other) = (&pairs[0], &pairs[1]);
    let cross = (&one.b * &other.c - &one.c * &other.b).magnitude().clone();
    key.exercise("factor-from-pairs")
        .ask(ea(209, cross.clone())?.gcd())
        .slip(cross)
        .slip(ea(209, &one.b * &other.b - &one.c * &other.c)?.gcd());
    Ok(())
}

pub fn chapter_15(key: &mut Key) -> Result<()> {
    let (short, long) = (ea(3899, 1585)?, ea(3_899_459, 1_585_688)?);
    let taken = short.steps().filter(|step| step.remainder >= 68.into());
    let k = taken.last().context("no step is safe")?.index;
    let answers = key.exercise("second-round");
    answers.ask(long.r(k - 1)?).slip(long.r(k - 2)?);
    answers.ask(long.r(k)?);

    for (m, n) in [(17, 61), (11, 26)] {
        let (short, long) = (standard(n, m)?, standard(n * n, m * n + 1)?);
        let agree = short.iter().zip(&long).take_while(|(a, b)| a == b);
        key.exercise("cut-at-n")
            .ask(agree.count())
            .slip(short.len());
    }
    Ok(())
}

pub fn chapter_16(key: &mut Key) -> Result<()> {
    // A settled pair differs by the first remainder below N.
    for (u, v, bound) in [(144, 61, 12), (100, 13, 10)] {
        let stop = ea(u, v)?.steps().find(|step| step.remainder < bound.into());
        let stop = stop.context("no stop")?;
        key.exercise("settle-by-hand")
            .ask([&stop.divisor + &stop.remainder, stop.divisor.clone()])
            .slip([stop.divisor, stop.remainder]);
    }
    Ok(())
}
