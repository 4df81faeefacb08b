//! The layout of tables. Whole tables are held by the snapshots.

use crate::{Outcome, two_to};
use inside_euclid::*;
use std::array::from_fn;

fn cells(step: Step) -> [String; 5] {
    let (i, q, r) = (step.index.into(), step.quotient, step.remainder);
    [i, step.dividend, q, step.divisor, r].map(|n| n.to_string())
}

#[test]
fn columns_are_aligned_and_no_wider_than_needed() -> Outcome {
    let pairs = (1..25).flat_map(|u| (1..25).map(move |v| (u, v)));
    for (u, v) in pairs.chain([(1, 1000), (1000, 1), (1000, 999), (233, 144)]) {
        for parity in [Parity::Even, Parity::Odd] {
            let trace = ea_with(u, v, parity)?;
            let rows: Vec<_> = trace.steps().map(cells).collect();
            let widest = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap();
            let line = |row: &[String; 5]| {
                let [i, a, q, b, r] = from_fn(|at| format!("{:>1$}", row[at], widest(at)));
                format!("{i}:  {a} = {q} × {b} + {r}")
            };
            let lines: Vec<_> = rows.iter().map(line).collect();
            assert_eq!(trace.to_string(), lines.join("\n"));
        }
    }
    Ok(())
}

#[test]
fn markdown_has_notes_only_if_a_step_is_marked() -> Outcome {
    let has_notes = |table: Table| table.markdown().contains("note");
    assert!(has_notes(Table::of_run(&inverse_run(1, 12)?)));
    assert!(has_notes(Table::new(&ea(144, 61)?).mark_middle()));
    assert!(!has_notes(Table::new(&ea(12, 5)?).mark_middle()));
    assert!(!has_notes(Table::of_run(&seysen_run(1, 12, 25)?)));
    Ok(())
}

#[test]
fn a_run_can_end_at_its_stop() -> Outcome {
    let run = inverse_run(5, 12)?;
    let table = Table::of_run(&run).until_stop();
    assert!(table.to_string().ends_with("17 +  5  <- stop"));
    assert_eq!(table.markdown_lines().count(), 2 + 3);
    assert!(table.latex().ends_with("\\boxed{5} &\n\\end{alignat*}"));
    let text = |table: Table| table.until_stop().to_string();
    assert_eq!(text(Table::new(&run.trace)), run.trace.to_string());
    assert_eq!(text(Table::of_run(&seysen_run(1, 12, 25)?)), "");
    Ok(())
}

/// The boundaries are those at which pdflatex begins to report an overfull box in an `article`.
#[test]
fn latex_changes_its_layout_where_the_page_ends() -> Outcome {
    let begins = |trace: Trace| Table::new(&trace).latex_lines().next().unwrap();
    let ten_to = |exponent| BigInt::from(10).pow(exponent);
    // u = u·1 + 0 has twice the digits of u, and two more.
    assert_eq!(begins(ea(ten_to(29), 1)?), r"\begin{alignat*}{4}");
    assert!(begins(ea(ten_to(30), 1)?).starts_with(r"\begin{list}"));
    let of_length = |s: usize| lemma2([vec![1; s - 1], vec![2]].concat(), 1);
    assert_eq!(begins(of_length(35)?), r"\begin{alignat*}{4}");
    assert!(begins(of_length(36)?).contains(r"\allowdisplaybreaks"));
    assert!(latex_display(&"7".repeat(69)).starts_with(r"\["));
    assert!(latex_display(&"7".repeat(70)).starts_with(r"\begin{list}"));
    Ok(())
}

#[test]
fn a_wide_formula_can_break_between_any_two_numbers() {
    let n = "7".repeat(45);
    for between in ["/", ", ", r" \text{ and } "] {
        let latex = latex_display(&format!("{n}{between}{n}"));
        assert!(latex.contains(&format!(r"\allowbreak {n}")), "{latex}");
    }
    // TeX stops at a line of 200,000 characters, and drops the space after a command.
    let list = latex_display(&format!(r"\text{{a, b: }} {}", ["1"; 30_000].join(", ")));
    assert!(list.lines().all(|line| line.len() < 1000));
    assert_eq!(list.matches('1').count(), 30_000);
    assert!(list.contains(r"\text{a, "));
}

#[test]
fn wide_latex_keeps_every_digit_and_can_break_every_long_number() -> Outcome {
    for n in [two_to(61) - 1, two_to(521) - 1] {
        let run = inverse_run(65537, n)?;
        let latex = Table::of_run(&run).latex();
        let mut numbers = latex.split(|c: char| !c.is_ascii_digit());
        assert!(numbers.all(|digits| digits.len() <= 50));
        assert!(latex.contains(r"\boxed{") != latex.contains(r"\mathbf{"));
        let mut bare = latex.replace(r"\cdot", "×");
        for markup in [r"\allowbreak", r"\boxed", r"\mathbf", "{", "}"] {
            bare = bare.replace(markup, "");
        }
        let equations: Vec<_> = bare.split('$').skip(1).step_by(2).collect();
        let steps: Vec<_> = run.trace.steps().map(|step| step.to_string()).collect();
        assert_eq!(equations, steps);
    }
    Ok(())
}
