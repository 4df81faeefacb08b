//! Finds the faults that mdBook lets through: unset formulas, broken links and lost anchors.

use crate::source::text::{first_word, read, regex};
use anyhow::Result;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

#[derive(Default)]
struct Html {
    ids: BTreeSet<String>,
    links: BTreeSet<String>,
    faults: Vec<String>,
}

fn parse(source: &str) -> Result<Html> {
    // Scripts hold `<` and `$` that are not markup.
    let pieces = source
        .split("</script>")
        .map(|piece| piece.split("<script>").next().unwrap_or(piece));
    let source = pieces.collect::<Vec<_>>().join("</script>");
    let dom = tl::parse(&source, tl::ParserOptions::default())?;
    let mut html = Html::default();
    for tag in dom.nodes().iter().filter_map(tl::Node::as_tag) {
        let attribute = |name| Some(tag.attributes().get(name)??.as_utf8_str().into_owned());
        html.links.extend(attribute("href").or(attribute("src")));
        if let Some(id) = attribute("id")
            && !html.ids.insert(id.clone())
        {
            html.faults
                .push(format!("two elements have the anchor #{id}"));
        }
        if ["p", "li", "td", "th", "em", "strong"].contains(&&*tag.name().as_utf8_str()) {
            for child in tag.children().top().iter() {
                let text = child.get(dom.parser()).and_then(tl::Node::as_raw);
                if let Some(text) = text.map(tl::Bytes::as_utf8_str)
                    && text.contains('$')
                {
                    let fault = format!("a formula was not rendered: {}", text.trim());
                    html.faults.push(fault);
                }
            }
        }
    }
    Ok(html)
}

/// The file that a link on the page `from` leads to, as a path from the site's root.
fn target(from: &str, link: &str) -> String {
    if link.is_empty() {
        return from.into();
    }
    let mut parts: Vec<&str> = from.split('/').collect();
    parts.pop();
    for part in link.split('/').filter(|part| *part != ".") {
        if part != ".." || parts.pop().is_none() {
            parts.push(part);
        }
    }
    parts.join("/")
}

/// Every unrendered formula, repeated anchor and broken local link in a built site.
/// The anchors in `released`, the text of `book/released.txt`, count as links.
pub fn site(folder: &Path, released: &str) -> Result<Vec<String>> {
    let mut pages = BTreeMap::new();
    for name in super::pages(folder)? {
        // The print page repeats the others, and the 404 page has another base.
        if !["print.html", "404.html"].contains(&name.as_str()) {
            pages.insert(name.clone(), parse(&read(&folder.join(name))?)?);
        }
    }
    let promised = &mut pages.entry("released.txt".into()).or_default().links;
    for (page, anchors) in released.lines().map(first_word) {
        if page.ends_with(".html") {
            promised.extend(anchors.split(' ').map(|anchor| format!("{page}#{anchor}")));
        }
    }
    let mut faults = vec![];
    for (name, page) in &pages {
        faults.extend(page.faults.iter().map(|fault| format!("{name}: {fault}")));
        let is_local = |link: &&String| !regex!("^[a-z]+:").is_match(link);
        for link in page.links.iter().filter(is_local) {
            let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
            let file = &target(name, path.split('?').next().unwrap_or(path));
            let has_anchor = |page: &Html| page.ids.contains(anchor);
            if !folder.join(file).is_file() {
                faults.push(format!("{name}: the link to {link} finds no file"));
            } else if !anchor.is_empty() && !pages.get(file).is_some_and(has_anchor) {
                faults.push(format!("{name}: the link to {link} finds no anchor"));
            }
        }
    }
    Ok(faults)
}
