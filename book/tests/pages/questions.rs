//! The short questions: that there are enough, and that none can be answered without reading it.

use inside_euclid_book::source::blocks::{Block, Part, prose};
use inside_euclid_book::source::pages::{self, Page};
use itertools::Itertools;
use std::collections::BTreeMap;

/// The questions of each chapter, by its number.
fn chapters() -> BTreeMap<u32, Vec<Block>> {
    let chapter = |page: &Page| {
        let questions = page.blocks().filter(|block| block.word == "question");
        Some((page.number.parse().ok()?, questions.cloned().collect()))
    };
    pages::all().unwrap().iter().filter_map(chapter).collect()
}

fn place_of_right(question: &Block) -> usize {
    let places = question.parts.iter().positions(|part| part.word == "right");
    places
        .exactly_one()
        .unwrap_or_else(|_| panic!("{} has several right choices", question.id))
}

#[test]
fn each_of_chapters_1_to_12_has_one_to_three() {
    let chapters = chapters();
    for number in 1..=12 {
        assert!((1..=3).contains(&chapters[&number].len()), "{number}");
    }
}

#[test]
fn the_choices_are_alike_and_each_is_explained() {
    for Block { id, parts, .. } in chapters().into_values().concat() {
        assert!(parts.len() >= 3, "{id}");
        for Part { choice, body, .. } in &parts {
            assert!(!prose(body).is_empty(), "{id}: {choice}");
            let is_alike = choice.ends_with('.') == parts[0].choice.ends_with('.');
            assert!(is_alike, "{id}: only some choices end with a full stop");
        }
    }
}

/// Guessing among three choices gets a third right. No habit may get half.
#[test]
fn neither_place_nor_length_gives_the_answer_away() {
    let rank_by_length = |question: &Block| {
        let right = place_of_right(question);
        let key = |place: usize| (question.parts[place].choice.len(), place);
        (0..question.parts.len())
            .filter(|&place| key(place) < key(right))
            .count()
    };
    let all = chapters().into_values().concat();
    for (habit, hits) in [
        ("place", all.iter().counts_by(place_of_right)),
        ("rank by length", all.iter().counts_by(rank_by_length)),
    ] {
        let is_poor_guide = hits.values().all(|hits| 2 * hits < all.len());
        assert!(is_poor_guide, "the right choice's {habit} is {hits:?}");
    }
}

#[test]
fn the_last_answer_of_a_chapter_is_not_usually_in_the_place_that_is_left() {
    let mut threes = chapters();
    threes.retain(|_, all| all.len() == 3);
    let all_differ = |all: &&Vec<Block>| all.iter().map(place_of_right).all_unique();
    let count = threes.values().filter(all_differ).count();
    assert!(count == 0 || 2 * count < threes.len(), "it is in {count}");
}
