//! Formulas, from their TeX to what a page gets.

use inside_euclid_book::formulas::{Formulas, fill};
use pulldown_cmark::{Event, Options, Parser};

fn html(prose: &str) -> String {
    let mut formulas = Formulas::default();
    let text = formulas.extract(prose).unwrap();
    let typeset = formulas.typeset().unwrap();
    fill(&fill(&text, &typeset.wrappers).unwrap(), &typeset.contents).unwrap()
}

/// The text that Markdown finds in a formula that fills a table's cell.
fn text(tex: &str) -> String {
    let page = html(&format!("| ${tex}$ |\n|---|"));
    let pieces = Parser::new_ext(&page, Options::all()).filter_map(|event| match event {
        Event::Text(text) => Some(text.into_string()),
        _ => None,
    });
    pieces.collect()
}

#[test]
fn markdown_leaves_a_formula_alone() {
    let tex = r"\verb!a\,b \\ *c* _d_ [e](f) `g` ~h~ |i| j' -- ...!";
    assert!(text(tex).contains(tex), "{}", text(tex));
}

#[test]
fn search_reads_a_formula_as_it_would_be_typed() {
    for (tex, plain) in [
        ("u = b^2 + 3b", "u = b² + 3b"),
        ("a {{} + b}", "a + b"),
        ("x < -1", "x < −1"),
        (r"\mathfrak q_{i+2,s}", "𝔮ᵢ₊₂,ₛ"),
        ("2^{s/2}", "2^(s/2)"),
        (r"\frac{1 + \sqrt 5}2", "(1 + √5)/2"),
        (r"2^\nu d", "2^ν d"),
        (r"\frac12 n", "1/2 n"),
        (r"\binom pj", "(p choose j)"),
        (r"\zeta \not\equiv 1", "ζ ≢ 1"),
        (r"\log n", "log n"),
        (r"\begin{array}{cc} 1 & 2 \\ 3 \end{array}", "1 2; 3"),
    ] {
        assert_eq!(text(tex).split('⟦').next(), Some(plain));
    }
}

#[test]
fn only_a_display_with_breaks_may_wrap_and_its_pieces_keep_their_spacing() {
    let pieces = html(r"$$a \allowbreak - b, \allowbreak -c$$");
    let tex = r">{a {}}\allowbreak{{} - b, {}}\allowbreak{ -c{}}<";
    assert!(
        pieces
            .replace("&#92;", r"\")
            .replace("&#45;", "-")
            .contains(tex)
    );
    assert!(pieces.contains("in-pieces"));
    assert!(!html(r"$$a - b$$ $a \allowbreak - b$").contains("in-pieces"));
}
