//! What is compared, and on which inputs: those of the snapshots, and a sweep.

use crate::proofs::compare::Case;
use crate::{fixtures::short_lists, traces};
use anyhow::Result;
use inside_euclid::{Bezout, BigInt, Continuants, Parity, Pattern, Root, Run, Trace};
use inside_euclid::{convergents, ea, ea_with, inverse, represent_form, represent_run};
use inside_euclid::{represent_with_root, scaled_inverse_run, seysen_run};
use itertools::{Itertools, iproduct};

/// Coq's side of each subject. The functions below it are the library's side.
pub const FUNCTIONS: &str = "
Definition whole R := steps R :: quotients R ++ remainders R ++ terms (β R) (-1) (steps R).
Definition stopped test R := [stop test R; r R (stop test R)].
Definition scaled m n f :=
  stopped (below f) EA(f * n, f * m + 1) ++ stopped (below (f + n)) EA(f * n, f * m + 1).
Definition representing u v :=
  let (b, c) := steps_2_and_3 u v in
  stopped (fun x => 5 * x^2 <? u) EA(u, v) ++
  [b; c; centre_b u v; centre_c u v; middle_position u v; smaller_end u v].
Definition other_form k u w :=
  let j := stop (fun x => (k + 2) * x^2 <? u) EA(u, w) in
  [r EA(u, w) (j - 1) - (if Z.odd j then 0 else k * r EA(u, w) j); r EA(u, w) j].
Definition continuants L :=
  K L :: flat_map (fun j => terms (fun i => Kij L i j) 1 (j + 2)) (terms id (-1) (len L)).
Definition fraction L := let x := Qred (continued_fraction L) in [Qnum x; Z.pos (Qden x)].
";

fn whole(term: String, trace: &Trace) -> Case {
    let bezout = Bezout::new(trace);
    let parts = [
        &[trace.s().into()],
        trace.quotients(),
        trace.remainders(),
        bezout.values(),
    ];
    (format!("whole {term}"), parts.concat())
}

fn with_parity(trace: &Trace) -> Case {
    let (u, v, delta) = (trace.u(), trace.v(), trace.s() % 2);
    whole(format!("EA({u}, {v}, {delta})"), trace)
}

fn runs(u: &BigInt, v: &BigInt) -> Result<[Case; 3]> {
    Ok([
        whole(format!("EA({u}, {v})"), &ea(u.clone(), v.clone())?),
        with_parity(&ea_with(u.clone(), v.clone(), Parity::Even)?),
        with_parity(&ea_with(u.clone(), v.clone(), Parity::Odd)?),
    ])
}

fn stopped(run: Run) -> [BigInt; 2] {
    [run.stop.into(), run.remainder]
}

fn scaled(m: i64, n: i64, f: i64) -> Result<Case> {
    let runs = [scaled_inverse_run(m, n, f)?, seysen_run(m, n, f)?];
    Ok((format!("scaled {m} {n} {f}"), runs.map(stopped).concat()))
}

fn inverting(m: BigInt, n: BigInt) -> Result<Case> {
    Ok((
        format!("[first_below {n} EA({n}^2, {m} * {n} + 1)]"),
        vec![inverse(m, n)?],
    ))
}

fn representing(root: &Root) -> Result<Case> {
    let pair = represent_with_root(root)?;
    let pattern = Pattern::parse(ea_with(root.u(), root.v(), Parity::Odd)?.quotients())?;
    let middle = pattern.middle();
    let pair = [pair.b, pair.c];
    let place = [pattern.s().into(), (&middle[0]).min(&middle[2]).clone()];
    Ok((
        format!("representing {} {}", root.u(), root.v()),
        [stopped(represent_run(root)?), pair.clone(), pair, place].concat(),
    ))
}

fn other_form(k: i64, u: i64, w: i64) -> Option<Case> {
    let (b, c) = represent_form(k, u, w).ok()?;
    Some((format!("other_form {k} {u} {w}"), vec![b, c]))
}

fn lists(list: Vec<i64>, cases: &mut Vec<Case>) -> Result<()> {
    let (k, s) = (Continuants::new(list.clone()), list.len() as isize);
    let mut library = vec![k.q(1, s)?];
    for j in -1..=s {
        for i in 1..=j + 2 {
            library.push(k.q(i, j)?);
        }
    }
    let written = list.iter().join("; ");
    cases.push((format!("continuants [{written}]"), library));
    if list.iter().all(|&q| q > 0)
        && let Some((u, v)) = convergents(list).pop()
    {
        cases.push((format!("fraction [{written}]"), vec![u, v]));
    }
    Ok(())
}

fn gcd(a: i64, b: i64) -> Result<i64> {
    Ok(ea(a, b)?.gcd().try_into()?)
}

/// Each snapshot, as the library predicts it, and every algorithm whose run it could be.
fn snapshots(cases: &mut Vec<Case>) -> Result<()> {
    for traces::Marked { trace, .. } in traces::named()?.values() {
        cases.push(with_parity(trace));
        cases.extend(runs(&trace.u(), &trace.v())?);
        let (u, v): (i64, i64) = (trace.u().try_into()?, trace.v().try_into()?);
        if 1 < v && v < u {
            if let Ok(root) = Root::new(u, v) {
                cases.push(representing(&root)?);
            }
            let f = gcd(u, v - 1)?;
            if f >= u / f - 1 {
                cases.push(scaled((v - 1) / f, u / f, f)?);
            }
        }
    }
    Ok(())
}

fn sweep(cases: &mut Vec<Case>) -> Result<()> {
    for (m, n) in iproduct!(1..=24, 1..=24) {
        cases.extend(runs(&m.into(), &n.into())?);
        if gcd(m, n)? == 1 {
            cases.push(inverting(m.into(), n.into())?);
            // At f = 1, Coq's Seysen stops at the input fn, and the library's at fm + 1. No statement covers it.
            for f in [n - 1, n, 2 * n + 1] {
                if m < n && f > 1 {
                    cases.push(scaled(m, n, f)?);
                }
            }
        }
    }
    for (u, v) in (6..=400).flat_map(|u| (1..u).map(move |v| (u, v))) {
        if let Ok(root) = Root::new(u, v) {
            cases.push(representing(&root)?);
        }
        cases.extend((0..=4).filter_map(|k| other_form(k, u, v)));
    }
    lists(vec![], cases)?;
    for list in short_lists(-1..=2, 4) {
        lists(list, cases)?;
    }
    // Numbers longer than a machine word. `K` takes exponential time, so this has no continuants.
    let (m, n) = (BigInt::from(3).pow(60), BigInt::from(10).pow(30));
    cases.push(inverting(m, n)?);
    Ok(())
}

/// Every case, once.
pub fn cases() -> Result<Vec<Case>> {
    let mut cases = vec![];
    snapshots(&mut cases)?;
    sweep(&mut cases)?;
    Ok(cases.into_iter().unique().collect())
}
