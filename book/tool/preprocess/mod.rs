//! The one preprocessor: from the course's Markdown to mdBook's.

mod catalogue;
pub(crate) mod directives;
mod doctests;
mod formal;
mod layout;
mod listings;
mod playground;
mod references;
mod retired;
mod script;
pub(crate) mod search;

pub use directives::benchmark::Times;

use crate::formulas::{self, Formulas};
use crate::repo;
use crate::setup::fonts;
use crate::source::pages::{self, Page};
use crate::source::{coq, text::read};
use anyhow::{Context, Result, ensure};
use layout::Layout;
use mdbook_preprocessor::book::Book;
use mdbook_preprocessor::{Preprocessor, PreprocessorContext};
use references::Targets;
use std::sync::mpsc::Sender;

/// Numbers the statements, links the references, computes the traces and figures, and sets the formulas.
#[derive(Default)]
pub struct Course {
    /// Only the pages whose paths begin with this are rendered.
    pub only: String,
    /// If there is one, the formulas keep their slots, and it is sent what belongs in them.
    pub filler: Option<Sender<Vec<String>>>,
}

impl Preprocessor for Course {
    fn name(&self) -> &str {
        "course"
    }

    fn run(&self, context: &PreprocessorContext, mut book: Book) -> Result<Book> {
        let folder = context.root.join(&context.config.book.src);
        let pages = book
            .chapters()
            .map(|chapter| Page::of_chapter(&folder, chapter));
        let pages: Vec<Page> = pages.collect::<Result<_>>()?;
        let mut texts = if context.renderer == "test" {
            pages.iter().map(doctests::render).collect::<Result<_>>()?
        } else {
            playground::write_library(&pages)?;
            catalogue::write(&pages)?;
            self.for_reading(
                &pages,
                &playground::mark(context.config.get("preprocessor.course.playground")?)?,
            )?
        };
        book.for_each_chapter_mut(|chapter| {
            if let Some(at) = pages
                .iter()
                .position(|page| chapter.path.as_deref() == Some(page.file.as_ref()))
            {
                chapter.content = std::mem::take(&mut texts[at]);
            }
        });
        Ok(book)
    }
}

impl Course {
    fn for_reading(&self, pages: &[Page], playground: &str) -> Result<Vec<String>> {
        let is_wanted = |page: &Page| page.file.starts_with(&self.only);
        let files = Vec::from_iter(pages.iter().map(|page| &*page.file)).join(", ");
        ensure!(
            pages.iter().any(is_wanted),
            "no page's file name begins with `{}`; they are {files}",
            self.only
        );
        let (texts, formulas) = render(pages)?;
        let (typeset, stylesheet) = (formulas.typeset()?, fonts::stylesheet());
        let finish = |(page, text): (&Page, String)| {
            if !is_wanted(page) {
                return Ok("# Left out of this build".into());
            }
            let text = stylesheet(&page.path_to_root())
                + playground
                + &formulas::fill(&text, &typeset.wrappers)?;
            if self.filler.is_some() {
                Ok(text)
            } else {
                formulas::fill(&text, &typeset.contents)
            }
        };
        let texts = pages.iter().zip(texts).map(finish).collect();
        if let Some(filler) = &self.filler {
            filler.send(typeset.contents)?;
        }
        texts
    }
}

/// The text of each page, with slots for its formulas. The pages go together, since they refer to one another.
pub fn render(pages: &[Page]) -> Result<(Vec<String>, Formulas)> {
    let (mut targets, mut formulas) = (Targets::of(pages)?, Formulas::default());
    let (statements, retired) = (coq::statements()?, read(&repo("book/retired-anchors.txt"))?);
    let mut texts = vec![];
    for page in pages {
        let mut layout = Layout {
            page,
            statements: &statements,
            targets: &mut targets,
            formulas: &mut formulas,
        };
        let eyebrow =
            pages::label(&page.number).map(|label| format!("<p class=\"eyebrow\">{label}</p>\n\n"));
        let text = layout.nodes(&page.nodes).and_then(|text| {
            let mut text = eyebrow.unwrap_or_default() + &text;
            retired::insert(&retired, &page.file, &mut text).map(|()| text)
        });
        texts.push(text.with_context(|| format!("in {}", page.file))?);
    }
    // These two need the terms of every page.
    for (page, text) in pages.iter().zip(&mut texts) {
        if text.contains(directives::INDEX) {
            *text = text.replace(directives::INDEX, &targets.index(page));
        }
        text.insert_str(0, &targets.previews(page, text));
    }
    Ok((texts, formulas))
}
