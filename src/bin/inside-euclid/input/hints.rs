//! What to say to someone who has given too few numbers, or too many.

use crate::failure::Failure;
use crate::input::cells;
use inside_euclid::{Error, parse_integer};
use std::path::Path;

pub const QUOTES_TIP: &str = "a number that contains spaces needs quotes, as in '1 000 003'";

/// A number this long may be one line of a longer one.
const WRAPPED: usize = 60;

/// For these cells of the command line, with a tip for each thing that they may have meant.
pub fn for_words(command: &str, names: &[&str], cells: &[&str]) -> Failure {
    let mut tips = String::new();
    if has_groups(cells) {
        tips += &format!("\n  tip: {QUOTES_TIP}");
    }
    if cells.iter().rev().skip(1).any(|cell| cell.len() >= WRAPPED) {
        tips += "\n  tip: a number that is wrapped over lines needs quotes";
    }
    if command == "gcd" {
        tips += "\n  tip: the gcd of a, b and c is the gcd of gcd(a, b) and c";
    }
    if cells.len().is_multiple_of(names.len()) {
        tips += &format!(
            "\n  tip: for several problems, write `{command} -` \
            and put one on each line of standard input"
        );
    }
    wrong_count(command, names, cells, &tips)
}

/// For these cells of a line of standard input.
pub fn for_line(command: &str, names: &[&str], cells: &[&str]) -> Failure {
    let tip = "; if commas or spaces group digits, leave them out, or use double quotes";
    let tips = if has_groups(cells) { tip } else { "" };
    wrong_count(command, names, cells, tips)
}

/// Adds to the failure of a line without digits, which may have been meant for a heading.
pub fn for_heading(names: &[&str], line: &str, failure: Failure) -> Failure {
    if line.contains(char::is_numeric) {
        return failure;
    }
    let names = names.join(",");
    failure.map_message(|why| {
        format!("{why}; a heading must name each column once, as {names} or name,{names} does")
    })
}

/// For a word that names a file: one that was meant to be read, or that a shell made of `*`.
pub fn for_file_name(command: &str, words: &[&str]) -> Option<Failure> {
    let is_file = |word: &&&str| syntax_error(word).is_some() && Path::new(word).is_file();
    let file = words.iter().find(is_file)?;
    Some(Failure::Usage(format!(
        "\"{file:.40}\" is a file, not a number\n  tip: to read problems from it, \
        write `{command} - < FILE`; if you typed *, put the number in quotes"
    )))
}

/// A cell that is no number is the likelier fault, so it is named in place of the count.
fn wrong_count(command: &str, names: &[&str], cells: &[&str], tips: &str) -> Failure {
    if let Some(error) = cells.iter().find_map(|cell| cell_error(cell)) {
        return Failure::Usage(error.to_string());
    }
    let usage = format!("{command} takes <{}>", names.join("> <"));
    let count = cells.len();
    Failure::Usage(match names.get(count) {
        Some(missing) => format!("{missing} is missing: {usage}"),
        None => format!("{usage}, but there are {count} numbers{tips}"),
    })
}

/// Why this is no number, if it is not. With a limit of no digits, nothing large is worked out.
pub fn syntax_error(cell: &str) -> Option<Error> {
    let error = parse_integer(cell, 0).err();
    error.filter(|error| matches!(error, Error::NotAnInteger { .. }))
}

/// The same for a cell of a table, which may have zero decimals.
pub fn cell_error(cell: &str) -> Option<Error> {
    syntax_error(cells::without_zero_decimals(cell))
}

/// Whether two neighbouring cells could be groups of one number.
fn has_groups(cells: &[&str]) -> bool {
    cells
        .windows(2)
        .any(|pair| cells::grouping(&pair.join(" ")).is_some())
}
