// The book's questions, exercises and listings, as tool/preprocess/catalogue.rs lists them.

import { loadBundle } from "../page/load.js";

/**
 * @typedef {import("../answers/progress.js").Task & {label: string, href: string}} Listed
 * @typedef {{page: string, number: string, title: string, tasks: Listed[], listings: string[]}} Chapter
 */

/** @returns {Promise<Chapter[]>} */
export async function loadCatalogue() {
  await loadBundle("../generated/catalogue");
  return /** @type {any} */ (window).bookCatalogue;
}
