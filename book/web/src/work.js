// The page My work, whose controls are in my-work.md.

import { announce, watchWork } from "./answers/progress.js";
import { button, element } from "./page/element.js";
import { writeAll } from "./page/storage.js";
import { loadCatalogue } from "./work/catalogue.js";
import { showClass } from "./work/class.js";
import { download, onFiles, part } from "./work/controls.js";
import { showEntry } from "./work/entry.js";
import { fromFile, myWork, parseKey, reader, toText } from "./work/file.js";
import { merge } from "./work/merge.js";
import { overview } from "./work/overview.js";

const REFUSED = "this browser’s storage is full or turned off";

const [progress, kept, status, name] = ["progress", "kept", "status", "name"].map((id) => part(`work-${id}`));

/** @param {Map<string, any>} changes */
function change(changes) {
  status.textContent = writeAll(changes) ? "" : `Nothing has changed: ${REFUSED}.`;
  announce();
  // The button that had the focus may have gone.
  kept.focus();
}

/** @type {(what: string, keys: string[]) => void} */
function clear(what, keys) {
  if (confirm(`Clear ${what}? Only a saved file can bring it back.`))
    change(new Map(keys.map((key) => [key, undefined])));
}

function showMine() {
  const mine = myWork();
  progress.replaceChildren(...overview());
  name.value = reader.get("name")?.name ?? "";
  const entries = [...mine].flatMap(([key, entry]) => {
    const [shown, { own }] = [showEntry(key, entry), parseKey(key)];
    const swap = () => change(new Map().set(key, mine.get(own)).set(own, entry));
    if (key !== own) shown?.append(button("Use this version", swap));
    shown?.append(button("Clear", () => clear("this", [key]), { class: "clear" }));
    return shown ?? [];
  });
  kept.replaceChildren(entries.length > 0 ? element("h3", {}, "Your code, and other work") : "", ...entries);
}

/** @type {(file: File) => Promise<string>} Says what happened. */
async function load(file) {
  const theirs = await fromFile(file);
  const [owner, me] = [reader.get("name", theirs)?.name.slice(0, 100), name.value];
  if (owner && me && owner !== me && !confirm(`This is the work of ${owner}. Add it to yours?`)) return "";
  const changes = merge(myWork(), theirs);
  if (!writeAll(changes)) throw new Error(REFUSED);
  announce();
  if (changes.size === 0) return `Everything in ${file.name} is here already.`;
  const differs = [...changes.keys()].some((key) => key.startsWith("spare:"));
  return `Loaded ${file.name}.${differs ? " Some work has another version, which is kept below." : ""}`;
}

function setUp() {
  name.oninput = () => reader.set("name", name.value ? { name: name.value } : undefined);
  part("work-clear").onclick = () => clear("all your work, edits included", [...myWork().keys()]);
  part("work-save").onclick = () => {
    download(`${`euclid-work ${name.value}`.trim()}.json`, toText(myWork()));
    status.textContent = name.value.trim() ? "" : "Saved without a name. To hand it in, add yours and save again.";
  };
  onFiles("work-load", async ([file]) => {
    status.textContent = await load(file).catch(
      ({ message }) => `${file.name} was not loaded: ${message}. Nothing has changed.`,
    );
  });
  onFiles("class-open", showClass);
  showMine();
  watchWork(showMine);
  for (const controls of document.querySelectorAll(".work")) controls.removeAttribute("hidden");
  // The page has grown above the place that a link may have asked for.
  document.querySelector(":target")?.scrollIntoView();
}

loadCatalogue().then(setUp, () => progress.append("The list of exercises did not load. Try reloading the page."));
