//! The key to Chapters 9 to 12.

use super::key::{Key, even, hinge, remainders, reversed, standard};
use anyhow::{Context, Result};
use inside_euclid::Parity::Even;
use inside_euclid::Sign::{Minus, Plus};
use inside_euclid::{
    Bezout, BigInt, Core, Pattern, ea, ea_with, inverse, inverse_run, seysen, seysen_run, theorem4,
};

pub fn chapter_9(key: &mut Key) -> Result<()> {
    let (plus, minus) = (even(1849, 1291)?, even(1849, 1289)?);
    let answers = key.exercise("fold-43");
    answers.ask(&plus).slip(&minus).ask(&minus).slip(&plus);
    answers
        .ask(standard(1849, 1291)?)
        .ask(standard(1849, 1289)?);

    let plus = remainders(&ea_with(49, 15, Even)?);
    let minus = remainders(&ea_with(49, 13, Even)?);
    let answers = key.exercise("fold-remainders");
    answers.ask(&plus).slip(&minus).ask(&minus).slip(&plus);

    // The library refuses to fold a modified run, so this is the formula of Theorem 2.
    let short = even(12, 5)?;
    let (last, head) = short.split_last().context("no quotients")?;
    let fold = |eta: i64| [head, &[last + eta, last - eta], &reversed(head)].concat();
    key.exercise("fold-modified")
        .ask(fold(1))
        .slip(fold(-1))
        .ask(even(144, 61)?);
    Ok(())
}

pub fn chapter_10(key: &mut Key) -> Result<()> {
    let short = ea(26, 11)?;
    let beta = Bezout::new(&short).beta(short.s() - 1)?;
    let answers = key.exercise("predict-stop");
    answers.ask(inverse(11, 26)?).slip(&beta).slip(-beta);
    answers.ask(inverse_run(11, 26)?.stop).slip(short.s());

    let run = seysen_run(7, 12, 25)?;
    let answers = key.exercise("seysen-negative");
    answers.ask(&run.remainder).slip(run.trace.r(run.stop - 1)?);
    answers.ask(seysen(7, 12, 25)?);
    answers.slip(inverse(7, 12)?).slip(run.remainder);

    let run = inverse_run(10, 37)?;
    key.exercise("free-check")
        .ask(run.trace.r(run.stop + 1)?)
        .slip(37 + run.remainder);
    Ok(())
}

pub fn chapter_11(key: &mut Key) -> Result<()> {
    key.exercise("hinge-by-hand")
        .ask(even(245, 71)?)
        .slip(hinge(5, 7, 2, Minus)?)
        .slip(hinge(6, 7, 2, Plus)?)
        .ask(remainders(&ea_with(245, 71, Even)?));

    // The formula sees only the quotients of (4, 2), which are those of (2, 1).
    key.exercise("hinge-not-coprime")
        .ask(hinge(2, 2, 1, Plus)?)
        .slip(hinge(2, 2, 1, Minus)?)
        .ask(even(2 * 4 * 4, 2 * 4 * 2 + 1)?)
        .slip(hinge(2 * 2, 2, 1, Plus)?);

    key.exercise("liouville")
        .ask(standard(1_000_000, 110_001)?)
        .slip(hinge(100, 100, 11, Minus)?);
    Ok(())
}

/// The least u that has a middle with this free entry, and the quotients of each such run.
fn least_with_free_entry(entry: i64) -> Result<(i64, Vec<Vec<BigInt>>)> {
    let has_it = |list: &Vec<BigInt>| {
        let pattern = Pattern::parse(list);
        pattern.is_ok_and(|it| matches!(it.core(), Core::Folded { x, .. } if *x == entry.into()))
    };
    let runs = |u| {
        let coprime = (2..u - 1).filter(|&v| inverse(v, u).is_ok());
        Vec::from_iter(coprime.flat_map(|v| even(u, v)).filter(has_it))
    };
    let found = (2..100)
        .map(|u| (u, runs(u)))
        .find(|(_, runs)| !runs.is_empty());
    found.context("no such u")
}

pub fn chapter_12(key: &mut Key) -> Result<()> {
    key.exercise("classify-1000")
        .ask(even(1000, 101)?)
        .slip(even(1000, 99)?);

    let (u, runs) = least_with_free_entry(11)?;
    let answers = key.exercise("classify-backwards");
    answers.ask(u).slip(least_with_free_entry(10)?.0);
    for run in runs {
        answers.ask(run);
    }

    for fold in theorem4(4, 3)? {
        key.exercise("both-signs").ask(fold.quotients);
    }

    let is_plus = |u, v| theorem4(u, v).is_ok_and(|all| all.iter().any(|fold| fold.sign == Plus));
    let count = |u: i64| (1..u).filter(|&v| is_plus(u, v)).count();
    let counts = [8, 12, 18, 36, 50].map(count);
    let answers = key.exercise("count-folds");
    answers.ask(counts).slip(counts.map(|count| count - 1));
    answers.ask(count(7200)).slip(count(7200).pow(2));
    Ok(())
}
