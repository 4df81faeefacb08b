// One stored entry, folded under its name. Whatever it holds is shown as text.

import { element } from "../page/element.js";
import { chapters, tasks } from "./catalogue.js";
import { parseKey } from "./file.js";

const TITLES = new Map([
  ["solved", "Answer to"],
  ["draft", "Unchecked answer to"],
  ["proved", "Tick on"],
  ["edit", "Edit of"],
  ["discarded", "Discarded edit of"],
]);

/**
 * Shows what no box or mark does: code, spare versions, and work on what has left the book. Otherwise returns nothing.
 * @type {(key: string, entry: any) => HTMLElement | undefined}
 */
export function showEntry(key, entry) {
  const { own, kind, name } = parseKey(key);
  const title = entry.version === 1 && TITLES.get(kind);
  const isCode = kind === "edit" || kind === "discarded";
  const task = tasks.find((task) => (isCode ? task.listing : task.name) === name);
  const chapter = chapters.find(({ listings }) => listings.includes(name));
  const href = isCode ? chapter && `${chapter.page}#example-${name}` : task?.href;
  // An exercise may have stayed, and lost a field of its box.
  const hasLeft = title && (!href || (!isCode && entry.typed?.length > (task?.fields.length ?? 0)));
  if (key === own && !hasLeft && !(title && isCode)) return;

  const note = [key !== own && "another version", hasLeft && "no longer in the book"].filter(Boolean).join(", ");
  const heading = title ? `${title} ${task?.label ?? name}` : own;
  const text = !title ? JSON.stringify(entry) : isCode ? entry.source : kind !== "proved" && entry.typed.join("\n");
  return element(
    "details",
    {},
    element("summary", {}, heading, element("small", {}, note && ` (${note})`)),
    element("pre", {}, text || (isCode ? "" : "Done")),
    href ? element("a", { href }, "Go to it") : "",
  );
}
