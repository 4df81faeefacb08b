//! The blocks of a page, as Markdown and HTML.

use crate::figures;
use crate::formulas::Formulas;
use crate::preprocess::references::Targets;
use crate::preprocess::{directives, formal, listings, search};
use crate::source::blocks::{Block, Kind, Node, Part};
use crate::source::coq::Item;
use crate::source::exercises::Field;
use crate::source::pages::Page;
use crate::source::text::{capitalised, escape};
use anyhow::{Context, Result};

/// One page, and what it shares with the others.
pub struct Layout<'a> {
    pub page: &'a Page,
    pub statements: &'a [Item],
    pub targets: &'a mut Targets,
    pub formulas: &'a mut Formulas,
}

impl Layout<'_> {
    pub fn nodes(&mut self, nodes: &[Node]) -> Result<String> {
        let each = nodes.iter().map(|node| match node {
            Node::Prose(text) => self.prose(text),
            Node::Code(source) => Ok(source.clone()),
            Node::Example(index) => Ok(listings::render(&self.page.examples[*index])),
            Node::Directive(words) => self
                .directive(words)
                .with_context(|| format!("at `{{{{#{words}}}}}`")),
            Node::Block(block) => self.block(block),
        });
        each.collect()
    }

    fn prose(&mut self, text: &str) -> Result<String> {
        self.targets
            .resolve(self.page, &self.formulas.extract(text)?)
    }

    fn directive(&mut self, words: &str) -> Result<String> {
        let content = match Vec::from_iter(words.split_whitespace())[..] {
            ["coq", file, ref names @ ..] => formal::quote(file, names)?,
            ref words => self.prose(&directives::content(words, self.statements)?)?,
        };
        Ok(content + "\n")
    }

    fn block(&mut self, block: &Block) -> Result<String> {
        let Block {
            word, id, label, ..
        } = block;
        let link = format!("<a class=\"label\" href=\"#{id}\">{label}</a>");
        // A label runs into the text that follows it, unless it has a title.
        let numbered = |title: &str| {
            let heading =
                search::result(id, &format!("{link} <span class=\"title\">{title}</span>"));
            format!("<div class=\"block {word}\" id=\"{id}\">\n\n{heading}\n")
        };
        let labelled = |attributes: &str, label: &str| {
            format!(
                "<div class=\"block {word}\"{attributes}>\n\n<span class=\"label\">{label}</span>"
            )
        };
        let title = self.prose(&block.title)?;
        let (mut end, mut fields) = ("</div>", String::new());
        let start = match &block.kind {
            Kind::Result | Kind::Statement => numbered(&title),
            Kind::Exercise(exercise) => {
                fields = exercise
                    .fields
                    .iter()
                    .map(|field| self.field(field))
                    .collect::<Result<_>>()?;
                if block.asks_for_proof() {
                    fields += "\n<div data-proof hidden></div>\n\n";
                }
                let level = ["routine", "takes thought", "hard"][exercise.grade - 1];
                let (stars, kind) = ("★".repeat(exercise.grade), &exercise.kind);
                numbered(&format!(
                    "<span role=\"img\" aria-label=\"{level}\" title=\"{level}\">{stars}</span> {kind}"
                ))
            }
            Kind::Figure(name) => {
                end = "</figcaption>\n</figure>";
                let drawing = search::omitted(&figures::draw(name)?);
                format!("<figure id=\"{id}\">\n{drawing}\n<figcaption>\n\n{link}")
            }
            Kind::Explorer(name) => {
                let [id, name, start] = [id, name, &block.title].map(|text| escape(text));
                format!(
                    "<div class=\"explorer\" id=\"{id}\" data-explorer=\"{name}\" data-start=\"{start}\">\n"
                )
            }
            Kind::Proof => labelled("", &format!("{}.", format!("Proof {title}").trim())),
            Kind::Note => {
                labelled("", "Programming note.")
                    + &format!(" <span class=\"title\">{title}</span>\n")
            }
            Kind::Preprint => {
                end = "</details>";
                "<details class=\"block preprint\"><summary>In the preprint</summary>\n".into()
            }
            Kind::Question => labelled(
                &format!(" id=\"{id}\" role=\"group\" aria-label=\"Question\""),
                "Check yourself.",
            ),
            Kind::Try => labelled("", "Before you read on."),
        };
        let body = self.nodes(&block.body)?;
        let parts: String = block
            .parts
            .iter()
            .map(|part| self.part(part))
            .collect::<Result<_>>()?;
        let (parts, mark) = search::folds(&parts);
        let formal = formal::mark(block, self.statements, &self.page.path_to_root())?;
        Ok(format!(
            "\n{start}\n{body}{fields}{formal}\n{parts}{end}{mark}\n\n"
        ))
    }

    fn part(&mut self, Part { word, choice, body }: &Part) -> Result<String> {
        let start = if choice.is_empty() {
            format!(
                "<details class=\"{word}\"><summary>{}</summary>\n",
                capitalised(word)
            )
        } else {
            let (choice, verdict) = (
                self.prose(choice)?,
                if word == "right" { "Yes." } else { "No." },
            );
            format!(
                "<details class=\"choice\" data-verdict=\"{word}\"><summary>\n\n{choice}\n\n</summary>\n\n**{verdict}**"
            )
        };
        Ok(format!("{start}\n{}\n</details>\n", self.nodes(body)?))
    }

    /// The hidden lines from which `web/src/answers` builds a field of an answer box.
    fn field(&mut self, field: &Field) -> Result<String> {
        let mut line = |class: &str, data: String, text: &str| {
            let text = search::omitted(&format!(
                "<span class=\"box-text\">{}</span>",
                self.prose(text)?
            ));
            anyhow::Ok(format!(
                "\n<div class=\"{class}\" {data} hidden>\n\n{text}\n\n</div>\n\n"
            ))
        };
        let judge = match &field.property {
            Some(name) => format!("data-property=\"{name}\""),
            None => format!("data-value=\"{}\"", field.value),
        };
        // A dollar sign would begin a formula.
        let label = escape(&field.label).replace('$', "&#36;");
        let mut data = format!(
            "data-kind=\"{}\" data-label=\"{label}\" {judge}",
            field.kind
        );
        if let Some(modulus) = &field.modulus {
            data += &format!(" data-modulus=\"{modulus}\"");
        }
        let mut lines = line("box-field", data, &field.label)?;
        for (value, words) in &field.slips {
            lines += &line("box-slip", format!("data-value=\"{value}\""), words)?;
        }
        Ok(lines)
    }
}
