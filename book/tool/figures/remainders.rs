//! Figures of falling remainders, on a logarithmic scale.

use super::canvas::{Canvas, Point, listed, real};
use super::plot::Plot;
use anyhow::Result;
use inside_euclid::{Bezout, BigInt, Run, Trace, ea, find_root, inverse_run, represent_run};

/// The axes for the nonzero remainders of a run, and a named line at a threshold.
fn axes(canvas: &mut Canvas, trace: &Trace, threshold: f64, name: &str) -> Plot {
    let (s, top) = (trace.s() as i32, real(&trace.u()).ln());
    let plot = Plot::new((-1.2, f64::from(s) - 0.6), (-0.5, top), (420.0, 190.0));
    plot.across(canvas, "*i*", -1..s, |i| i);
    let y = plot.at(0, threshold.ln()).1;
    canvas.line(&[(34.0, y), (454.0, y)], "faint dashed");
    canvas.text((34.0, y + 15.0), name, "start");
    plot
}

/// Joins the numbers, whose first index is `first`, and writes each at `offset` from its dot.
fn curve(canvas: &mut Canvas, plot: &Plot, first: i32, numbers: &[BigInt], class: &str) {
    let points = (first..)
        .zip(numbers)
        .map(|(i, n)| plot.at(i, real(n).ln()));
    let points: Vec<Point> = points.collect();
    canvas.line(&points, "faint");
    for (n, (x, y)) in numbers.iter().zip(points) {
        canvas.dot((x, y), 4.0, class);
        canvas.text((x + 6.0, y - 17.0), n, "");
    }
}

/// The remainders of a run, and the line that stops it.
fn falling(canvas: &mut Canvas, run: &Run, threshold: f64, name: &str) -> String {
    let (
        Run {
            trace, remainder, ..
        },
        all,
    ) = (run, run.trace.remainders());
    let plot = axes(canvas, trace, threshold, name);
    curve(canvas, &plot, -1, &all[..all.len() - 1], "solid");
    let (x, y) = plot.at(run.stop as f64, real(remainder).ln());
    canvas.dot((x, y), 6.0, "spot");
    canvas.text((x - 8.0, y + 17.0), "stop", "end bold");
    format!(
        "The remainders {} fall from left to right. The first below the line is {remainder}.",
        listed(all)
    )
}

/// Algorithm 1 on the prime p.
pub fn algorithm1(canvas: &mut Canvas, p: u32) -> Result<String> {
    let (run, threshold) = (represent_run(&find_root(p)?)?, (f64::from(p) / 5.0).sqrt());
    let name = format!("√({p}/5) ≈ {threshold:.1}");
    Ok(falling(canvas, &run, threshold, &name))
}

/// Algorithm 2 on m and n.
pub fn algorithm2(canvas: &mut Canvas, m: u32, n: u32) -> Result<String> {
    Ok(falling(
        canvas,
        &inverse_run(m, n)?,
        n.into(),
        &format!("*n* = {n}"),
    ))
}

/// The remainders of a run fall while its continuants rise.
pub fn crossing(canvas: &mut Canvas, u: u32, v: u32) -> Result<String> {
    let trace = ea(u, v)?;
    let (bezout, s) = (Bezout::new(&trace), trace.s() as usize);
    let plot = axes(canvas, &trace, f64::from(u).sqrt(), &format!("√{u}"));
    let (falling, rising) = (&trace.remainders()[..=s], &bezout.values()[1..=s]);
    curve(canvas, &plot, -1, falling, "solid");
    curve(canvas, &plot, 0, rising, "hollow");
    Ok(format!(
        "The remainders {} fall while the continuants {} rise, and the two curves cross.",
        listed(falling),
        listed(rising)
    ))
}
