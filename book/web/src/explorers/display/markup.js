// Builds elements that may hold numbers and formulas. Strings become text nodes, and are never parsed as HTML.

import { abs, signed } from "../../maths/integers.js";
import { element as plainElement } from "../../page/element.js";
import { typeset } from "./typeset.js";

export { button } from "../../page/element.js";

/** @typedef {Node | string | number | bigint | false | undefined} Content */

/** A number with more digits than this shows only its ends, until the reader asks for everything. */
const LONG = 20;
const END = 6;

/** @type {(n: bigint | number) => Node | string} */
function number(n) {
  const text = signed(n);
  if (text.length <= LONG) return text;
  const inside = element("span", { class: "cut" }, element("span", {}, text.slice(END, -END)));
  return element("span", { class: "long" }, text.slice(0, END), inside, text.slice(-END));
}

/** @type {(...contents: Content[]) => DocumentFragment} */
export function fragment(...contents) {
  const made = document.createDocumentFragment();
  for (const content of contents) {
    if (content === false || content === undefined) continue;
    made.append(typeof content === "bigint" || typeof content === "number" ? number(content) : content);
  }
  return made;
}

/** @type {(contents: Content[], separator?: string) => Node} */
export const joined = (contents, separator = ", ") =>
  fragment(...contents.flatMap((content) => [separator, content]).slice(1));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {Content[]} contents
 */
export function element(tag, attributes, ...contents) {
  return plainElement(tag, attributes, fragment(...contents));
}

/** @type {(text: string) => string} Keeps a name on the line of its number. */
const tie = (text) =>
  text.replace(/\s+/g, " ").replace(/\b(Algorithm|Chapter|Lemma|Theorem|part|side|step) /g, "$1\u00A0");

/** @type {(letters: string) => Node} KaTeX keeps ℓ in another font than the other letters. */
const variable = (letters) => element("var", letters === "ℓ" ? { class: "ell" } : {}, letters);

/**
 * A tag for sentences. In the template's own text, and only there, *u* is set as a variable.
 * @param {TemplateStringsArray} texts
 * @param {Content[]} contents
 */
export function say(texts, ...contents) {
  const italicise = (/** @type {string} */ text) =>
    tie(text)
      .split("*")
      .map((piece, at) => (at % 2 === 1 ? variable(piece) : piece));
  return fragment(...texts.flatMap((text, at) => [...italicise(text), contents[at]]));
}

/** @type {(letter: string, index: Content) => Node} */
export const sub = (letter, index) =>
  fragment(
    element("var", {}, letter),
    element("sub", {}, typeof index === "string" ? element("var", {}, index) : index),
  );

/** @type {(letter: string) => Node} −1 to that power. */
export const alternating = (letter) => fragment("(−1)", element("sup", {}, variable(letter)));

/** @type {(content: Content) => Node} */
export const bold = (content) => element("b", {}, content);

/** @type {(n: bigint) => Node} "+ 3" or "− 3", to follow another term. */
export const term = (n) => fragment(n < 0n ? "− " : "+ ", abs(n));

/** @type {(n: bigint) => Node} A factor, in brackets if it is negative. */
export const factor = (n) => (n < 0n ? fragment("(", n, ")") : fragment(n));

/** @type {(n: bigint) => Node} An answer, with every digit. */
export const answer = (n) => element("strong", {}, signed(n));

/** @type {(count: number | bigint, noun: string) => Node} "1 step" or "2 steps". */
export const counted = (count, noun) => fragment(count, `\u00A0${noun}${Number(count) === 1 ? "" : "s"}`);

/** @type {(...contents: Content[]) => Node} Text whose formulas are kept whole. */
export const prose = (...contents) => typeset(fragment(...contents));

/** @type {(...template: Parameters<typeof say>) => HTMLElement} A tag for a paragraph. */
export const paragraph = (...template) => element("p", {}, prose(say(...template)));

/** @type {typeof paragraph} A quieter one. */
export const aside = (...template) => element("p", { class: "aside" }, prose(say(...template)));
