// `node pdf/main.js SITE FILE [CHAPTER…] [--no-solutions]`, which `cargo book pdf` runs. Alone, it only tries Chromium.

import { writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { launch } from "../chromium.js";
import { layOut, print } from "./print.js";

const { positionals, values } = parseArgs({ allowPositionals: true, options: { "no-solutions": { type: "boolean" } } });
const [site, file, ...chosen] = positionals;
let browser;
try {
  browser = await launch();
  if (file) {
    const tab = await browser.newPage();
    await layOut(tab, site, { chosen, solutions: !values["no-solutions"] });
    await writeFile(file, await print(tab));
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  await browser?.close();
}
