//! Each page's questions, exercises and listings, for `web/src/work`.

use crate::preprocess::script;
use crate::source::blocks::{Kind, Node};
use crate::source::examples::Visibility;
use crate::source::pages::Page;
use anyhow::Result;
use serde_json::{Value, json};

fn tasks(page: &Page, path: &str) -> Vec<Value> {
    let mut questions = 0;
    let each = page.blocks().filter_map(|block| {
        let (label, has_check, mut fields) = match &block.kind {
            Kind::Exercise(it) => (block.label.clone(), it.kind == "program", it.fields.clone()),
            Kind::Question => {
                questions += 1;
                (
                    format!("Question {}.{questions}", page.number),
                    true,
                    vec![],
                )
            }
            _ => return None,
        };
        fields.iter_mut().for_each(|field| field.slips.clear());
        let listing = block.body.iter().find_map(|node| match node {
            Node::Example(at) if has_check => Some(&page.examples[*at].name),
            _ => None,
        });
        Some(json!({
            "listing": listing,
            "name": block.id,
            "href": format!("{path}#{}", block.id),
            "label": label,
            "fields": fields,
            "hasCheck": has_check,
            "hasProof": block.asks_for_proof(),
        }))
    });
    each.collect()
}

pub fn write(pages: &[Page]) -> Result<()> {
    let chapters = pages.iter().map(|page| {
        let path = page.file.replace(".md", ".html");
        let examples = page.examples.iter();
        let shown = examples.filter(|example| example.visibility != Visibility::Hidden);
        json!({
            "page": path,
            "number": page.number,
            "title": page.text.lines().find_map(|line| line.strip_prefix("# ")),
            "tasks": tasks(page, &path),
            "listings": Value::from_iter(shown.map(|example| &*example.name)),
        })
    });
    script::write("catalogue", "bookCatalogue", &chapters.collect())
}
