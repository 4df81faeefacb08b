// Adds a file's work to the reader's. Of two versions of an entry one is in use, and the other becomes a spare.

import { stateOf, workOn } from "../answers/progress.js";
import { tasks } from "./catalogue.js";
import { parseKey } from "./file.js";

/** @import { Entries } from "../page/storage.js" */

/** These are settings and not work, so a second version is of no use. */
const SETTINGS = ["place", "reader"];

/** @type {(pair: [string, any]) => string} The same for an entry whether it is in use or a spare. */
const identity = ([key, entry]) => JSON.stringify([parseKey(key).own, entry]);

/** @type {(mine: Entries, theirs: Entries) => Entries} The entries to write. */
export function merge(mine, theirs) {
  const [changes, present] = [new Map(), new Set([...mine].map(identity))];
  let number = 1;
  for (const [key, entry] of theirs) {
    const { own, kind, name } = parseKey(key);
    if (present.has(identity([key, entry])) || (mine.has(own) && SETTINGS.includes(kind))) continue;
    present.add(identity([key, entry]));
    const task = kind === "solved" && tasks.find((task) => task.name === name);
    const isRight = (/** @type {Entries} */ side) =>
      task && stateOf(task, { ...workOn(name, side), proved: {} }) === "solved";
    // What is in use here stays so, unless only the file has a right answer.
    const isTaken = key === own && (!mine.has(own) || (isRight(theirs) && !isRight(mine)));
    if (isTaken) changes.set(own, entry);
    const spare = isTaken ? mine.get(own) : entry;
    while (mine.has(`spare:${number}:${own}`)) number++;
    if (spare) changes.set(`spare:${number++}:${own}`, spare);
  }
  return changes;
}
