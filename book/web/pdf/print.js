// Prints the built site as one PDF.

import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { getDocumentProxy } from "unpdf";
import { moveSolutions } from "./solutions.js";
import {
  bind,
  divide,
  flatten,
  loadFonts,
  readChapters,
  settleLinks,
  unlinkLeftOut,
  writePageNumbers,
} from "./arrange.js";
import { fit } from "./fit.js";

/** @typedef {{ chapter?: string, solutions: boolean }} Variant `chapter` is the number or letter of the only one to print. */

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

/** The whole book leaves these pages out. The appendices among them can be printed alone. */
const ON_SOFTWARE = [
  "claims.html",
  "command.html",
  "contributing.html",
  "formal.html",
  "explorers.html",
  "my-work.html",
];

/**
 * Lays out the site in the folder `site` as a book, in `tab`.
 * @param {import("playwright-core").Page} tab
 * @param {string} site
 * @param {Variant} variant
 */
export async function layOut(tab, site, variant) {
  const open = (/** @type {string} */ page) => tab.goto(pathToFileURL(path.join(site, page)).href, { timeout: 0 });
  await tab.emulateMedia({ media: "print", colorScheme: "light" });
  // Paper has the pages as they were built, without their explorers and other controls.
  await tab.route("**/bundles/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await tab.addInitScript(() => {
    // mdBook's page asks for the print dialogue as soon as it has loaded.
    window.print = () => {};
    // Laying out the whole book takes seconds, so it stays hidden while it is rearranged.
    const veil = new CSSStyleSheet();
    veil.insertRule("main { display: none; }");
    document.adoptedStyleSheets = [veil];
  });
  await open("toc.html");
  const chapters = (await tab.evaluate(readChapters)).filter(
    ({ number }) => !variant.chapter || number === variant.chapter,
  );
  if (chapters.length === 0) throw new Error(`there is no chapter ${variant.chapter}`);
  await open(variant.chapter ? chapters[0].page : "print.html");
  const anchors = await tab.$$eval("main [id]", (all) => all.map(({ id }) => id));
  await tab.evaluate(flatten);
  await tab.evaluate(loadFonts);
  await tab.evaluate(divide, chapters);
  if (!variant.chapter) {
    await tab.$$eval(
      "main > section",
      (all, out) => all.forEach((each, at) => out[at] && each.remove()),
      chapters.map(({ page }) => ON_SOFTWARE.includes(page)),
    );
  }
  await tab.evaluate(moveSolutions, variant.solutions);
  await tab.evaluate(unlinkLeftOut, anchors);
  await tab.evaluate(bind, variant);
  await tab.addStyleTag({ path: fileURLToPath(new URL("book.css", import.meta.url)) });
  await tab.evaluate(() => (document.adoptedStyleSheets = []));
}

/**
 * The PDF of the book that is laid out in `tab`. Fails if anything would be cut off or a link would be dead.
 * @param {import("playwright-core").Page} tab
 */
export async function print(tab) {
  const faults = [...(await tab.evaluate(settleLinks)), ...(await tab.evaluate(fit))];
  if (faults.length > 0) throw new Error(`the book cannot be printed:\n${faults.join("\n")}`);

  // Only a printed draft can tell on which page a heading falls.
  const pages = await pagesOfAnchors(await tab.pdf({ preferCSSPageSize: true }));
  await tab.evaluate(writePageNumbers, pages);
  const bytes = await tab.pdf({ preferCSSPageSize: true, tagged: true, outline: true });
  if (!isDeepStrictEqual(await pagesOfAnchors(bytes), pages))
    throw new Error("writing the page numbers moved the text that they point to");
  return bytes;
}
