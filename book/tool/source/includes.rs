//! `{{#include FILE}}` and `{{#include FILE:ANCHOR}}`, each on a line of its own.
//!
//! mdBook can expand these, but the tests must see exactly what the page shows,
//! and so one implementation serves both.

use crate::source::text::{read, regex, replace};
use anyhow::{Context, Result};
use std::path::Path;

/// Expands every include. Paths are relative to `folder`.
pub fn expand(text: &str, folder: &Path) -> Result<String> {
    let line = regex!(r"(?m)^\{\{#include ([^:}]+)(?::([\w-]+))?\}\}$");
    replace(line, text, |found| {
        let source = read(&folder.join(&found[1]))?;
        let Some(anchor) = found.get(2).map(|anchor| anchor.as_str()) else {
            return Ok(source.trim_end().into());
        };
        let region = source
            .split_once(&format!("ANCHOR: {anchor}\n"))
            .and_then(|(_, rest)| rest.split_once(&format!("ANCHOR_END: {anchor}\n")))
            .and_then(|(region, _)| region.rsplit_once('\n'));
        let (region, _) =
            region.with_context(|| format!("{} has no anchor `{anchor}`", &found[1]))?;
        Ok(region.into())
    })
}
