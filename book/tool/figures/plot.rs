//! The axes of a plot.

use super::canvas::{Canvas, Point};

pub struct Plot {
    /// The values at the two ends of each axis.
    x: Point,
    y: Point,
    size: Point,
}

impl Plot {
    pub fn new(x: Point, y: Point, size: Point) -> Self {
        Self { x, y, size }
    }

    pub fn at(&self, x: impl Into<f64>, y: impl Into<f64>) -> Point {
        let share = |value: f64, (from, to): Point| (value - from) / (to - from);
        let (x, y) = (share(x.into(), self.x), share(y.into(), self.y));
        (34.0 + self.size.0 * x, 34.0 + self.size.1 * (1.0 - y))
    }

    /// Draws the horizontal axis, with the number `label(x)` at each tick x.
    pub fn across(
        &self,
        canvas: &mut Canvas,
        name: &str,
        ticks: impl Iterator<Item = i32>,
        label: fn(f64) -> f64,
    ) {
        let (right, y) = self.at(self.x.1, self.y.0);
        canvas.line(&[(34.0, y), (right, y)], "faint");
        canvas.text((right + 10.0, y - 2.0), name, "start");
        for tick in ticks {
            let x = self.at(tick, 0).0;
            canvas.line(&[(x, y), (x, y + 4.0)], "faint");
            canvas.text((x, y + 16.0), label(tick.into()), "quiet");
        }
    }

    /// Draws the vertical scale in the same way, as rules across the plot.
    pub fn up(
        &self,
        canvas: &mut Canvas,
        name: &str,
        ticks: impl Iterator<Item = i32>,
        label: fn(f64) -> f64,
    ) {
        canvas.text((6.0, 11.0), name, "start");
        for tick in ticks {
            let (right, y) = self.at(self.x.1, tick);
            canvas.line(&[(34.0, y), (right, y)], "grid");
            canvas.text((27.0, y), label(tick.into()), "quiet end");
        }
    }
}
