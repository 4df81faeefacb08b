// The keys of the editor, and that none of them loses work.

import assert from "node:assert/strict";
import { lacks, press } from "./inspect.js";
import { LiveListing, PAGE } from "./live.js";
import { testPage } from "./site.js";

const testListing = (name, use) =>
  testPage(name, PAGE, { permissions: ["clipboard-read"] }, (tab) => use(new LiveListing(tab), tab));

testListing(
  "Tab indents, a closing brace moves out, and the keyboard can leave and pass through",
  async (listing, tab) => {
    await listing.write("");
    await tab.keyboard.type("a {\nb\n}\n");
    await press(tab, "Tab", "Tab", "Space", "c", "Shift+Tab", "d");
    await listing.holds("a {\n    b\n}\n     cd");
    await press(tab, "Control+a", "Tab", "Escape");
    assert.equal(await tab.locator(":focus").innerText(), "Run");
    await press(tab, "Shift+Tab", "Tab");
    assert.equal(await tab.locator(":focus").innerText(), "Run");
    await listing.button("Copy").click();
    assert.equal(await tab.evaluate(() => navigator.clipboard.readText()), "    a {\n        b\n    }\n         cd");
  },
);

testListing(
  "mdBook's keys do nothing in the editor, on a button, or after a click on the output",
  async (listing, tab) => {
    await listing.write("");
    for (const move of [() => {}, () => press(tab, "Escape"), () => listing.root.locator(".listing-output").click()]) {
      await move();
      await press(tab, "s", "/", "?", "ArrowLeft", "ArrowRight");
      await lacks(tab, "#mdbook-searchbar:visible, #mdbook-help-popup:visible");
    }
    await listing.holds("s/?");
  },
);

testListing(
  "an edit survives a reload, and so does the way back from Reset and from Reset all",
  async (listing, tab) => {
    const other = new LiveListing(tab, "rust-loops");
    await listing.write("// one");
    await other.write("// two");
    await listing.button("Reset").click();
    await listing.offers(["Run", "Copy", "Undo reset"]);
    await listing.editor.press("Control+z");
    tab.once("dialog", (dialog) => dialog.accept());
    await listing.button("Reset all").click();
    await other.offers(["Run", "Copy", "Undo reset"]);
    await tab.reload();
    await listing.offers(["Run", "Edit", "Undo reset"]);
    for (const each of [listing, other]) await each.button("Undo reset").click();
    await other.button("Reset").click();
    await tab.reload();
    await other.button("Undo reset").click();
    assert.deepEqual([await listing.editor.inputValue(), await other.editor.inputValue()], ["// one", "// two"]);
  },
);
