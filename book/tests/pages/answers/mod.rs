//! Holds each answer box to the library.
//!
//! Each `::: ask` and `::: slip` is computed again in the function for its chapter, in `key_*.rs`.
//! The browser's suite `judging` then shows that the page accepts the one and refuses the other.

mod key;
mod key_beyond;

mod key_folds;
mod key_form;
mod key_patterns;
mod key_tools;
mod syntax;

use inside_euclid_book::source::pages::{self, Page};
use key::Key;
use {key_beyond::*, key_folds::*, key_form::*, key_patterns::*, key_tools::*};

#[test]
fn every_answer_and_slip_is_what_the_library_computes() -> anyhow::Result<()> {
    let mut key = Key::default();
    for part in [
        primer, chapter_1, chapter_2, chapter_3, chapter_4, chapter_5, chapter_6, chapter_7,
        chapter_8, chapter_9, chapter_10, chapter_11, chapter_12, chapter_13, chapter_14,
        chapter_15, chapter_16,
    ] {
        part(&mut key)?;
    }
    let mut faults = vec![];
    for (name, exercise) in pages::all()?.iter().flat_map(Page::exercises) {
        let mut typed = vec![];
        for field in &exercise.fields {
            if field.property.is_none() {
                typed.push(format!("ask {}", field.value));
                typed.extend(field.slips.iter().map(|(value, _)| format!("slip {value}")));
            }
        }
        let computed = key.0.remove(name).unwrap_or_default().0;
        if typed != computed {
            faults.push(format!("{name}\n  page: {typed:?}\n  key:  {computed:?}"));
        }
    }
    faults.extend(key.0.keys().map(|name| format!("{name} is no exercise")));
    assert!(
        faults.is_empty(),
        "the pages differ from the key in book/tests/pages/answers:\n{}",
        faults.join("\n")
    );
    Ok(())
}

#[test]
fn an_exercise_with_a_definite_answer_has_a_box_or_a_reason() {
    let mut boxes = 0;
    for (name, exercise) in pages::all().unwrap().iter().flat_map(Page::exercises) {
        let is_definite = ["compute", "conjecture", "counterexample"].contains(&&*exercise.kind);
        if !exercise.fields.is_empty() {
            boxes += 1;
        } else if is_definite && !exercise.is_excused {
            panic!("{name} needs `::: ask`, `::: any` or `::: no-box REASON`");
        }
    }
    assert!(boxes >= 40);
}
