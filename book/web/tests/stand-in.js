// Answers a page's request to the Rust Playground on this machine, with cargo and the Playground's versions of the crates.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { TARGET } from "./site.js";

export const ENDPOINT = "https://play.rust-lang.org/evaluate.json";
export const CORS = { "access-control-allow-origin": "*" };

export function evaluate(code, bigint = "0.4.8") {
  const cwd = path.join(TARGET, "playground", bigint);
  mkdirSync(path.join(cwd, "src"), { recursive: true });
  const dependencies = `num-bigint = "=${bigint}", num-integer = "=0.1.46", num-traits = "=0.2.19"`;
  const manifest = `package = { name = "playground", edition = "2024" }\ndependencies = { ${dependencies} }\n[workspace]\n`;
  writeFileSync(path.join(cwd, "Cargo.toml"), manifest);
  writeFileSync(path.join(cwd, "src/main.rs"), code);
  const env = { ...process.env, CARGO_INCREMENTAL: "0", CARGO_TERM_COLOR: "never", RUST_BACKTRACE: "0" };
  const { status, stdout, stderr } = spawnSync("cargo", ["run"], { cwd, env, encoding: "utf8", timeout: 120_000 });
  return status === 0 ? { result: stdout, error: null } : { result: stderr + stdout, error: stderr + stdout };
}

/** Returns the list to which each program that the tab sends is added. */
export async function standIn(tab) {
  const sent = [];
  await tab.route(ENDPOINT, (route) => {
    const { code, ...settings } = route.request().postDataJSON();
    assert.deepEqual(settings, { version: "stable", optimize: "0", edition: "2024" });
    sent.push(code);
    return route.fulfill({ headers: CORS, json: evaluate(code) });
  });
  return sent;
}
