// Puts each explorer of the page in the place of the worked example that stands in for it.

import algorithm1 from "./explorers/algorithm1.js";
import algorithm2 from "./explorers/algorithm2.js";
import { Frame } from "./explorers/display/frame.js";
import euclid from "./explorers/euclid.js";
import folding from "./explorers/folding.js";
import peeling from "./explorers/peeling.js";
import practice from "./explorers/practice.js";
import squares from "./explorers/squares.js";
import theorem1 from "./explorers/theorem1.js";
import tilings from "./explorers/tilings.js";

/** @import { Explorer } from "./explorers/display/frame.js" */

/** @type {Record<string, Explorer>} */
const EXPLORERS = { squares, tilings, euclid, peeling, theorem1, folding, algorithm1, algorithm2, practice };

for (const block of document.querySelectorAll(".explorer")) {
  const name = block.getAttribute("data-explorer") ?? "";
  if (!Object.hasOwn(EXPLORERS, name)) throw new Error(`There is no explorer called "${name}".`);
  block.append(new Frame(name, EXPLORERS[name], block.getAttribute("data-start") ?? "").element);
}
