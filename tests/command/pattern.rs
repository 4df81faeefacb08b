//! `pattern`.

use crate::{answer, integers, json_answers, quotients_with_parity, refuses};
use serde_json::json;

#[test]
fn each_part_is_named_in_each_format() {
    for (pair, part, case, head, middle) in [
        ("61 17", 1, "(h, 1, h + 1)", "3", "1 1 2"),
        ("61 43", 1, "(h + 1, 1, h)", "1 2", "2 1 1"),
        ("61 16", 2, "(h, h + 3)", "3", "1 4"),
        ("144 61", 3, "(h, h + 2)", "2 2", "1 3"),
        ("45 14", 3, "(h + 1, x, 1, h)", "empty", "3 4 1 2"),
    ] {
        for flags in ["--trace", "--format markdown", "--format latex"] {
            let text = answer(&format!("pattern {pair} {flags}"));
            assert!(text.contains(&format!("Lemma 5, part {part}: ")) && text.contains(case));
            let text = text.replace(" \\]", "").replace([',', '}'], "");
            let text = text.replace(":  ", ": ");
            for line in [format!("head: {head}"), format!("middle: {middle}\n")] {
                assert!(text.contains(&line), "{text}");
            }
        }
    }
    let keys =
        r#"{"quotients":["3","1","4","3"],"foldings":[],"part":2,"head":["3"],"middle":["1","4"]}"#;
    assert_eq!(answer("pattern 61 16 --format json").trim_end(), keys);
    assert!(answer("pattern 5 1").ends_with("quotients: 4 1\n"));
    refuses("pattern 61 18", 1, "Lemma 5 does not apply");
}

#[test]
fn every_small_pair_is_answered_just_when_a_congruence_holds() {
    let pairs: Vec<_> = (2..100).flat_map(|u| (1..u).map(move |v| (u, v))).collect();
    let mut found = json_answers("pattern --trace", &pairs).into_iter();
    for (u, v) in pairs {
        let is_folded = (v + 1) * (v + 1) % u == 0 || (v - 1) * (v - 1) % u == 0;
        let part = match () {
            () if (v * v + v - 1) % u == 0 => Some(1),
            () if (v * v + 3 * v + 1) % u == 0 => Some(2),
            () if is_folded => (1 < v && v < u - 1).then_some(3),
            () => continue,
        };
        let found = found.next().unwrap();
        let quotients = quotients_with_parity(u, v, usize::from(part == Some(1)));
        assert_eq!(found["part"], json!(part));
        assert_eq!(integers(&found["quotients"]), quotients);
        assert_eq!(found["foldings"] != json!([]), is_folded);
        if part.is_some() {
            let (head, middle) = (integers(&found["head"]), integers(&found["middle"]));
            assert_ne!(middle.first(), middle.last());
            let back = head.iter().rev().copied().collect();
            assert_eq!([head, middle, back].concat(), quotients);
        }
    }
    assert_eq!(found.next(), None);
}
