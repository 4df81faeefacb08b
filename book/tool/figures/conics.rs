//! The curves b² + kbc + c² = u, among the integer points.

use super::canvas::{Canvas, Point, listed, polar, real};
use anyhow::Result;
use inside_euclid::{GoldenInt, lemma1, represent_form};

/// One branch for k = 3, and the orbit of the unit on it.
pub fn orbit(canvas: &mut Canvas, p: i32) -> Result<String> {
    let at = |b: f64, c: f64| (172.0 + 28.0 * b, 232.0 - 28.0 * c);
    canvas.line(
        &[at(0.0, 0.0), at(10.0, 0.0), at(10.0, 8.0), at(8.0, 8.0)],
        "first",
    );
    for b in -5..=10 {
        (-3..=8).for_each(|c| canvas.dot(at(b.into(), c.into()), 1.2, "speck"));
    }
    canvas.text(at(7.5, 3.5), "*b* > *c* > 0", "");
    canvas.arrow(&[at(-5.0, 0.0), at(10.7, 0.0)], "faint");
    canvas.arrow(&[at(0.0, -3.0), at(0.0, 8.2)], "faint");
    canvas.text(at(10.5, -0.6), "*b*", "");
    canvas.text(at(0.5, 7.6), "*c*", "");
    let solve = |c: f64| ((5.0 * c * c + 4.0 * f64::from(p)).sqrt() - 3.0 * c) / 2.0;
    let heights = (-30..=80).map(|tenths| f64::from(tenths) / 10.0);
    canvas.line(&Vec::from_iter(heights.map(|c| at(solve(c), c))), "ink");

    let (pair, unit) = (lemma1(p)?, GoldenInt::from_pair(0, 1));
    let inside = GoldenInt::from_pair(pair.b, pair.c);
    let orbit = [&inside * &unit.conjugate(), inside.clone(), &inside * &unit];
    let orbit = orbit
        .map(|number| number.pair())
        .map(|(b, c)| (real(&b), real(&c)));
    let mut names = vec![];
    for (b, c) in orbit {
        for (b, c, class) in [(b, c, "spot"), (c, b, "hollow")] {
            let ((x, y), name) = (at(b, c), format!("({b}, {c})"));
            canvas.dot((x, y), 5.0, class);
            let place = if b.min(c) < 0.0 {
                (x - 36.0, y + 12.0)
            } else {
                (x + 34.0, y - 4.0)
            };
            canvas.text(place, &name, "");
            names.push(name);
        }
    }
    Ok(format!(
        "A branch of the hyperbola b² + 3bc + c² = {p} passes through {}. Only {} lies in the shaded sector.",
        listed(&names),
        names[2]
    ))
}

/// The numbers x + yθ of norm u, for k = 0 and 1, and the one that each k-root leads to.
pub fn lattices(canvas: &mut Canvas, u: i32, roots: [i32; 2]) -> Result<String> {
    const UNIT: f64 = 12.5;
    let mut sentences = vec![];
    for ((k, w), name) in (0..).zip(roots).zip(["square", "triangular"]) {
        let (centre, real_part) = ((118.0 + 244.0 * f64::from(k), 116.0), f64::from(k) / 2.0);
        let at = |x: f64, y: f64| -> Point {
            let (across, up) = (x + y * real_part, y * real_part.acos().sin());
            (centre.0 + UNIT * across, centre.1 - UNIT * up)
        };
        // The line b = c halves the angle between 1 and θ.
        let angle = real_part.acos().to_degrees() / 720.0;
        let rim = (0..=10).map(|j| polar(centre, 9.2 * UNIT, angle * f64::from(j) / 10.0));
        canvas.line(&Vec::from_iter(rim.chain([centre])), "first");
        canvas.dot(centre, UNIT * f64::from(u).sqrt(), "ink");
        let mut count = 0;
        for (x, y) in (-10..=10).flat_map(|x| (-10..=10).map(move |y| (x, y))) {
            let (point, norm) = (at(x.into(), y.into()), x * x + k * x * y + y * y);
            if norm == u {
                canvas.dot(point, 4.0, "hollow");
                count += 1;
            } else if norm < 84 {
                canvas.dot(point, 1.2, "speck");
            }
        }
        let (b, c) = represent_form(k, u, w)?;
        canvas.dot(at(real(&b), real(&c)), 5.5, "spot");
        canvas.text(
            (centre.0, 246.0),
            format!("*k* = {k}: (*b*, *c*) = ({b}, {c})"),
            "",
        );
        sentences.push(format!(
            "In the {name} lattice, {count} points have norm {u}, and only ({b}, {c}) lies in the shaded sector."
        ));
    }
    Ok(sentences.join(" "))
}
