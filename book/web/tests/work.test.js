// The page My work: progress, the reader's file, and a class's table.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { answer, hasStored, store, stored } from "./boxes.js";
import { PHONE, fits, passesAxe, reads, unfold } from "./inspect.js";
import { onDisk, testPage } from "./site.js";

const PAGE = "my-work.html";

const edit = (source) => ({ version: 1, source, original: "" });
const file = (entries, version = 1) => JSON.stringify({ format: "inside-euclid-work", version, entries });
const press = (tab, name) => tab.getByRole("button", { name, exact: true }).first().click();

async function save(tab, button = "Save to a file") {
  const [download] = await Promise.all([tab.waitForEvent("download"), press(tab, button)]);
  return readFileSync(await download.path(), "utf8");
}

/** Opens files with these texts, and returns what the page says of them. */
async function open(tab, texts, button = "Load from a file") {
  const [chooser] = await Promise.all([tab.waitForEvent("filechooser"), press(tab, button)]);
  await chooser.setFiles(texts.map((text, at) => ({ name: `${at}.json`, mimeType: "", buffer: Buffer.from(text) })));
  await chooser.element().waitForElementState("enabled");
  return (await tab.locator(".work [role=status]").allInnerTexts()).join("");
}

testPage(
  "what the first release stored is all shown, and moves whole to another address, without the key",
  PAGE,
  { viewport: PHONE },
  async (tab) => {
    // That release's own pages wrote these entries, with each box and question answered.
    const released = JSON.parse(readFileSync(new URL("stored-by-e1340ee.json", import.meta.url)));
    await tab.evaluate((entries) => void Object.assign(localStorage, entries), released);
    await store(tab, { "unknown:kind": { version: 7 } });
    const [text, { "runner:key": runner, ...work }] = [await save(tab), await stored(tab)];
    assert.ok(!text.includes(runner.key));

    await tab.goto(onDisk(PAGE));
    assert.equal(await open(tab, [text]), "Loaded 0.json.");
    await hasStored(tab, work);
    // Only minus-one was left unfinished.
    const shown = await tab.locator(":is(a.solved, a.unproved, #work-kept details)").count();
    assert.equal(shown, Object.keys(released).length - [runner, "minus-one"].length);
    await unfold(tab);
    await reads(
      tab.locator("main"),
      /Edit of small-values .no longer in the book[^]*left behind[^]*Answer to v-from-pair .no longer.*\s43/,
    );
    await fits(tab);
    await passesAxe(tab, "main");
    await tab.goto(onDisk("preface.html"));
    assert.match(await tab.locator("code-editor textarea").inputValue(), /mine, √5/);
  },
);

testPage(
  "loading keeps both sides, puts a right answer in use, and changes nothing the second time",
  PAGE,
  async (tab) => {
    const mine = { "edit:first-example": edit("mine"), "solved:invert-eight": answer(true, "10") };
    const theirs = { "edit:first-example": edit("theirs"), "solved:invert-eight": answer(true, "17") };
    await store(tab, mine);
    assert.match(await open(tab, [file({ ...theirs, "spare:1:runner:key": edit("") })]), /another version/);
    await hasStored(tab, {
      "edit:first-example": edit("mine"),
      "spare:1:edit:first-example": edit("theirs"),
      "solved:invert-eight": answer(true, "17"),
      "spare:2:solved:invert-eight": answer(true, "10"),
    });
    await reads(tab.locator("#work-progress"), /solved 1 of \d+ .* Try next: Question 1\.1/);

    await unfold(tab);
    await press(tab, "Use this version");
    const swapped = await stored(tab);
    assert.equal(swapped["edit:first-example"].source, "theirs");
    for (const text of [file(mine), file(theirs), await save(tab)])
      assert.match(await open(tab, [text]), /here already/);
    await hasStored(tab, swapped);

    await tab.getByLabel("Your name").fill("Ann");
    tab.once("dialog", (dialog) => dialog.dismiss());
    assert.equal(await open(tab, [file({ "reader:name": { version: 1, name: "Bo" } })]), "");
    tab.once("dialog", (dialog) => dialog.accept());
    await press(tab, "Clear everything");
    await hasStored(tab, {});
  },
);

testPage("a file that is refused changes nothing, and the cause is named", PAGE, async (tab) => {
  const [mine, good] = [{ "solved:invert-eight": answer(false, "1") }, { "solved:invert-eight": answer(true, "17") }];
  await store(tab, mine);
  for (const [text, cause] of [
    [file(good).slice(0, -1), "damaged"],
    [file({ ...good, "edit:x": edit(7) }), "damaged, at “edit:x”"],
    ['{"version": 1}', "not a file of work"],
    [file(good, 2), "later edition"],
    [file(good).padEnd(2 ** 24 + 1), "too large"],
    [file({ ...good, "edit:x": edit("x".repeat(6e6)) }), "storage is full"],
  ]) {
    assert.match(await open(tab, [text]), new RegExp(`${cause}.* Nothing has changed`));
    await hasStored(tab, mine);
  }
});

testPage(
  "a class's answers are judged afresh, stay text in the page and the CSV, and are not stored",
  PAGE,
  { viewport: PHONE },
  async (tab) => {
    const [name, code] = ['=Zoë,"\n<b>', "<script>alert(1)</script>"];
    const first = file({
      "reader:name": { version: 1, name },
      "solved:invert-eight": answer(true, "1/2"),
      "edit:gone": edit(code),
    });
    const second = file({
      "solved:invert-eight": answer(false, "1"),
      "draft:invert-eight": answer(false, "17"),
      "edit:search-pair-start": edit(""),
      "proved:partner-root": { version: 1 },
    });
    assert.match(
      await open(tab, [second, "", first], "Open a class’s files"),
      /^Read 2 of 3 files\.\n1\.json is left out/,
    );
    const cells = await tab.locator("tbody :is(th, td)").allTextContents();
    assert.deepEqual(cells.slice(0, 4), [`${name}2.json`, "0", "0", "wrong1/2"]);
    assert.deepEqual(cells.slice(6), ["No name0.json", "1", "1", "right17", "proof claimed", "begun"]);
    assert.match(
      await save(tab, "Save as CSV"),
      /^\uFEFF"Student",.*\r\n"'=Zoë,""\n<b>","'2\.json",0,0,.*"wrong","'1\/2"/,
    );
    await tab.locator("tbody button").first().click();
    assert.equal(await tab.locator("#class-student pre").textContent(), code);
    await tab.locator("tbody button").last().click();
    await reads(tab.locator("#class-student"), /Edit of Exercise\s1\.6/);
    await hasStored(tab, {});
    await fits(tab);
    await passesAxe(tab, "main");
  },
);
