//! Figures that survey many inputs at once.

use super::canvas::{Canvas, Point, listed};
use super::plot::Plot;
use anyhow::Result;
use inside_euclid::{Root, ea, inverse, seysen_run, theorem4};

/// The number of steps of EA(u, v) for each v, enlarged around each root of v² + v − 1.
pub fn run_lengths(canvas: &mut Canvas, u: i32) -> Result<String> {
    let steps = |v| ea(u, v).map(|run| run.s() as i32);
    let plot = Plot::new((0.0, u.into()), (0.0, 10.0), (420.0, 80.0));
    plot.up(canvas, "steps", (0..=10).step_by(5), |y| y);
    plot.across(canvas, "*v*", (0..u).step_by(50), |x| x);
    let (mut centre, mut rises) = (66.0, vec![]);
    for v in 1..u {
        let bar = [plot.at(v, 0), plot.at(v, steps(v)?)];
        if Root::new(u, v).is_err() {
            canvas.line(&bar, "faint");
            continue;
        }
        canvas.line(&bar, "accent");
        canvas.arrow(
            &[
                bar[0],
                (bar[0].0, 142.0),
                (centre + 9.0, 162.0),
                (centre + 9.0, 284.0 - 11.0 * f64::from(steps(v)?)),
            ],
            "faint",
        );
        for near in v - 3..v + 3 {
            for step in 1..=steps(near)? {
                let class = match v - near {
                    0 if step > steps(v - 1)? => "box spot",
                    0 | 1 => "box first",
                    _ => "grid",
                };
                let x = centre + 17.0 * f64::from(near - v);
                canvas.rect((x, 288.0 - 11.0 * f64::from(step)), (17.0, 11.0), class);
            }
        }
        canvas.text((centre - 4.0, 302.0), v - 1, "end");
        canvas.text((centre + 4.0, 302.0), v, "start bold");
        rises.push(format!(
            "from {} to {} at v = {v}",
            steps(v - 1)?,
            steps(v)?
        ));
        centre += 118.0;
    }
    Ok(format!(
        "The number of steps of the run on {u} and v has no visible order, but it rises {}.",
        listed(rises)
    ))
}

/// The pairs to which Theorem 4 applies, by case.
pub fn foldable(canvas: &mut Canvas, most: i32) -> String {
    let ends = (0.0, most.into());
    let (plot, mut rows) = (Plot::new(ends, ends, (420.0, 380.0)), vec![]);
    let mark = |canvas: &mut Canvas, point: Point, case: usize| {
        let (radius, class) = [(1.7, "solid"), (3.0, "hollow"), (3.7, "spot")][case];
        canvas.dot(point, radius, class);
    };
    let folds = |u| {
        (1..u).flat_map(move |v| {
            theorem4(u, v)
                .into_iter()
                .flatten()
                .map(move |fold| (v, fold))
        })
    };
    rows.extend((2..=most).filter(|&u| folds(u).any(|(_, fold)| fold.b != 1.into())));
    plot.up(
        canvas,
        "*u*",
        rows.iter().copied().filter(|u| u % 2 == 0),
        |y| y,
    );
    plot.across(canvas, "*v*", (0..=most).step_by(10), |x| x);
    for u in 2..=most {
        for (v, fold) in folds(u) {
            let case = [fold.b, fold.a].into_iter().take_while(|n| *n != 1.into());
            mark(canvas, plot.at(v, u), case.count());
        }
    }
    for (case, name) in ["*v* = 1 or *v* = *u* - 1", "*A* = 1", "*A* > 1"]
        .iter()
        .enumerate()
    {
        let (x, y) = plot.at(32, 14 - 4 * case as i32);
        mark(canvas, (x, y), case);
        canvas.text((x + 14.0, y), name, "start");
    }
    format!(
        "Every u has the two edge cases. The other cases occur only in the rows u = {}.",
        listed(rows)
    )
}

/// The pairs (n, f), with f ≥ n − 1, at which Seysen's stopping rule can fail.
pub fn seysen_failures(canvas: &mut Canvas, most: i32) -> Result<String> {
    let (end, top) = (f64::from(most), 4 * most / 3);
    let plot = Plot::new((0.0, end), (0.0, top.into()), (420.0, 290.0));
    plot.up(canvas, "*f*", (0..=top).step_by(10), |y| y);
    plot.across(canvas, "*n*", (0..=most).step_by(5), |x| x);
    canvas.line(&[plot.at(0, 0), plot.at(top / 2, top)], "faint dashed");
    let bound = plot.at(end, (4.0 * end - 2.0) / 3.0);
    canvas.line(&[plot.at(0.5, 0), bound], "accent");
    canvas.line(&[plot.at(1, 0), plot.at(most, most - 1)], "faint");
    canvas.text(plot.at(most / 2, most + 4), "*f* = 2*n*", "end");
    canvas.text(plot.at(most - 4, top + 2), "*f* = (4*n* - 2)/3", "");
    canvas.text(plot.at(most - 6, most / 2 + 2), "*f* = *n* - 1", "");
    let mut count = 0;
    for n in 2..=most {
        for f in n - 1..=2 * n {
            for (m, wanted) in (1..n).filter_map(|m| Some((m, inverse(m, n).ok()?))) {
                if (seysen_run(m, n, f)?.remainder - f - wanted) % n != 0.into() {
                    canvas.dot(plot.at(n, f), 2.8, "solid");
                    count += 1;
                    break;
                }
            }
        }
    }
    Ok(format!(
        "For n up to {most}, {count} dots mark failures of Seysen's rule. All lie below the line f = (4n − 2)/3."
    ))
}
