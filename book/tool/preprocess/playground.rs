//! What a page needs to run an example on the Rust Playground: its address, and the library as source.
//!
//! The Playground takes one file, so `web/src/playground/program.js` adds the library to it as a module.

use crate::repo;
use crate::runner::check;
use crate::source::pages::Page;
use crate::source::text::{escape, read, regex, replace};
use anyhow::{Result, bail};
use serde_json::{Value, json};
use std::fs;
use std::path::Path;

/// Where that script puts the module.
const MODULE: &str = "crate::__::_e";

/// The element that gives a page the address in book.toml, or nothing if that is `false`.
pub fn mark(setting: Option<Value>) -> Result<String> {
    match setting {
        None | Some(Value::Bool(false)) => Ok(String::new()),
        Some(Value::String(address))
            if regex!(r"^https?://[\w.\[\]:-]+(/\S*)?$").is_match(&address) =>
        {
            Ok(format!(
                "<div hidden data-playground=\"{}\"></div>\n\n",
                escape(&address)
            ))
        }
        Some(other) => bail!(
            "`playground` in book.toml must be `false` or an address that begins with https://, not {other}"
        ),
    }
}

/// The module in `file` with those that it declares, and without comments and tests.
fn inline(file: &Path) -> Result<String> {
    let source = read(file)?;
    let source = source
        .split("#[cfg(test)]\nmod tests {")
        .next()
        .unwrap_or_default();
    let source = regex!(r"(?m)^ *(//.*)?\n|^#\[cfg\(test\)\]\nmod \w+;\n").replace_all(source, "");
    let source = source
        .replace("crate::", &format!("{MODULE}::"))
        .replace("pub(crate)", &format!("pub(in {MODULE})"));
    replace(regex!(r"\bmod (\w+);"), &source, |found| {
        let folder = file.with_file_name(&found[1]);
        let file = if folder.is_dir() {
            folder.join("mod.rs")
        } else {
            folder.with_extension("rs")
        };
        // The names let a program that does not use `fast` or `claims` be sent without them.
        Ok(format!(
            "mod {0} {{\n{1}}} // {0}",
            &found[1],
            inline(&file)?
        ))
    })
}

/// Writes the library and the checks of these pages' exercises.
pub fn write_library(pages: &[Page]) -> Result<()> {
    let examples = pages.iter().flat_map(|page| &page.examples);
    let checks = examples.filter_map(|example| {
        Some((
            example.name.clone(),
            check::module(&example.check.as_ref()?.code),
        ))
    });
    let sources = json!({ "library": inline(&repo("src/lib.rs"))?, "judge": check::JUDGE, "checks": Value::from_iter(checks) });
    write_script("library", "bookLibrary", &sources)
}

/// Writes data as a script, which loads from `file://` too. mdBook copies static files only from its source folder.
pub fn write_script(name: &str, global: &str, data: &Value) -> Result<()> {
    let file = repo(&format!("book/src/generated/{name}.js"));
    let script = format!("window.{global} = {data};\n");
    if !fs::read_to_string(&file).is_ok_and(|present| present == script) {
        fs::create_dir_all(file.with_file_name(""))?;
        fs::write(file, script)?;
    }
    Ok(())
}
