//! `cargo book pdf`: the scripts in `book/web/pdf`, on the built site.

use crate::commands::build;
use crate::publish::NAME;
use crate::setup::node;
use crate::source::pages;
use crate::{repo, setup};
use anyhow::{Context, Result, ensure};
use std::path::Path;

/// What to print.
#[derive(clap::Args)]
pub struct Options {
    /// Leave out the hints, the solutions and the answers to questions
    #[arg(long)]
    no_solutions: bool,
    /// Print only these chapters and appendices, such as 4 or 1,3,A
    #[arg(long, value_name = "LIST", allow_negative_numbers = true)]
    chapter: Option<String>,
}

/// Builds the site, and prints it as one PDF.
pub fn pdf(options: &Options) -> Result<()> {
    let chapters = (options.chapter.as_deref()).map_or(Ok(vec![]), find_chapters)?;
    check_printer()?;
    build::build(None)?;
    let target = repo("target");
    let name = print(
        &target.join("book"),
        &target,
        &chapters,
        options.no_solutions,
    )?;
    eprintln!("The PDF is {}", target.join(name).display());
    Ok(())
}

/// Fails unless Node can start Chromium.
pub fn check_printer() -> Result<()> {
    let ran = node::command()?.arg("pdf/main.js").output();
    let ran = ran.context("cannot start node")?;
    let said = String::from_utf8_lossy(&ran.stderr);
    ensure!(ran.status.success(), "{}", said.trim());
    Ok(())
}

/// Prints these chapters of a site, or with none the whole book, into `folder`. Returns the file's name.
pub fn print(
    site: &Path,
    folder: &Path,
    chapters: &[String],
    no_solutions: bool,
) -> Result<String> {
    let (name, mut node) = (file_name(chapters, no_solutions), node::command()?);
    eprintln!("Printing {name}.");
    node.arg("pdf/main.js").arg(site).arg(folder.join(&name));
    node.args(chapters)
        .args(no_solutions.then_some("--no-solutions"));
    setup::succeed(&mut node).context("the PDF was not made")?;
    Ok(name)
}

/// The numbers and letters of a list, once each and in the book's order. `04` means 4, as in the names of the files.
fn find_chapters(list: &str) -> Result<Vec<String>> {
    let mut numbers = Vec::from_iter(pages::listed()?.into_iter().map(|(_, number)| number));
    numbers.retain(|number| !number.is_empty());
    let mut chosen = vec![];
    for typed in list.split(',').map(str::trim) {
        let number = typed.trim_start_matches('0').to_uppercase();
        ensure!(
            numbers.contains(&number),
            "there is no chapter `{typed}`; the chapters and appendices are {}",
            numbers.join(", ")
        );
        chosen.push(number);
    }
    numbers.retain(|number| chosen.contains(number));
    Ok(numbers)
}

fn file_name(chapters: &[String], no_solutions: bool) -> String {
    let kind = match chapters {
        [] => "",
        [letter] if letter.starts_with(char::is_alphabetic) => "-appendix-",
        [_] => "-chapter-",
        _ => "-chapters-",
    };
    let variant = if no_solutions { "-no-solutions" } else { "" };
    format!("{NAME}{kind}{}{variant}.pdf", chapters.join("-")).to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::{NAME, file_name, find_chapters};

    #[test]
    fn each_choice_of_chapters_has_a_file_of_its_own() {
        assert_eq!(file_name(&[], false), format!("{NAME}.pdf"));
        for (typed, part) in [
            ("04", "chapter-4"),
            ("a,A", "appendix-a"),
            ("a,10, 9,9", "chapters-9-10-a"),
        ] {
            let name = file_name(&find_chapters(typed).unwrap(), true);
            assert_eq!(name, format!("{NAME}-{part}-no-solutions.pdf"));
        }
        for typed in ["0", "99", "-1", "", "four", "Z", "4.1"] {
            let message = find_chapters(&format!("1,{typed}"))
                .unwrap_err()
                .to_string();
            assert!(message.contains(&format!("`{typed}`; the chapters and appendices are 1, 2")));
        }
    }
}
