//! Times the fast module against other libraries, and against its own earlier stages.
//!
//! With no arguments it measures every table and rewrites the data of Chapters 15
//! and 16. Given names of tables, it only prints those; `inverse:256` is the row
//! of one length. It needs GMP and PARI, which in Debian are libgmp-dev and
//! libpari-dev.

mod clock;
mod extended;
mod gmp;
mod inputs;
mod inverse;
mod machine;
mod memory;
mod pari;
mod represent;
mod stages;
mod tables;

/// The library's private modules, compiled again so that stages can be built of them.
#[path = "../../../src/fast"]
#[allow(dead_code, reason = "the stages need only some of each module")]
mod parts {
    pub mod column;
    pub mod divide;
    pub mod euclid;
    #[cfg(test)]
    mod fixtures;
    pub mod half_gcd;
    pub mod karatsuba;
    pub mod leaps;
    pub mod lehmer;
    pub mod limbs;
    pub mod long_matrix;
    mod montgomery;
    mod pass;
    mod powers;
    mod prime;
    mod product;
    pub mod root;
    mod small;
}

/// Where the library's modules in `parts` look for their error.
mod error {
    pub use inside_euclid::Error;
}

use pari::Pari;
use std::path::PathBuf;
use std::process::ExitCode;
use tables::Row;

const RESULTS: &str = "tests/peers/results.tsv";

/// The results of the checkout that holds the crate which Cargo is running, or
/// else the current folder.
fn results_file() -> Result<PathBuf, String> {
    let start = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    let start = start.or_else(|| std::env::current_dir().ok());
    let start = start.unwrap_or_default();
    let mut folders = start.ancestors();
    let root = folders.find(|folder| folder.join("tests/peers/Cargo.toml").is_file());
    let lost = || format!("cannot place {RESULTS}: run this inside the repository");
    root.map(|root| root.join(RESULTS)).ok_or_else(lost)
}

/// Whether `choice`, which is TABLE or TABLE:BITS, takes in this row.
fn selects(choice: &str, table: &str, row: &Row) -> bool {
    match choice.split_once(':') {
        Some((name, bits)) => name == table && row.label.split(' ').next() == Some(bits),
        None => choice == table,
    }
}

/// Measures a table, and prints it as it grows: a heading, then a line for each row.
fn measure(name: &str, rows: Vec<Row>, pari: &Pari) -> String {
    let mut text = String::new();
    for row in rows {
        let figures = (row.measure)(pari);
        let mut lines = String::new();
        if text.is_empty() {
            let names: Vec<&str> = figures.iter().map(|figure| figure.0).collect();
            lines = format!("\n{name}\t{}\n", names.join("\t"));
        }
        let cells: Vec<String> = figures.iter().map(|f| format!("{:.0}", f.1)).collect();
        lines += &format!("{}\t{}\n", row.label, cells.join("\t"));
        print!("{lines}");
        text += &lines;
    }
    text
}

fn run(choices: &[String]) -> Result<(), String> {
    let tables = tables::all();
    let names: Vec<&str> = tables.iter().map(|table| table.0).collect();
    let names = names.join(", ");
    let usage = format!("usage: cargo run --release [TABLE[:BITS]]...\ntables: {names}");
    if cfg!(debug_assertions) {
        return Err(format!("a debug build is not worth timing\n{usage}"));
    }
    for choice in choices {
        let has =
            |(name, rows): &(&str, Vec<Row>)| rows.iter().any(|row| selects(choice, name, row));
        if !tables.iter().any(has) {
            return Err(format!("no table or row is called `{choice}`\n{usage}"));
        }
    }
    let file = choices.is_empty().then(results_file).transpose()?;
    let pari = Pari::start();
    let mut data = machine::describe(&pari) + "\n";
    print!("{data}");
    for (name, mut rows) in tables {
        rows.retain(|row| file.is_some() || choices.iter().any(|c| selects(c, name, row)));
        data += &measure(name, rows, &pari);
    }
    let Some(file) = file else { return Ok(()) };
    std::fs::write(&file, data).map_err(|error| format!("cannot write {}: {error}", file.display()))
}

fn main() -> ExitCode {
    let choices: Vec<String> = std::env::args().skip(1).collect();
    let Err(message) = run(&choices) else {
        return ExitCode::SUCCESS;
    };
    eprintln!("{message}");
    ExitCode::from(2)
}
