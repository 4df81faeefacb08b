//! The Markdown files of the book.

use crate::repo;
use crate::source::blocks::{Block, Kind, Node, descendants};
use crate::source::examples::Example;
use crate::source::exercises::Exercise;
use crate::source::text::regex;
use crate::source::{includes, parser};
use anyhow::{Context, Result};
use itertools::Itertools;
use mdbook_driver::MDBook;
use mdbook_preprocessor::book::Chapter;
use std::path::Path;

/// One page, with its includes expanded.
#[derive(Clone, Debug)]
pub struct Page {
    /// The file's path within the book, such as `04-continuants.md`.
    pub file: String,
    /// The chapter's or section's number, or the appendix's letter; empty for other pages.
    pub number: String,
    /// The Markdown.
    pub text: String,
    /// What it is made of.
    pub nodes: Vec<Node>,
    /// Its examples, hidden ones too.
    pub examples: Vec<Example>,
}

impl Page {
    /// Parses the page `file`. Its includes are found from `folder`.
    pub fn parse(folder: &Path, file: &str, number: &str, text: &str) -> Result<Self> {
        let (file, number) = (file.replace('\\', "/"), number.to_owned());
        let place = || format!("in {file}");
        let text =
            includes::expand(text, &folder.join(&file).with_file_name("")).with_context(place)?;
        let (nodes, examples) = parser::parse(&text, &number).with_context(place)?;
        Ok(Self {
            file,
            number,
            text,
            nodes,
            examples,
        })
    }

    /// A chapter as mdBook has loaded it from `folder`.
    pub fn of_chapter(folder: &Path, chapter: &Chapter) -> Result<Self> {
        let (file, number) = file_and_number(chapter);
        let text = chapter.content.replace("\r\n", "\n");
        Self::parse(folder, &file, &number, &text)
    }

    /// Every block, in the page's order.
    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        let nodes = descendants(&self.nodes).into_iter();
        nodes.filter_map(|node| match node {
            Node::Block(block) => Some(&**block),
            _ => None,
        })
    }

    /// Every exercise, after its name.
    pub fn exercises(&self) -> impl Iterator<Item = (&str, &Exercise)> {
        self.blocks().filter_map(|block| match &block.kind {
            Kind::Exercise(exercise) => Some((&*block.id, exercise)),
            _ => None,
        })
    }

    /// What a link on this page must put before a path from the book's root.
    pub fn path_to_root(&self) -> String {
        "../".repeat(self.file.matches('/').count())
    }
}

/// "Chapter 4", "Section 4.1" or "Appendix A", for a page that has a number.
pub fn label(number: &str) -> Option<String> {
    let kind = match number.chars().next()? {
        _ if number.contains('.') => "Section",
        '0'..='9' => "Chapter",
        _ => "Appendix",
    };
    Some(format!("{kind} {number}"))
}

/// The number is mdBook's, or else the letter with which an appendix's title begins.
fn file_and_number(chapter: &Chapter) -> (String, String) {
    let number = match &chapter.number {
        Some(number) => number.iter().join("."),
        None if regex!(r"^[A-Z]\. ").is_match(&chapter.name) => chapter.name[..1].into(),
        None => String::new(),
    };
    let file = chapter.path.clone().unwrap_or_default();
    (file.display().to_string(), number)
}

/// The pages that `SUMMARY.md` lists, in its order.
pub fn all() -> Result<Vec<Page>> {
    let book = MDBook::load(repo("book"))?;
    let page = |chapter| Page::of_chapter(&book.source_dir(), chapter);
    book.book.chapters().map(page).collect()
}

/// The file and the number of each of those pages.
pub fn listed() -> Result<Vec<(String, String)>> {
    let book = MDBook::load(repo("book"))?.book;
    Ok(book.chapters().map(file_and_number).collect())
}
