// Prints the built site as one PDF. The rest of this folder runs in the browser, from paper.js.

import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { buildSync } from "esbuild";
import { getDocumentProxy } from "unpdf";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{ chosen: string[], solutions: boolean }} Variant With no numbers or letters chosen, it is the whole book. */

const beside = (/** @type {string} */ name) => fileURLToPath(new URL(name, import.meta.url));

/**
 * The page on which each linked anchor of a PDF fell.
 * @param {Uint8Array} bytes
 */
async function pagesOfAnchors(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  /** @type {Record<string, number>} */
  const pages = {};
  for (const [anchor, [page]] of Object.entries(await pdf.getDestinations())) {
    pages[decodeURIComponent(anchor)] = (await pdf.getPageIndex(page)) + 1;
  }
  return pages;
}

/**
 * Lays out the site in the folder `site` as a book, in `tab`.
 * @type {(tab: Page, site: string, variant: Variant) => Promise<void>}
 */
export async function layOut(tab, site, variant) {
  const open = (/** @type {string} */ page) => tab.goto(pathToFileURL(path.join(site, page)).href, { timeout: 0 });
  await tab.emulateMedia({ media: "print", colorScheme: "light" });
  // Paper has the pages as they were built, without their explorers and other controls.
  await tab.route("**/bundles/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  const { outputFiles } = buildSync({ entryPoints: [beside("paper.js")], bundle: true, write: false });
  await tab.addInitScript(outputFiles[0].text);
  await open("toc.html");
  /** @type {import("./arrange.js").Chapter[]} */
  const all = await tab.evaluate("paper.readChapters()");
  // One chapter's own page loads much sooner than the page that has them all.
  const only = variant.chosen.length === 1 && all.find(({ number }) => number === variant.chosen[0]);
  await open(only ? only.page : "print.html");
  await tab.evaluate(`paper.arrange(...${JSON.stringify([only ? [only] : all, variant])})`);
  await tab.addStyleTag({ path: beside("book.css") });
  await tab.evaluate("document.adoptedStyleSheets = []");
}

/**
 * The PDF of the book that is laid out in `tab`. Fails if anything would be cut off or a link would be dead.
 * @param {Page} tab
 */
export async function print(tab) {
  /** @type {string[]} */
  const faults = await tab.evaluate("[...paper.settleLinks(), ...paper.fit()]");
  if (faults.length > 0) throw new Error(`the book cannot be printed:\n${faults.join("\n")}`);

  // Only a printed draft can tell on which page a heading falls.
  const pages = await pagesOfAnchors(await tab.pdf({ preferCSSPageSize: true }));
  await tab.evaluate(`paper.writePageNumbers(${JSON.stringify(pages)})`);
  const bytes = await tab.pdf({ preferCSSPageSize: true, tagged: true, outline: true });
  if (!isDeepStrictEqual(await pagesOfAnchors(bytes), pages))
    throw new Error("writing the page numbers moved the text that they point to");
  return bytes;
}
