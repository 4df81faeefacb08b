// Keeps an explorer's state in the page's address, as ?euclid.u=61&euclid.v=17#explorer-euclid.

/** @import { State } from "./frame.js" */

/** Servers refuse much longer addresses, and no input within the limit needs one. */
const LONGEST = 4000;

/** @type {(name: string, start: State) => State} The start, with what the address says. Numbers with no step are shown whole. */
export function read(name, start) {
  const query = new URLSearchParams(location.search);
  const linked = Object.keys(start).filter((key) => query.has(`${name}.${key}`));
  const values = Object.fromEntries(linked.map((key) => [key, query.get(`${name}.${key}`) ?? ""]));
  return linked.length === 0 ? start : { ...start, step: "", ...values };
}

/** @type {(name: string, state: State, start: State) => string} The address of this page with the explorer in this state. */
export function link(name, state, start) {
  const url = new URL(location.href);
  for (const [key, value] of Object.entries(state)) {
    if (value === "" && (start[key] === "" || key === "step")) url.searchParams.delete(`${name}.${key}`);
    else url.searchParams.set(`${name}.${key}`, value);
  }
  url.searchParams.delete("highlight");
  url.hash = `explorer-${name}`;
  return url.href;
}

/** @type {(href: string) => void} Shows an address without adding to the history. */
export function show(href) {
  if (href.length <= LONGEST) history.replaceState(history.state, "", href);
}
