// Running examples where there is no local runner. No request leaves this machine.

import assert from "node:assert/strict";
import { originalNames } from "../src/playground/program.js";
import { test } from "./deadline.js";
import { reads } from "./inspect.js";
import { EDITED, LiveListing, PAGE, examples, serve } from "./live.js";
import { html, onDisk, replacePage, testPage, visit, withExamples } from "./site.js";
import { CORS, ENDPOINT, evaluate, standIn } from "./stand-in.js";

testPage("from a disk, 144 becomes 169, and nothing is loaded or sent before Run", onDisk(PAGE), async (tab) => {
  const [sent, listing] = [await standIn(tab), new LiveListing(tab)];
  await listing.write(EDITED);
  await reads(listing.root, /^rust-first-run\s+Run sends the code to play.rust-lang.org\n/);
  assert.deepEqual([sent.length, await tab.locator('script[src$="library.js"]').count()], [0, 0]);
  assert.equal(await listing.press("Run"), "Finished.");
  assert.match(await listing.stream("stdout"), /^1: +169 = 2 × 61 \+ 47\n/);
  assert.doesNotMatch(sent[0], /mod (fast|claims)/);
});

for (const page of withExamples) {
  testPage(
    `each listing of ${page} prints its output, and each check refuses the start and accepts the solution`,
    page,
    async (tab) => {
      const sent = await standIn(tab);
      for (const [, name] of html(page).matchAll(/data-example="(.*?)"/g)) {
        const [listing, { code, output, solution }] = [new LiveListing(tab, name), examples[name]];
        assert.equal(await listing.press("Run"), "Finished.", name);
        assert.equal((await listing.stream("stdout")).replace(/ +$/gm, "").trimEnd(), output.trimEnd(), name);
        assert.ok(originalNames(sent.at(-1)).startsWith(code), name);
        if (!solution) continue;
        assert.match(await listing.press("Check"), / gave /, name);
        await listing.write(examples[solution].code);
        assert.match(await listing.press("Check"), /^Right on all/, name);
      }
    },
  );
}

testPage("the whole library compiles with both versions of num-bigint", PAGE, async (tab) => {
  const [sent, listing] = [await standIn(tab), new LiveListing(tab)];
  await listing.write('fn main() { println!("{}", inside_euclid::claims::find("lemma-4").unwrap().id) }');
  assert.equal(await listing.press("Run"), "Finished.");
  assert.match(evaluate(sent[0], "0.5.1").result, /^.Olemma-4\n.F$/);
});

/** For each button, programs and what the listing must then show. */
const PROGRAMS = {
  Run: [
    [
      `#![allow(unused)]
    extern crate inside_euclid as book; /* /* " */ { */
    struct Error; fn inverse() -> char { '"' }
    mod euclid { pub fn go() -> String { format!("{} {}", ::inside_euclid::inverse(5, 12).unwrap(), crate::inverse()) } }
    fn main() { println!(r#"{} {} inside_euclid::main("#, euclid::go(), book::continuant([2, 2])); eprintln!("aside") }`,
      /Finished.*5 " 5 inside_euclid::main\(.*Your error output aside/,
    ],
    ["fn main() { ea(1, 2); inside_euclid::ea(1, 2); }", /cannot find function `ea`/],
    ['fn main() {\n  inside_euclid::ea(1, 2).unwrap(); let x: u8 = "<b>";\n}', /main.rs:2:49.*"<b>"/],
    ['fn main() {\n  print!("<i>");\n  panic!("<b>");\n}', /panicked\..*output <i> .*main.rs:3:3: <b>/],
    ["fn main() -> Result<(), inside_euclid::Error> { inside_euclid::inverse(4, 10).map(drop) }", /an error.*gcd is 2/],
    ['fn main() {\n inside_euclid::ea("1, 2);\n}', /unterminated double quote string --> main.rs:2:20/],
    ["fn other() {}", /`main` function not found/],
    ["fn main() { main() }", /overflowed its stack/],
    ['fn main() { println!("\\x1b[1;31mred\\x1b[0m") }', /Your output red output/],
    ['fn main() { println!("{}", std::io::stdin().lines().count()) }', /Standard input is empty here/],
    ["#[test] fn mine() {} fn main() {}", /#\[test\] is not run here/],
    ["fn main() { let n = 3; let _ = n ** 2; }", /Rust has no \*\*/],
    ["fn main() { let x = inside_euclid::BigInt::ZERO; let _ = x * x; }", /is used up/],
  ],
  Check: [
    ["fn weights(_: &[u64]) -> Vec<u64> { crate::helper() } fn helper() -> Vec<u64> { vec![7] }", /gave \[7\], but/],
    ["fn weights(_: &[u64]) -> Vec<u64> { panic!() }", /\) gave no answer. The program panicked/],
    ["fn weights(_: &[u64]) -> Vec<u64> { 7 }", /did not compile\. The compiler says/],
    ["fn weight() {}", /needs the function's name/],
  ],
};

test("a program does the same on the Playground as on this machine", async (context) => {
  const server = await serve();
  context.after(server.stop);
  for (const address of ["04-continuants.html", server.link("04-continuants.html")]) {
    await visit(address, async (tab) => {
      const [sent, listing] = [await standIn(tab), new LiveListing(tab, "tiling-weights-start")];
      for (const [button, programs] of Object.entries(PROGRAMS)) {
        for (const [source, expected] of programs) {
          await listing.write(source);
          await listing.press(button);
          const shown = (await listing.root.innerText()).replace(/\s+/g, " ").split(" Reset ")[1];
          assert.match(shown, expected, `${address}: ${shown}`);
          assert.doesNotMatch(shown, /Compiling|`playground`|src\/main|__::|_m_n|\ue000/);
        }
      }
      assert.equal(sent.length, address.startsWith("http") ? 0 : Object.values(PROGRAMS).flat().length);
    });
  }
});

testPage(
  "each failure of the service gets a plain message, and the edit is kept",
  PAGE,
  { provoked: /DISCONNECTED|50[03]/ },
  async (tab) => {
    const listing = new LiveListing(tab);
    await listing.write(EDITED);
    const reply = (options) => (route) => route.fulfill({ headers: CORS, ...options });
    for (const [answer, words] of [
      [(route) => route.abort("internetdisconnected"), "cannot be reached"],
      [reply({ status: 500, json: { error: "The operation timed out: deadline has elapsed" } }), "limit of time"],
      [reply({ status: 503, json: { error: "<b>Busy</b>" } }), "error 503: <b>Busy</b>"],
      [reply({ body: "<html>Log in</html>" }), "could not be read"],
      [reply({ body: "null" }), "could not be read"],
    ]) {
      await tab.route(ENDPOINT, answer);
      assert.match(await listing.press("Run"), new RegExp(`${words}.*Your edit is kept.*cargo book serve`));
    }

    await tab.clock.install();
    await tab.route(ENDPOINT, () => {});
    for (const [act, words] of [
      [() => listing.button("Stop").click(), "Stopped."],
      [() => tab.clock.fastForward(31_000), "did not answer in time"],
    ]) {
      await Promise.all([tab.waitForRequest(ENDPOINT), listing.button("Run").click()]);
      await Promise.all([tab.waitForEvent("requestfailed"), act()]);
      await listing.says(words);
    }
    await listing.holds(EDITED);
  },
);

testPage("a host's own address is used, and with none there is no Run", PAGE, async (tab) => {
  const [listing, own] = [new LiveListing(tab), new URL("/own", tab.url())];
  const withSetting = async (attribute) => {
    await replacePage(tab, PAGE, html(PAGE).replace(/data-playground=".*?"/, attribute));
    await tab.reload();
  };
  await withSetting(`data-playground="${own}/"`);
  await tab.route(`${own}/evaluate.json`, (route) => route.fulfill({ json: { result: "ours", error: null } }));
  assert.deepEqual([await listing.press("Run"), await listing.stream("stdout")], ["Finished.", "ours"]);
  await withSetting("");
  await listing.root.getByText("To edit and run it here").waitFor();
  await listing.offers([]);
  await reads(listing.root, /^cargo book run rust-first-run/);
});
