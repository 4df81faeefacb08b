//! What is measured: the tables, and the inputs and contenders of each row.

use crate::clock::{Contender, race};
use crate::inputs::{Case, Residue, cases, primes};
use crate::pari::Pari;
use crate::{inverse, memory, represent};
use inside_euclid::fast;
use std::time::Duration;

/// The CPU time that each contender gets for each row.
const BUDGET: Duration = Duration::from_millis(600);

/// Each column's name with its figure: nanoseconds, or for memory, bytes.
pub type Figures = Vec<(&'static str, f64)>;

/// A row that has not been measured yet.
pub struct Row {
    /// It begins with the bits of the modulus.
    pub label: String,
    pub measure: Box<dyn FnOnce(&Pari) -> Figures>,
}

type Field = fn(&[Case]) -> Vec<Contender<'_>>;

/// Every table, by name.
pub fn all() -> Vec<(&'static str, Vec<Row>)> {
    let rows = |lengths: &[u64], residue, field| {
        let row = |&bits: &u64| inverse_row(bits.to_string(), bits, residue, field);
        lengths.iter().map(row).collect()
    };
    let random = |lengths: &[u64], field: Field| rows(lengths, Residue::Any, field);
    let usual = [64, 128, 256, 512, 1024, 2048, 4096];
    let long = [12_288, 40_960, 131_072, 1_048_576];
    let both = [&usual[..], &long].concat();
    let short = [(256, 32), (2048, 32), (4096, 32), (4096, 256), (4096, 2048)];
    let (some, fixed) = ([64, 256, 1024, 2048, 4096], Residue::Fixed(65537));
    let staged = [64, 256, 1024, 4096, 40_960];
    let held = [4096, 40_960, 131_072, 524_288, 1_048_576];
    let for_primes = [64, 256, 1024, 2048];
    let represent = for_primes.into_iter().flat_map(represent_rows);
    vec![
        ("inverse", random(&usual, inverse::peers)),
        ("inverse-long", random(&long, inverse::quick_peers)),
        ("inverse-short", short.map(short_row).into()),
        ("inverse-65537", rows(&some, fixed, inverse::peers)),
        ("inverse-stages", random(&staged, inverse::stages)),
        ("long-stages", random(&long[2..], inverse::long_stages)),
        ("packing", random(&both, inverse::packing)),
        ("memory", held.map(memory_row).into()),
        ("represent", represent.collect()),
        ("represent-stages", for_primes.map(stages_row).into()),
    ]
}

fn row(label: impl ToString, measure: impl FnOnce(&Pari) -> Figures + 'static) -> Row {
    let (label, measure) = (label.to_string(), Box::new(measure));
    Row { label, measure }
}

fn inverse_row(label: String, bits: u64, residue: Residue, field: Field) -> Row {
    row(label, move |_| race(field(&cases(bits, residue)), BUDGET))
}

fn short_row((n, m): (u64, u64)) -> Row {
    let label = format!("{n} and {m} bits");
    inverse_row(label, n, Residue::Bits(m), inverse::peers)
}

fn memory_row(bits: u64) -> Row {
    row(bits, move |_| {
        let case = &cases(bits, Residue::Any)[0];
        let (x, most) = memory::peak(|| fast::inverse(&case.m, &case.n));
        assert!(x.as_ref() == Ok(&case.inverse), "fast is wrong");
        vec![("fast", most as f64), ("n", bits as f64 / 8.0)]
    })
}

fn represent_rows(bits: u64) -> [Row; 4] {
    [(1, 1), (1, 4), (bits / 2, 1), (bits / 2, 4)].map(|(twos, residue)| {
        let note = if twos > 1 { " †" } else { "" };
        row(format!("{bits} bits, {residue} mod 5{note}"), move |pari| {
            race(represent::peers(pari, &primes(bits, residue, twos)), BUDGET)
        })
    })
}

fn stages_row(bits: u64) -> Row {
    row(bits, move |_| {
        let both = [primes(bits, 1, 1), primes(bits, 4, 1)].concat();
        race(represent::stages(&both), BUDGET)
    })
}
