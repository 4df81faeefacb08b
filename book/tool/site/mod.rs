//! Runs mdBook in this process, with the preprocessor that book.toml names.
//!
//! The site is the one that `mdbook build` makes. It comes sooner because mdBook is spared the formulas,
//! which are nearly all of the HTML: they go into their slots after it has written the pages.

pub mod inspect;

use crate::preprocess::Course;
use crate::source::text::read;
use crate::{formulas, repo};
use anyhow::{Result, ensure};
use mdbook_driver::MDBook;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc;
use std::{fs, io};
use tracing_subscriber::filter::LevelFilter;
use walkdir::WalkDir;

static WARNED: AtomicBool = AtomicBool::new(false);

/// Writes the site in `folder`, and fails if it has a fault. With a prefix, it renders
/// only the pages whose file names begin with that, and checks no links.
pub fn render(folder: &Path, only: Option<&str>) -> Result<()> {
    render_at(folder, only, None)
}

/// The same, for a site at this path on its host.
pub fn render_at(folder: &Path, only: Option<&str>, path: Option<&str>) -> Result<()> {
    // An unclosed tag is only a warning to mdBook. No variable can turn these off.
    let log = || {
        WARNED.store(true, Ordering::Relaxed);
        io::stderr()
    };
    let warnings = tracing_subscriber::fmt().with_max_level(LevelFilter::WARN);
    _ = warnings
        .with_ansi(false)
        .without_time()
        .with_writer(log)
        .try_init();
    WARNED.store(false, Ordering::Relaxed);

    let mut book = MDBook::load(repo("book"))?;
    book.config.build.build_dir = folder.into();
    if let Some(path) = path {
        book.config.set("output.html.site-url", path)?;
    }
    let (filler, contents) = mpsc::channel();
    book.with_preprocessor(Course {
        only: only.unwrap_or_default().into(),
        filler: Some(filler),
    });
    book.build()?;
    let faults = match only {
        None => inspect::site(folder, &read(&repo("book/released.txt"))?)?,
        Some(_) => vec![],
    };
    let contents = contents.try_recv()?;
    for name in pages(folder)? {
        let file = folder.join(name);
        fs::write(&file, formulas::fill(&read(&file)?, &contents)?)?;
    }
    ensure!(
        faults.is_empty(),
        "the book has faults:\n{}",
        faults.join("\n")
    );
    ensure!(
        !WARNED.load(Ordering::Relaxed),
        "the book has the faults above"
    );
    Ok(())
}

/// The files in a folder and below it, each as a path from there, with `/`.
pub fn files(folder: &Path) -> Result<Vec<String>> {
    let mut names = vec![];
    for entry in WalkDir::new(folder).sort_by_file_name() {
        let entry = entry?;
        if entry.file_type().is_file() {
            let name = entry.path().strip_prefix(folder)?;
            names.push(name.to_string_lossy().replace('\\', "/"));
        }
    }
    Ok(names)
}

/// Those of them that are HTML.
pub fn pages(folder: &Path) -> Result<Vec<String>> {
    let mut names = files(folder)?;
    names.retain(|name| name.ends_with(".html"));
    Ok(names)
}
