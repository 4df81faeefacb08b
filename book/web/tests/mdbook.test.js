// The installed mdBook makes the site that `cargo book` does, and that site needs no other host.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import { withoutOmissions } from "../src/search/entries.js";
import { test } from "./deadline.js";
import { TARGET, testPage } from "./site.js";

const [BOOK, OURS] = [path.join(TARGET, "../book"), path.join(TARGET, "book")];

/** The bytes of each file in a folder, by name. */
function read(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(path.join(folder, name)).isFile());
  return new Map(names.sort().map((name) => [name, readFileSync(path.join(folder, name))]));
}
const differing = (one, other) =>
  [...new Set([...one.keys(), ...other.keys()])].filter(
    (name) => !one.get(name)?.equals(other.get(name) ?? Buffer.of()),
  );

function mdbook(...words) {
  const { error, status, stdout, stderr } = spawnSync("mdbook", [...words, BOOK], { encoding: "utf8" });
  assert.ifError(error && new Error("this suite needs `cargo install mdbook`", { cause: error }));
  assert.ok(status === 0 && !/WARN/.test(stderr), stdout + stderr);
  return stderr;
}

/** Only mdBook's own index holds the insides of formulas, which search leaves out. So its hash differs, and the searcher's. */
function comparable(site) {
  const unhashed = (text) => text.replace(/\b(searchindex|searcher)-\w{8}\.js/g, "$1.js");
  const entries = [...site].map(([name, bytes]) => {
    if (!name.startsWith("searchindex"))
      return [unhashed(name), Buffer.from(unhashed(bytes.toString("latin1")), "latin1")];
    const window = { search: {} };
    runInNewContext(String(bytes), { window });
    const documents = Object.values(window.search.index.documentStore.docs).map(({ title, body }) =>
      withoutOmissions(`${title} ${body}`),
    );
    return [unhashed(name), Buffer.from(JSON.stringify([window.search.doc_urls, documents]))];
  });
  return new Map(entries);
}

testPage("mdbook builds our site", "toc.html", async (tab) => {
  const folder = path.join(TARGET, "check/first");
  mdbook("build", "--dest-dir", folder);
  const [theirs, ours] = [folder, OURS].map(read).map(comparable);
  for (const name of differing(theirs, ours)) {
    assert.match(name, /\.html$/);
    // mdBook spells a formula's markup in its own way, so the pages are compared as a browser reads them.
    const areSame = (pages) => {
      const [one, other] = pages.map((page) => new DOMParser().parseFromString(page, "text/html"));
      return one.isEqualNode(other);
    };
    assert.ok(await tab.evaluate(areSame, [theirs.get(name), ours.get(name)].map(String)), name);
  }
});

test("mdbook tests a chapter's examples", () =>
  assert.match(mdbook("test", "--chapter", "Preface"), /Testing chapter 'Preface'/));

test("a second build of ours is identical", () => {
  const folder = path.join(TARGET, "check/again");
  execFileSync(process.env.CARGO, ["run", "--quiet", "--bin=book-render", folder], { cwd: path.join(BOOK, "..") });
  assert.deepEqual(differing(read(folder), read(OURS)), []);
});

test("no style or font comes from another host, and KaTeX's are those that it publishes", () => {
  const remote = /<link[^>]*href="(https?:)?\/\/|url\(["']?(https?:)?\/\/|@import/;
  for (const [name, bytes] of read(OURS)) assert.ok(!/\.(html|css)$/.test(name) || !remote.test(bytes), name);
  const published = [...read(path.join(BOOK, "web/node_modules/katex/dist"))].filter(([name]) =>
    /woff2$|^katex\.min\.css$/.test(name),
  );
  assert.deepEqual(differing(read(path.join(OURS, "katex")), new Map(published)), []);
});
