//! The instructor's title, which no format may read as markup.

use crate::failure::Failure;
use crate::output::Format;

pub fn check(text: &str) -> Result<String, Failure> {
    if text.trim().is_empty() || text.chars().count() > 200 || text.contains(char::is_control) {
        let rule = "--title must be one line of 1 to 200 characters, with no control character";
        return Err(Failure::Usage(rule.into()));
    }
    Ok(text.into())
}

/// The line above a sheet's heading. A special character is written by its code.
pub fn line(title: &str, format: Format) -> String {
    let escape = |c: char| match format {
        Format::Latex if r"\{}$&#^_~%<>`-".contains(c) => format!(r"\symbol{{{}}}", c as u8),
        Format::Markdown if r"\{}$&#^_~<>`[]*|".contains(c) => format!("&#{};", c as u8),
        _ => c.into(),
    };
    let text: String = title.chars().map(escape).collect();
    match format {
        // The default encoding lacks some of ASCII, and T1 has it all.
        Format::Latex => format!("{{\\fontencoding{{T1}}\\Large\\raggedright {text}\\par}}\n"),
        Format::Markdown => format!("# {text}\n\n"),
        _ => text + "\n",
    }
}
