// Turns mdBook's page for printing, or the page of one chapter, into a book.

import { all, make, pointer } from "./elements.js";
import { moveSolutions } from "./solutions.js";

/** @typedef {{ name: string, number: string, part: string, page: string }} Chapter `part` is set where a part begins. */
/** @typedef {import("./print.js").Variant} Variant */

/** The whole book leaves out these pages, which are for the screen or on software. */
const LEFT_OUT = /^(index|my-work|explorers|claims|command|contributing|formal)\.html$/;

const unlink = (/** @type {Element} */ link) => link.replaceWith(...link.childNodes);

/**
 * On mdBook's toc.html: the chapters, in order.
 * @returns {Chapter[]}
 */
export function readChapters() {
  return all(".part-title, .chapter-item a").flatMap((item, at, items) => {
    if (!item.matches("a")) return [];
    const [, number = "", name] = item.textContent.match(/^(?:(\d+|[A-Z])\. )?(.*)/s) ?? [];
    const part = items[at - 1]?.matches(".part-title") ? items[at - 1].textContent : "";
    return [{ name, number, part: number === "A" ? "Appendices" : part, page: item.getAttribute("href") ?? "" }];
  });
}

/** @type {(chapters: Chapter[], variant: Variant) => Promise<void>} `chapters` are those that the page has. */
export async function arrange(chapters, { chosen, solutions }) {
  const anchors = all("main [id]").map(({ id }) => `#${id}`);
  flatten();
  await loadFonts();
  divide(chapters, ({ number, page }) => (chosen.length > 0 ? chosen.includes(number) : !LEFT_OUT.test(page)));
  moveSolutions(solutions);
  // A link to what has been left out becomes plain text.
  const gone = new Set(anchors.filter((anchor) => !document.getElementById(anchor.slice(1))));
  for (const link of document.querySelectorAll("a")) {
    if (link.pathname === location.pathname && gone.has(decodeURIComponent(link.hash))) unlink(link);
  }
  bind({ chosen, solutions });
}

/** @type {(chapters: Chapter[], isWanted: (chapter: Chapter) => boolean) => void} Gives each a section, with its data. */
function divide(chapters, isWanted) {
  const [[main], sections] = [all("main"), [make("section", "")]];
  for (const node of [...main.childNodes]) {
    if (node instanceof HTMLDivElement && node.style.breakBefore === "page") sections.push(make("section", ""));
    else sections[sections.length - 1].append(node);
  }
  if (sections.length !== chapters.length)
    throw new Error(`${chapters.length} chapters are listed, but ${sections.length} were found`);
  sections.forEach((section, at) => Object.assign(section.dataset, chapters[at]));
  main.replaceChildren(...sections.filter((_, at) => isWanted(chapters[at])));
}

/** @type {(variant: Variant) => void} Gives each section a running head, and puts the title and the contents first. */
function bind({ chosen, solutions }) {
  const [[main], title] = [all("main"), all(".menu-title")[0].textContent];
  const description = document.querySelector("meta[name=description]")?.getAttribute("content") ?? "";
  const labels = new Intl.ListFormat("en-GB").format(all(".eyebrow").map((label) => label.textContent));

  const contents = make("section", "contents", make("h1", "", "Contents"));
  /** @type {(kind: string, number: string, name: string, heading: Element) => void} */
  const list = (kind, number, name, { id }) =>
    contents.append(pointer(kind, id, make("span", "number", number), name, make("span", "leader")));
  const heads = all("main > section").map((section, at) => {
    const { name = "", number = "", part } = section.dataset;
    const [[heading], [eyebrow]] = [all("h1", section), all(".eyebrow", section)];
    if (part && chosen.length === 0) contents.append(make("p", "part", part));
    list("to-chapter", number, name, heading);
    // A book lists only the numbered chapters' sections, and not those that every chapter has.
    for (const subheading of all("h2[id]", section)) {
      const isOwn = /\d/.test(number) && !/^(Recap|Notes|The code)$/.test(subheading.textContent);
      if (isOwn || chosen.length === 1) list("to-section", "", subheading.textContent, subheading);
    }

    // Inside the heading, "Chapter 4" becomes part of the bookmark.
    if (eyebrow) heading.prepend(make("span", "eyebrow", `${eyebrow.textContent}\u00a0`));
    eyebrow?.remove();
    section.style.page = `chapter-${at}`;
    const head = JSON.stringify(number ? `${number}. ${name}` : name);
    return `@page chapter-${at} { @top-right { content: ${head}; font-style: italic; } }`;
  });

  const titlePage = make("section", "title-page", make("p", "name", title), make("p", "description", description));
  if (chosen.length > 1) titlePage.append(make("p", "variant", `${labels}.`));
  if (!solutions) titlePage.append(make("p", "variant", "This copy has no hints, solutions or answers."));
  main.prepend(titlePage, contents);
  main.classList.toggle("one-chapter", chosen.length === 1);
  document.head.append(make("style", "", heads.join("\n")));
  document.body.replaceChildren(make("div", "content", main));
  document.title = chosen.length > 0 ? `${title}: ${labels}` : title;
}

/** Every chapter links KaTeX's stylesheet. Keeps one link, in the head, and waits for the fonts. */
async function loadFonts() {
  const [katex, ...repeats] = all("main link");
  if (!katex) throw new Error("the PDF needs KaTeX's fonts, which cargo could not get");
  repeats.forEach((link) => link.remove());
  await new Promise((resolve, reject) => {
    katex.onload = resolve;
    katex.onerror = () => reject(new Error(`cannot load ${katex.getAttribute("href")}`));
    document.head.prepend(katex);
  });
  await Promise.all([...document.fonts].map((face) => face.load()));
}

/** Opens what is folded, and takes out what means nothing on paper. */
function flatten() {
  all(".formal-mark, details.formal").forEach((formal) => formal.remove());
  all("details").forEach((details) => details.setAttribute("open", ""));
  all("a.header").forEach(unlink);

  // A PDF cannot hold MathML, so a screen reader gets the plain form that was made for search.
  for (const formula of all(".katex")) {
    formula.role = "img";
    formula.ariaLabel = formula.querySelector("[hidden]")?.textContent.replace("⟦", "") ?? "";
  }
  all(".katex-mathml, [hidden]").forEach((unseen) => unseen.remove());
}

/** Leaves only links within the book and links to the web, and lists those within that lead nowhere. */
export function settleLinks() {
  return [...document.querySelectorAll("a")].flatMap((link) => {
    // A chapter's own page links to itself by name.
    if (link.hash && link.pathname === location.pathname) link.setAttribute("href", link.hash);
    const address = decodeURIComponent(link.getAttribute("href") ?? "");
    if (address.startsWith("#"))
      return document.getElementById(address.slice(1)) ? [] : [`the link to ${address} leads nowhere`];
    if (link.protocol === "file:" || ["localhost", "127.0.0.1"].includes(link.hostname)) unlink(link);
    return [];
  });
}

/**
 * Writes the page numbers into the contents, the index and the links between questions and answers.
 * @param {Record<string, number>} pages By anchor
 */
export function writePageNumbers(pages) {
  for (const link of all(".contents a, .index a, a.pointer")) {
    const anchor = decodeURIComponent(link.getAttribute("href")?.slice(1) ?? "");
    if (!(anchor in pages)) throw new Error(`#${anchor} is on no page`);
    (link.querySelector(".folio") ?? link).textContent = String(pages[anchor]);
  }
}
