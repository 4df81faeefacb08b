// Turns the Playground's reply into the events that the local runner would have sent.

import { MARK, originalNames } from "./program.js";

/** @import { RunEvent } from "../listings/runner.js" */

const CARGO = /^( +(Compiling|Finished|Running|Blocking) |error: could not compile |warning: `playground` ).*\n?/gm;

/** @type {(text: string, lines: number) => string} Leaves only the numbers of lines that the reader can see. */
function ownLines(text, lines) {
  return originalNames(text)
    .replace(/\bsrc\/main\.rs:(\d+)(:\d+)?/g, (place, line) => (line > lines ? "the book’s code" : place))
    .replaceAll("src/main.rs", "main.rs")
    .replaceAll("crate `playground`", "crate `example`")
    .replace(/^ *(\d+)(?= [|+~-])/gm, (gutter, line) => (line > lines ? " ".repeat(gutter.length) : gutter));
}

/** @type {(stderr: string) => string} The twin of `explain` in tool/runner/job.rs, which has the exit code too. */
function explain(stderr) {
  if (stderr.includes("has overflowed its stack"))
    return "The program overflowed its stack. Does a recursion never end?";
  if (stderr.includes("memory allocation of")) return "The program asked for more memory than the Playground allows.";
  return stderr.includes("panicked at") ? "The program panicked." : "The program ended with an error.";
}

/**
 * @param {{ result: string, error: string | null }} reply
 * @param {{ source: string, check?: string }} job
 * @param {(event: RunEvent) => void} report
 * @returns {RunEvent} How it ended
 */
export function relay({ result, error }, { source, check }, report) {
  // After a failure the text is the compiler's, then standard error, then standard output.
  const [first, ...marked] = result.split(MARK);
  const part = (/** @type {string} */ letter) => marked.flatMap((piece) => (piece[0] === letter ? piece.slice(1) : []));
  const lines = source.split("\n").length;
  const compiler = error ? ownLines(first.replace(CARGO, ""), lines).trim() : "";
  const [stdout, stderr] = [(error ? "" : first) + part("O").join(""), ownLines(part("E").join(""), lines)];
  if (compiler) report({ kind: "compiler", text: compiler });
  if (stdout) report({ kind: "stdout", text: stdout });
  if (stderr) report({ kind: "stderr", text: stderr });

  const [, verdict, text] = /^(\w+) ([^]*)/.exec(part("V").at(-1) ?? "") ?? [];
  if (error && marked.length === 0) {
    const isInCheck = check && /^error.*\n *--> (.*)/m.exec(compiler)?.[1].startsWith("the book");
    const advice = isInCheck ? " The check needs the function's name and types as the exercise gave them." : "";
    return { kind: "failed", text: `The program did not compile.${advice}` };
  }
  if (verdict === "right" || verdict === "wrong") return { kind: verdict, text };
  if (verdict === "trying") return { kind: "wrong", text: `${text} gave no answer. ${explain(stderr)}` };
  if (error && part("F").length === 0) return { kind: "failed", text: explain(stderr) };
  return check
    ? { kind: "failed", text: "The program ended before the check did." }
    : { kind: "finished", text: "Finished." };
}
