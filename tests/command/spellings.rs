//! Problems as people type them on the command line.

use crate::{answer, feed, refuses, run};
use inside_euclid::BigInt;

#[test]
fn mod_is_read_in_quotes_or_not() {
    for problem in [
        "7 mod 26",
        "\"7 mod 26\"",
        "7 \"mod 26\"",
        "7mod26",
        "7 MODULO 26",
        "\"7 (mod 26)\"",
        "7^-1 mod 26",
        "\"7⁻¹ (mod 26)\"",
        "7**-1 mod 26",
        "\"7 ^ (−1) mod 26\"",
        "7^{-1} mod 26",
        "(2+5)^(-1) mod 2*13",
        "-19 mod 26",
        "\"1 021\" mod 26",
        "7, 26",
        "（７，２６）",
        "－１９ ｍｏｄ ２６",
        "7.0 26.00",
    ] {
        assert_eq!(answer(&format!("inverse {problem}")), "15\n", "{problem}");
    }
}

#[test]
fn products_and_parentheses_are_read() {
    for modulus in [
        "78*112",
        "78 * 112",
        "\"(79 - 1) * (113 - 1)\"",
        "(79-1)(113-1)",
    ] {
        assert_eq!(answer(&format!("inverse 2621 {modulus}")), "4373\n");
    }
    assert_eq!(answer("inverse -(1) 8*27+1"), "216\n");
}

#[test]
fn a_pair_may_be_a_fraction_or_a_continued_fraction() {
    for (pair, spelling) in [
        ("144 61", "144/61"),
        ("144 61", "144 / 61"),
        ("144 61", "(12^2)/(5*12+1)"),
        ("144 61", "[2;2,1,3,2,2]"),
        ("144 61", "\"(144, 61)\""),
        ("12 5", "\"[2; 2, 2]\""),
        ("12 5", "[2, 2, 2]"),
        ("12 5", "[2,2,2]"),
        ("12 5", "\"[2 2 2]\""),
        ("12 5", "\"[2; 2, 1, 1]\""),
        ("103993 33102", "[3,7,15,1,292]"),
        ("24 10", "24/10"),
        ("24 10", "2*12/10"),
        ("5 12", "\"[0; 2, 2, 2]\""),
        ("3 1", "[3]"),
        ("3 1", "[3;]"),
    ] {
        for command in ["trace", "trace --even --format json", "gcd"] {
            let expected = answer(&format!("{command} {pair}"));
            let ran = run(&format!("{command} {spelling}"));
            assert_eq!((ran.code, ran.stdout), (0, expected), "{spelling}");
        }
    }
    for spelling in ["-17/5", "\"[−4; 1, 1, 2]\"", "\"gcd(-17, 5)\""] {
        assert_eq!(answer(&format!("gcd {spelling}")), answer("gcd -17 5"));
    }
    assert_eq!(answer("pattern [3,1,1,2,3]"), answer("pattern 61/17"));
}

#[test]
fn a_text_with_two_meanings_is_answered_with_one_note() {
    for (text, pair, note) in [
        ("[84, 126]", "10585 126", "for the pair, write 84 126"),
        ("[2, 2, 2]", "12 5", "take two at a time"),
        ("-2,75", "-2 75", "for the decimal, write -275/100"),
    ] {
        let ran = run(&format!("gcd \"{text}\""));
        assert_eq!((ran.code, ran.stdout), (0, answer(&format!("gcd {pair}"))));
        let twice = feed("gcd -", format!("{text}\n{text}"));
        assert!(ran.stderr.contains(note) && twice.stderr.matches(note).count() == 1);
    }
    assert_eq!(answer("gcd 2,75 --csv"), answer("gcd 2 75"));
    assert_eq!(answer("gcd [84;126]"), answer("gcd 10585 126"));
}

#[test]
fn digits_may_be_wrapped_over_lines() {
    let n = (BigInt::from(2).pow(300) + 1_u8).to_string();
    let (start, end) = n.split_at(68);
    for wrapped in [
        format!("\"{start}\n{end}\""),
        format!("\"{start}\r\n  {end}\n\""),
        format!("\"{start}\\\n{end}\""),
        // What a shell makes of bc's output, without quotes.
        format!("{start}\\ {end}"),
    ] {
        for command in ["inverse 3", "inverse 3 mod", "gcd 3", "trace 3"] {
            let expected = answer(&format!("{command} {n}"));
            assert_eq!(answer(&format!("{command} {wrapped}")), expected);
        }
    }
}

#[test]
fn each_refusal_says_what_to_do() {
    for (line, cause) in [
        ("represent 11 19 29", "`represent -`"),
        ("inverse 3 7 5 11", "`inverse -` and put one on each line"),
        ("trace 3 7 5 11", "`trace -`"),
        ("pattern 9 4 61 17", "`pattern -`"),
        ("gcd 12 18 30", "the gcd of gcd(a, b) and c"),
        ("gcd 403,286", "could separate numbers or group digits"),
        ("gcd 403,286.0", "could separate numbers or group digits"),
        ("gcd 11.000 7", "if that groups digits"),
        ("gcd 9007199254740992.0 7", "it has a decimal point"),
        ("gcd \"91x + 35y = 14\"", "`gcd 91 35`"),
        ("inverse 14 = x - 35*y", "`gcd 1 -35`"),
        ("inverse \"11x ≡ 1 (mod 30)\"", "`inverse 11 30`"),
        ("inverse 6x = 4 mod 10", "`gcd 6 10`"),
        ("gcd x^2=2", "05-bezout.html#linear-equations-and-"),
        ("gcd 403", "V is missing"),
        ("inverse \"1 000 003\"", "N is missing"),
        ("inverse 7 mod", "N: cannot read \"\""),
        ("inverse 7/26", "takes no fraction"),
        ("inverse 2*7^-1 mod 27", "an exponent must follow"),
        ("inverse 1+7^-1 mod 27", "an exponent must follow"),
        ("inverse - 26", "- stands for all of the numbers"),
        ("gcd 7 mod 26", "cannot read \"mod\""),
        ("gcd Cargo.toml", "`gcd - < FILE`"),
        ("inverse 3 7 Cargo.lock Cargo.toml 8", "if you typed *"),
        ("trace 2^7-1/3", "unclear what / divides"),
        ("trace 12/2*3", "unclear what / divides"),
        ("trace 12/2(3)", "unclear what / divides"),
        ("trace 12/2/3", "unclear what / divides"),
        ("trace [2", "the shell needs quotes"),
        ("trace []", "entry 1: cannot read \"\""),
        ("trace [2,,2]", "entry 2: cannot read \"\""),
        ("trace [2;0,2]", "entry 2 must be positive"),
        ("trace [1,000;2]", "only the first entry"),
        ("trace \"[2; 1,100, 3]\"", "could separate entries or"),
        ("trace [10^3000;10^3000]", "the limit is 5000 digits"),
        ("gcd [10^3000;10^3000]", "the limit is 5000 digits"),
        ("gcd", "gcd [OPTIONS] <U> <V>"),
        ("worksheet gcd --seed 1 000", "needs quotes"),
        ("inverse 3 9^99999*9^99999", "the limit is 100000 digits"),
        ("inverse 3 9^(9^(9^9))", "the limit is 100000 digits"),
    ] {
        refuses(line, 2, cause);
    }
    let nested = format!("gcd 3 {}", "(".repeat(20_000));
    refuses(&nested, 2, "nest more than 16 deep");
    let wrapped = format!("inverse 3 {} 777", "7".repeat(68));
    refuses(&wrapped, 2, "wrapped over lines needs quotes");
    for line in ["represent 11 19 29", "worksheet gcd 30", "verify lemma-2 5"] {
        assert!(!run(line).stderr.contains("quotes"), "{line}");
    }
}
