//! Figures of the centre of the odd run on a root.

use super::canvas::{Canvas, Point, WIDTH, listed, real};
use super::folds::hairpin;
use anyhow::{Result, ensure};
use inside_euclid::{Bezout, Parity, Root, ea_with, represent_with_root};

/// The remainders of EA(u, v, 1) in two rows, with r_(2ℓ−i) under each r_i.
pub fn mirror(canvas: &mut Canvas, u: u32, v: u32) -> Result<String> {
    const CELL: Point = (60.0, 32.0);
    const TOP: f64 = 46.0;
    const BOTTOM: f64 = 126.0;
    let run = ea_with(u, v, Parity::Odd)?;
    let (ell, bezout) = (run.s() / 2, Bezout::new(&run));
    let across = |i: isize| 44.0 + (WIDTH - 84.0) * (i + 1) as f64 / (ell + 1) as f64;
    let turn = (across(ell), (TOP + BOTTOM) / 2.0);
    canvas.line(&hairpin(across(-1), turn), "ink");
    canvas.cell(turn, CELL, run.r(ell)?, "box second heavy");
    canvas.text((turn.0 - 46.0, turn.1), format!("*r*_{ell}"), "");
    let mut pairs = vec![];
    for i in -1..ell {
        let (x, image) = (across(i), 2 * ell - i);
        ensure!(
            run.r(image)? == bezout.beta(i)?,
            "the run on {u} and {v} is not symmetric"
        );
        canvas.line(&[(x, TOP), (x, BOTTOM)], "faint dashed");
        canvas.cell((x, TOP), CELL, run.r(i)?, "box first");
        canvas.cell((x, BOTTOM), CELL, run.r(image)?, "box first");
        canvas.text((x, TOP - 34.0), format!("*r*_{i}"), "");
        canvas.text((x - 16.0, BOTTOM + 30.0), format!("*r*_{image}"), "end");
        canvas.text((x - 11.0, BOTTOM + 30.0), format!("= *β*_{i}"), "start");
        pairs.push(format!("{} faces {}", run.r(i)?, run.r(image)?));
    }
    Ok(format!(
        "The remainders of the run on {u} and {v} lie in two rows that meet at {}, so that {}.",
        run.r(ell)?,
        listed(pairs)
    ))
}

const UNIT: f64 = 19.0;

/// Cuts a rectangle wherever its sides are cut. Each side is c, or b followed by some copies of c.
fn rectangle(canvas: &mut Canvas, (left, top): Point, sides: [f64; 2], [b, c]: [f64; 2]) {
    let [columns, rows] = sides.map(|side| {
        let mut cuts = vec![(0.0, side.min(b))];
        cuts.extend((0..((side - b) / c) as u32).map(|copy| (b + c * f64::from(copy), c)));
        cuts
    });
    for (y, height) in rows {
        for &(x, width) in &columns {
            let (area, class) = match (width == b, height == b) {
                (true, true) => ("*b*²", "box first"),
                (false, false) => ("*c*²", "box second"),
                _ => ("*bc*", "box"),
            };
            let centre = (
                left + UNIT * (x + width / 2.0),
                top + UNIT * (y + height / 2.0),
            );
            canvas.cell(centre, (UNIT * width, UNIT * height), area, class);
        }
    }
}

/// The two products of Lemma 4 at step ℓ, as areas, for the root v and for its partner.
pub fn five_pieces(canvas: &mut Canvas, u: u32, v: u32) -> Result<String> {
    let given = Root::new(u, v)?;
    let pair = represent_with_root(&given)?;
    let (b, c) = (real(&pair.b), real(&pair.c));
    let (mut top, mut sums) = (0.0, vec![]);
    for root in [given.clone(), given.other()] {
        let run = ea_with(u, root.v(), Parity::Odd)?;
        let (ell, bezout) = (run.s() / 2, Bezout::new(&run));
        let parity = if ell % 2 == 1 { "odd" } else { "even" };
        let title = format!("The root {}, with *ℓ* {parity}", root.v());
        canvas.text((44.0, top + 12.0), title, "start");
        let (mut x, mut products) = (44.0, vec![]);
        for (i, j) in [(ell, ell - 1), (ell - 1, ell)] {
            let (height, width) = (real(&bezout.beta(i)?), real(&run.r(j)?));
            rectangle(canvas, (x, top + 50.0), [width, height], [b, c]);
            let product = format!("{height} × {width}");
            canvas.text((x + UNIT * width / 2.0, top + 37.0), &product, "quiet");
            products.push(product);
            x += UNIT * width + 50.0;
            if i == ell {
                canvas.text((x - 25.0, top + 80.0), "+", "");
            }
        }
        sums.push(products.join(" + "));
        top += UNIT * real(&bezout.beta(ell)?) + 62.0;
    }
    Ok(format!(
        "The number {u} is drawn as the area of two rectangles in two ways, {}. Each way cuts into a square of side b, three rectangles b by c, and a square of side c.",
        sums.join(" and ")
    ))
}
