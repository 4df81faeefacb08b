//! `verify`: a row for each claim.

use crate::failure::Failure;
use crate::input::number;
use crate::output::{Field::Other, Format, Output};
use inside_euclid::claims::{self, Claim, Expected, Report, Verdict};
use serde_json::{Value, json};
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// Check the book's claims on every small input
#[derive(clap::Args)]
#[command(after_help = "Examples:
  inside-euclid verify --list
  inside-euclid verify theorem-1 --up-to 10,000")]
pub struct Args {
    /// The claim to check, such as lemma-2; all of them if left out
    claim: Option<String>,
    /// The bound of each range, in place of the claim's own
    #[arg(long, value_name = "N")]
    up_to: Option<String>,
    /// State the claims without checking them
    #[arg(long, conflicts_with = "up_to")]
    list: bool,
}

pub fn run(args: &Args, out: &mut Output) -> Result<(), Failure> {
    out.require_text_or_json("verify prints text or json")?;
    let chosen = args.claim.as_deref().map_or(Ok(claims::all()), named)?;
    if args.list {
        return Ok(list(chosen, out)?);
    }
    let up_to = args.up_to.as_deref().map(read_bound).transpose()?;
    let bound = |claim: &Claim| up_to.unwrap_or(claim.default_bound);
    let range = |claim: &Claim| claim.range_up_to(bound(claim));

    let (mut ids, mut ranges) = ("claim".len(), 0);
    for claim in chosen {
        ids = ids.max(claim.id.len());
        ranges = ranges.max(range(claim).chars().count());
    }
    let row = |id: &str, range: &str, cases: &str, verdict: &str| {
        format!("{id:ids$}  {range:ranges$}  {cases:>9}  {verdict}")
    };
    let is_text = out.format == Format::Text;
    if is_text {
        out.line(row("claim", "range", "cases", "verdict"))?;
    }
    let (mut rows, mut verdicts) = (vec![], vec![]);
    for claim in chosen {
        out.flush()?;
        let report = sweep(claim, bound(claim));
        if is_text {
            let (cases, verdict) = (report.cases.to_string(), report.verdict.to_string());
            out.line(row(claim.id, &range(claim), &cases, &verdict))?;
            if let Some(found) = &report.counterexample {
                out.line(format_args!("    {found}"))?;
            }
        }
        verdicts.push(report.verdict);
        rows.push(result(claim, bound(claim), report));
    }
    let unexpected = verdicts.iter().filter(|v| !v.is_expected()).count();
    if !is_text {
        out.object([
            ("ok", Other((unexpected == 0).into())),
            ("claims", Other(rows.into())),
        ])?;
    } else if verdicts.contains(&Verdict::Refuted) {
        out.line("\nA refuted statement is the preprint's, as printed; the book corrects it.")?;
        if chosen.len() > 1 {
            out.line("Several share one slip, and most are misprints or informal remarks: see Appendix B.")?;
        }
    }
    let cause = match unexpected {
        0 => return Ok(()),
        _ if verdicts.contains(&Verdict::Failed) => "a claim or the library is wrong",
        _ => "the range is too small, so raise --up-to",
    };
    let all = chosen.len();
    let why = format!("{unexpected} of {all} sweeps did not end as expected: {cause}");
    Err(Failure::NoSolution(why))
}

/// The one claim with this name, whether it is typed `lemma-2`, `lemma_2` or `Lemma 2`.
fn named(name: &str) -> Result<&'static [Claim], Failure> {
    let bare = |name: &str| name.to_lowercase().replace(['-', '_', ' '], "");
    let mut all = claims::all().chunks(1);
    let found = all.find(|one| bare(one[0].id) == bare(name));
    let why = format!("no claim is called \"{name:.40}\"; `verify --list` names them all");
    found.ok_or(Failure::Usage(why))
}

fn read_bound(text: &str) -> Result<u32, Failure> {
    let bound = number("--up-to", text, 10)?;
    let why = format!("--up-to must be from 0 to {}, but it is {bound}", u32::MAX);
    u32::try_from(&bound).map_err(|_| Failure::Usage(why))
}

fn expected(claim: &Claim) -> String {
    match claim.expected {
        Expected::Holds => Verdict::Holds.to_string(),
        Expected::FalseAsPrinted => Verdict::Refuted.to_string(),
    }
}

fn result(claim: &Claim, bound: u32, report: Report) -> Value {
    let found = report
        .counterexample
        .map(|found| json!({ "input": found.input, "detail": found.detail }));
    json!({
        "id": claim.id,
        "range": claim.range_up_to(bound),
        "bound": bound,
        "cases": report.cases,
        "expected": expected(claim),
        "verdict": report.verdict.to_string(),
        "counterexample": found,
    })
}

fn list(claims: &[Claim], out: &mut Output) -> io::Result<()> {
    if out.format == Format::Text {
        return claims.iter().try_for_each(|claim| {
            let printed = claim.expected == Expected::FalseAsPrinted;
            let note = if printed { " (false as printed)" } else { "" };
            out.line(format_args!("{}: {}{note}", claim.id, claim.title))?;
            out.line(format_args!("    {}", claim.statement))
        });
    }
    let describe = |claim: &Claim| {
        json!({
            "id": claim.id,
            "title": claim.title,
            "statement": claim.statement,
            "functions": claim.functions,
            "expected": expected(claim),
            "range": claim.range,
            "bound": claim.default_bound,
        })
    };
    out.object([("claims", Other(claims.iter().map(describe).collect()))])
}

/// Sweeps a claim, with a progress bar if standard error is a terminal.
fn sweep(claim: &Claim, bound: u32) -> Report {
    const WIDTH: usize = 24;
    let mut terminal = io::stderr();
    if !terminal.is_terminal() {
        return claim.sweep(bound);
    }
    let (mut drawn_at, mut drawn) = (Instant::now(), 0);
    let report = claim.sweep_with_progress(bound, |done| {
        if drawn_at.elapsed() > Duration::from_millis(100) {
            // The work grows about as the square of the bound.
            let share = (f64::from(done) / f64::from(bound)).powi(2);
            let bar = "#".repeat((share * WIDTH as f64) as usize);
            let line = format!("{} [{bar:.<WIDTH$}] {done}/{bound}", claim.id);
            let _ = write!(terminal, "\r{line}");
            (drawn_at, drawn) = (Instant::now(), line.len());
        }
    });
    if drawn > 0 {
        let _ = write!(terminal, "\r{:drawn$}\r", "");
    }
    report
}
