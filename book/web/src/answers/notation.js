// Reads an answer as it is written on paper: with its name, a modulus or a full stop round the value.

import { InputError } from "../maths/hypotheses.js";
import { narrow } from "../maths/parser.js";
import { MOST_CHARACTERS, read } from "./values.js";

/** @import { Field } from "./judge.js" */

// The repetitions are bounded, so that no text takes long to search.
const NAME = String.raw`\\?\p{L}(?:_[{(][^})]{0,20}[})]|[\p{L}\d_'′₀-₉₋]){0,20}`;
const NAMES = `${NAME}(?:, ?${NAME}){0,9}`;
const ASSIGNMENT = new RegExp(String.raw`(^[([{]??|[,; ])(?:([([]${NAMES}[)\]]|${NAMES}) ?|^)[=≡] ?`, "gu");
/** In "The remainder below $n$", n is not the name of the answer. */
const LABELLED = new RegExp(String.raw`(\S*) \$\(?(${NAMES})\)?\$`, "gu");
const PREPOSITION = /^(above|and|below|by|for|from|modulo|of|than|to|with)$/;
const MODULUS = /,? ?(?:\( ?mod(?:ulo)?(.+)\)|mod(?:ulo)?(.+))$/i;

const SPELT = Object.entries({ β: "beta", δ: "delta", η: "eta", σ: "sigma", ell: "l", "−": "-", "′": "'" });

/** @type {(names: string) => string[]} One spelling for each name, so that β₁ is beta_1. */
function split(names) {
  const plain = names.normalize("NFKC").replace(/[\\_{}()[\] ]/g, "");
  return SPELT.reduce((text, [sign, word]) => text.replaceAll(sign, word), plain.toLowerCase()).split(",");
}

/** @type {(field: Field) => string[] | undefined} The name in its label, or for a list the names of its entries. */
function namesOf({ kind, label = "" }) {
  const found = [...label.matchAll(LABELLED)].filter(([all, word]) => !PREPOSITION.test(word) && !all.includes("dots"));
  return found.map(([, , names]) => split(names)).find(({ length }) => length > 1 === (kind === "list"));
}

/** @type {(values: bigint[], given: string[], field: Field, box: Field[]) => bigint[]} In the label's order. */
function arrange(values, given, field, box) {
  const isList = field.kind === "list";
  // "The other pair" has the names of the first.
  const own = namesOf(field) ?? (isList ? box.map(namesOf).find((names) => names && names.length > 1) : undefined);
  const isMatch = own?.length === given.length && own.every((name) => given.includes(name));
  if (isMatch && !isList) return values;
  if (isMatch && values.length === own.length) return own.map((name) => values[given.indexOf(name)]);
  const isFree = !own && !box.some((other) => namesOf(other)?.some((name) => given.includes(name)));
  if (isFree && (given.length === 1 || field.kind === "set")) return values;
  throw new InputError("what stands before = does not match this field's label");
}

/** @type {(typed: string, field: Field, box: Field[]) => bigint[]} */
export function readAnswer(typed, field, box) {
  if (typed.length > MOST_CHARACTERS)
    throw new InputError(`it has ${typed.length} characters, and the limit is ${MOST_CHARACTERS}`);
  let text = narrow(typed)
    .replace(/\s+/g, " ")
    .trim()
    .replace(/([^.])[.。]$/, "$1");
  const modulus = text.match(MODULUS);
  if ((modulus || text.includes("≡")) && !field.modulus)
    throw new InputError("this field does not ask for a residue, so leave out ≡ and mod");
  if (modulus && String(read("number", modulus[1] ?? modulus[2])) !== field.modulus)
    throw new InputError(`the modulus here is ${field.modulus}`);
  text = text.slice(0, modulus?.index);

  const given = [...text.matchAll(ASSIGNMENT)].flatMap(([, , names]) => (names ? split(names) : []));
  if (text.search(ASSIGNMENT) === 0) text = text.replace(ASSIGNMENT, "$1");
  if (field.modulus === "2") text = text.replace(/^even$/i, "0").replace(/^odd$/i, "1");
  const values = read(field.kind, text);
  return given.length === 0 ? values : arrange(values, given, field, box);
}
