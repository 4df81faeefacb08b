// A class's files as a table, by student and exercise. Nothing here is stored.

import { judge } from "../answers/judge.js";
import { allRight, workOn } from "../answers/progress.js";
import { button, element } from "../page/element.js";
import { fromFile, reader } from "./file.js";

/**
 * @import { Listed } from "./catalogue.js"
 * @import { Entries } from "../page/storage.js"
 * @typedef {{verdict: string, answer: string}} Cell
 * @typedef {{name: string, file: string, entries: Entries, cells: Cell[]}} Student
 */

/** @type {(task: Listed, entries: Entries) => Cell} */
function assess({ name, fields, hasCheck, hasProof }, entries) {
  const { solved, draft, proved } = workOn(name, entries);
  const typed = (solved ?? draft)?.typed.slice(0, fields.length) ?? [];
  const parts = [
    fields.length > 0 && (solved ? (allRight(judge(fields, typed)) ? "right" : "wrong") : draft && "unchecked"),
    hasCheck && solved?.solved && "claimed",
    hasProof && (proved ? "proof claimed" : solved && "no proof"),
  ];
  return { verdict: parts.filter(Boolean).join(", "), answer: typed.join(" | ") };
}

/** @type {(file: File, tasks: Listed[]) => Promise<Student>} */
export async function readStudent(file, tasks) {
  const entries = await fromFile(file);
  const name = reader.get("name", entries)?.name.slice(0, 100).trim() || "No name";
  return { name, file: file.name, entries, cells: tasks.map((task) => assess(task, entries)) };
}

const HEADINGS = ["Student", "File", "Right", "Claimed"];

/** @type {(student: Student) => number[]} */
const totals = ({ cells }) =>
  ["right", "claimed"].map((word) => cells.filter(({ verdict }) => verdict.includes(word)).length);

/** @type {(students: Student[], tasks: Listed[], choose: (student: Student) => void) => HTMLElement} Of the tasks that someone has tried. */
export function table(students, tasks, choose) {
  const tried = [...tasks.keys()].filter((at) => students.some(({ cells }) => cells[at].verdict));
  const headings = [...HEADINGS, ...tried.map((at) => tasks[at].label)].map((text) => element("th", {}, text));
  /** @type {(cell: Cell) => HTMLElement} */
  const show = ({ verdict, answer }) =>
    element("td", { class: verdict }, verdict, element("small", {}, answer.replace(/^(.{40}).+/su, "$1…")));
  const rows = students.map((student) => {
    const name = button(student.name, () => choose(student), { class: "clear" });
    const facts = [student.file, ...totals(student)].map((fact) => element("td", {}, String(fact)));
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, name),
      ...facts,
      ...tried.map((at) => show(student.cells[at])),
    );
  });
  return element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...rows));
}

/** @type {(value: string | number) => string} Without the apostrophe, a spreadsheet would run =A1 and take 1/2 for a date. */
const csvCell = (value) =>
  typeof value === "number" ? String(value) : `"${value.replace(/^\P{L}/u, "'$&").replaceAll('"', '""')}"`;

/** @type {(students: Student[], tasks: Listed[]) => string} It begins with the mark by which Excel knows UTF-8. */
export function csv(students, tasks) {
  const headings = [...HEADINGS, ...tasks.flatMap(({ label }) => [label, `${label} answer`])];
  const rows = students.map((student) => {
    const cells = student.cells.flatMap(({ verdict, answer }) => [verdict, answer]);
    return [student.name, student.file, ...totals(student), ...cells];
  });
  return `\uFEFF${[headings, ...rows].map((row) => `${row.map(csvCell).join()}\r\n`).join("")}`;
}
