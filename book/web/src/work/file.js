// The file of a reader's work. It carries the entries of every kind, known or not, except the runner's.

import { STORES } from "../answers/progress.js";
import { discarded, edits } from "../listings/edits.js";
import { Store, readAll } from "../page/storage.js";

/** @import { Entries } from "../page/storage.js" */

const FORMAT = "inside-euclid-work";
const VERSION = 1;
/** Both are more than a reader can have stored. */
const [MOST_MEGABYTES, MOST_ENTRIES] = [16, 10_000];

/** @type {Store<{name: string}>} */
export const reader = new Store("reader", 1, (entry) => typeof entry.name === "string");
const KNOWN = [...Object.values(STORES), edits, discarded, reader];

/** @type {(key: string) => {own: string, kind: string, name: string}} `spare:N:KEY` holds another version of KEY. */
export function parseKey(key) {
  const own = key.replace(/^spare:\d+:/, "");
  const [kind, ...name] = own.split(":");
  return { own, kind, name: name.join(":") };
}

/** @type {(pair: [string, any]) => boolean} */
const isWork = ([key]) => parseKey(key).kind !== "runner";

/** @type {(pair: [string, any]) => boolean} */
function isSound([key, entry]) {
  const store = KNOWN.find(({ kind, version }) => kind === parseKey(key).kind && version === entry?.version);
  return store ? store.isSound(entry) : Number.isInteger(entry?.version);
}

/** @returns {Entries} */
export const myWork = () => new Map([...readAll()].filter(isWork).filter(isSound));

/** @type {(entries: Entries) => string} */
export const toText = (entries) =>
  JSON.stringify({ format: FORMAT, version: VERSION, entries: Object.fromEntries(entries) });

/** @type {(file: File) => Promise<Entries>} Throws an error that says why, if the file is refused. */
export async function fromFile(file) {
  if (file.size > MOST_MEGABYTES * 2 ** 20) throw new Error(`it is too large: the limit is ${MOST_MEGABYTES} MB`);
  const text = await file.text();
  let saved;
  try {
    saved = JSON.parse(text);
  } catch {
    if (text.includes(FORMAT)) throw new Error("it is damaged, or cut short");
  }
  if (saved?.format !== FORMAT) throw new Error("it is not a file of work from this book");
  if (saved.version > VERSION) throw new Error("it comes from a later edition of the book");
  if (saved.version !== VERSION || saved.entries?.constructor !== Object) throw new Error("it is damaged");
  const pairs = Object.entries(saved.entries).filter(isWork);
  if (pairs.length > MOST_ENTRIES) throw new Error(`it is too large: the limit is ${MOST_ENTRIES} entries`);
  const damaged = pairs.find((pair) => !isSound(pair));
  if (damaged) throw new Error(`it is damaged, at “${damaged[0].slice(0, 60)}”`);
  return new Map(pairs);
}
