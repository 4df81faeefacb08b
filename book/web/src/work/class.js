// A class's files as a table, by student and exercise. Nothing here is stored.

import { judge } from "../answers/judge.js";
import { isRight, workOn } from "../answers/progress.js";
import { MOST_CHARACTERS } from "../answers/values.js";
import { edits } from "../listings/edits.js";
import { button, element } from "../page/element.js";
import { tasks } from "./catalogue.js";
import { download, part } from "./controls.js";
import { showEntry } from "./entry.js";
import { fromFile, reader } from "./file.js";

/**
 * @import { Entries } from "../page/storage.js"
 * @typedef {{verdict: string, answer: string}} Cell
 * @typedef {{name: string, file: string, entries: Entries, cells: Cell[]}} Student
 */

/** @type {(task: typeof tasks[0], entries: Entries) => Cell} */
function assess({ name, fields, hasCheck, hasProof, listing }, entries) {
  const { solved, draft, proved } = workOn(name, entries);
  // The latest answer counts, checked or not, unless an earlier one was right.
  const latest = solved && isRight(fields, solved) ? solved : (draft ?? solved);
  const typed = latest?.typed.slice(0, fields.length) ?? [];
  const faults = judge(fields, typed).filter(({ state }) => state !== "right");
  const fault = faults.some(({ state }) => state === "wrong" || state === "unread") ? "wrong" : "unfinished";
  const parts = [
    fields.length > 0 && latest && (faults.length > 0 ? fault : "right"),
    hasCheck && (solved?.solved ? "claimed" : edits.get(listing, entries) && "begun"),
    hasProof && (proved ? "proof claimed" : latest && "no proof"),
  ];
  return { verdict: parts.filter(Boolean).join(", "), answer: typed.join(" | ").slice(0, MOST_CHARACTERS) };
}

const [report, holder, chosen, save] = ["status", "table", "student", "save"].map((id) => part(`class-${id}`));
const HEADINGS = ["Student", "File", "Right", "Claimed"];

/** @type {(student: Student) => number[]} */
const totals = ({ cells }) =>
  ["right", "claimed"].map((word) => cells.filter(({ verdict }) => verdict.includes(word)).length);

/** @param {Student} student */
function choose({ name, entries }) {
  const shown = [...entries].flatMap(([key, entry]) => showEntry(key, entry) ?? []);
  chosen.replaceChildren(element("h3", {}, name), ...(shown.length > 0 ? shown : ["This file has no code."]));
  chosen.focus();
}

/** @type {(students: Student[]) => HTMLElement} Of the tasks that someone has tried. */
function table(students) {
  const tried = [...tasks.keys()].filter((at) => students.some(({ cells }) => cells[at].verdict));
  const headings = [...HEADINGS.toSpliced(1, 1), ...tried.map((at) => tasks[at].label)].map((text) =>
    element("th", {}, text),
  );
  /** @type {(cell: Cell) => HTMLElement} */
  const show = ({ verdict, answer }) =>
    element("td", { title: answer, "data-verdict": verdict }, verdict, element("small", {}, answer));
  const rows = students.map((student) => {
    const name = button(student.name, () => choose(student), {
      class: "clear",
      title: `${student.name}, ${student.file}`,
    });
    const facts = totals(student).map((fact) => element("td", {}, String(fact)));
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, name, element("small", {}, student.file)),
      ...facts,
      ...tried.map((at) => show(student.cells[at])),
    );
  });
  return element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...rows));
}

/** @type {(value: string | number) => string} Without the apostrophe, a spreadsheet would run =A1 and take 1/2 for a date. */
const csvCell = (value) =>
  typeof value === "number" ? String(value) : `"${value.replace(/^\P{L}/u, "'$&").replaceAll('"', '""')}"`;

/** @type {(students: Student[]) => string} It begins with the mark by which Excel knows UTF-8. */
function csv(students) {
  const headings = [...HEADINGS, ...tasks.flatMap(({ label }) => [label, `${label} answer`])];
  const rows = students.map((student) => {
    const cells = student.cells.flatMap(({ verdict, answer }) => [verdict, answer]);
    return [student.name, student.file, ...totals(student), ...cells];
  });
  return `\uFEFF${[headings, ...rows].map((row) => `${row.map(csvCell).join()}\r\n`).join("")}`;
}

/** @param {File[]} files */
export async function showClass(files) {
  /** @type {Student[]} */
  const students = [];
  let refusals = "";
  for (const old of [holder, chosen]) old.replaceChildren();
  report.textContent = "Reading…";
  for (const file of files) {
    try {
      const entries = await fromFile(file);
      const name = reader.get("name", entries)?.name.trim().slice(0, 100) || "No name";
      students.push({ name, file: file.name, entries, cells: tasks.map((task) => assess(task, entries)) });
    } catch (error) {
      refusals += `\n${file.name} is left out: ${/** @type {Error} */ (error).message}.`;
    }
  }
  students.sort((a, b) => a.name.localeCompare(b.name, [], { numeric: true }));
  report.textContent = `Read ${students.length} of ${files.length} files.${refusals}`;
  if (students.length > 0) holder.append(table(students));
  save.hidden = students.length === 0;
  save.onclick = () => download("class.csv", csv(students));
}
