// The page My work, whose controls are in my-work.md.

import { STORES, announce, watchWork } from "./answers/progress.js";
import { button, element } from "./page/element.js";
import { writeAll } from "./page/storage.js";
import { loadCatalogue } from "./work/catalogue.js";
import { csv, readStudent, table } from "./work/class.js";
import { showEntry } from "./work/entry.js";
import { download, fromFile, myWork, parseKey, reader, toText } from "./work/file.js";
import { merge } from "./work/merge.js";
import { overview } from "./work/overview.js";

/** @import { Chapter } from "./work/catalogue.js" */

const REFUSED = "this browser’s storage is full or turned off. Nothing has changed.";

const part = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
const [progress, kept, status, name] = ["progress", "kept", "status", "name"].map((id) => part(`work-${id}`));

/** @type {(id: string, use: (files: File[]) => Promise<void>) => void} The button opens the hidden input after it. */
function onFiles(id, use) {
  const input = /** @type {HTMLInputElement} */ (part(id).nextElementSibling);
  part(id).onclick = () => input.click();
  input.onchange = async () => {
    input.disabled = true;
    if (input.files?.length) await use([...input.files]);
    Object.assign(input, { value: "", disabled: false });
  };
}

/** @type {(changes: [string, any][], home: HTMLElement) => void} `home` takes the focus, since the button goes. */
function change(changes, home) {
  status.textContent = writeAll(changes) ? "" : `That failed: ${REFUSED}`;
  announce();
  home.focus({ preventScroll: true });
}

/** @type {(what: string, keys: string[], home: HTMLElement) => void} */
function clear(what, keys, home) {
  /** @type {[string, undefined][]} */
  const changes = keys.map((key) => [key, undefined]);
  if (confirm(`Clear ${what}? Only a saved file can bring it back.`)) change(changes, home);
}

/** @param {Chapter} chapter */
function clearChapter({ title, tasks }) {
  const keys = tasks.flatMap(({ name }) => Object.keys(STORES).map((kind) => `${kind}:${name}`));
  clear(`your work on the questions and exercises of “${title}”`, keys, progress);
}

/** @param {Chapter[]} chapters */
function showMine(chapters) {
  const mine = myWork();
  progress.replaceChildren(...overview(chapters, clearChapter));
  name.value = reader.get("name")?.name ?? "";
  const entries = [...mine].flatMap(([key, entry]) => {
    const [shown, { own }] = [showEntry(key, entry, chapters), parseKey(key)];
    const swap = () => change(Object.entries({ [key]: mine.get(own), [own]: entry }), kept);
    if (key !== own) shown?.append(button("Use this version", swap));
    shown?.append(button("Clear", () => clear("this", [key], kept), { class: "clear" }));
    return shown ?? [];
  });
  kept.replaceChildren(entries.length > 0 ? element("h3", {}, "Your code, and other work") : "", ...entries);
}

/** @type {(file: File, chapters: Chapter[]) => Promise<string>} Says what happened. */
async function load(file, chapters) {
  const theirs = await fromFile(file);
  const [owner, me] = [reader.get("name", theirs)?.name.slice(0, 100), name.value];
  if (owner && me && owner !== me && !confirm(`This is the work of ${owner}. Add it to yours?`)) return "";
  const tasks = chapters.flatMap(({ tasks }) => tasks);
  const changes = merge(myWork(), theirs, tasks);
  if (!writeAll(changes)) return `${file.name} was not loaded: ${REFUSED}`;
  announce();
  if (changes.size === 0) return `Everything in ${file.name} is here already.`;
  const differs = [...changes.keys()].some((key) => key.startsWith("spare:"));
  return `Loaded ${file.name}.${differs ? " Some work has another version, which is kept below." : ""}`;
}

/** @type {(files: File[], chapters: Chapter[]) => Promise<void>} */
async function showClass(files, chapters) {
  const [report, holder, chosen, save] = ["status", "table", "student", "save"].map((id) => part(`class-${id}`));
  const tasks = chapters.flatMap(({ tasks }) => tasks);
  /** @type {import("./work/class.js").Student[]} */
  const students = [];
  const refusals = [];
  for (const old of [holder, chosen]) old.replaceChildren();
  report.textContent = "Reading…";
  for (const file of files) {
    try {
      students.push(await readStudent(file, tasks));
    } catch (error) {
      refusals.push(`\n${file.name} is left out: ${/** @type {Error} */ (error).message}.`);
    }
  }
  students.sort((a, b) => a.name.localeCompare(b.name));
  report.textContent = `Read ${students.length} of ${files.length}. Press a name to see the code.${refusals.join("")}`;
  const choose = (/** @type {typeof students[0]} */ { name, entries }) => {
    const shown = [...entries].flatMap(([key, entry]) => showEntry(key, entry, chapters) ?? []);
    chosen.replaceChildren(element("h3", {}, name), ...(shown.length > 0 ? shown : ["This file has no code."]));
    chosen.focus();
  };
  if (students.length > 0) holder.append(table(students, tasks, choose));
  save.hidden = students.length === 0;
  save.onclick = () => download("class.csv", csv(students, tasks));
}

/** @param {Chapter[]} chapters */
function setUp(chapters) {
  name.oninput = () => reader.set("name", name.value ? { name: name.value } : undefined);
  part("work-clear").onclick = () => clear("all your work, edits included", [...myWork().keys()], kept);
  part("work-save").onclick = () => download(`${`euclid-work ${name.value}`.trim()}.json`, toText(myWork()));
  onFiles("work-load", async ([file]) => {
    const refusal = (/** @type {Error} */ { message }) =>
      `${file.name} was not loaded: ${message}. Nothing has changed.`;
    status.textContent = await load(file, chapters).catch(refusal);
  });
  onFiles("class-open", (files) => showClass(files, chapters));
  showMine(chapters);
  watchWork(() => showMine(chapters));
  for (const controls of document.querySelectorAll(".work")) controls.removeAttribute("hidden");
  // The page has grown above the place that a link may have asked for.
  document.querySelector(":target")?.scrollIntoView();
}

loadCatalogue().then(setUp, () => progress.append("The list of exercises did not load. Try reloading the page."));
