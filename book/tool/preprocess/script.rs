//! Data for the pages, written as a script so that it loads from `file://` too.

use crate::repo;
use anyhow::Result;
use serde_json::Value;
use std::fs;

/// mdBook copies static files only from its source folder, so it goes there.
pub fn write(name: &str, global: &str, data: &Value) -> Result<()> {
    let file = repo(format!("book/src/generated/{name}.js"));
    let script = format!("window.{global} = {data};\n");
    if !fs::read_to_string(&file).is_ok_and(|present| present == script) {
        fs::create_dir_all(file.with_file_name(""))?;
        fs::write(file, script)?;
    }
    Ok(())
}
