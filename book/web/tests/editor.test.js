// The keys of the editor, and that none of them loses work.

import assert from "node:assert/strict";
import { test } from "./deadline.js";
import { LiveListing, PAGE } from "./live.js";
import { useSite } from "./site.js";

const visit = useSite();
const open = (use) => visit(PAGE, { permissions: ["clipboard-read"] }, (tab) => use(new LiveListing(tab), tab));

test("Tab indents, a closing brace moves out, and the keyboard can leave and pass through", () =>
  open(async (listing, tab) => {
    await listing.write("");
    await tab.keyboard.type("a {\nb\n}\n");
    await listing.keys("Tab", "Tab", "Space", "c", "Shift+Tab", "d");
    assert.equal(await listing.editor.inputValue(), "a {\n    b\n}\n     cd");
    await listing.keys("Control+a", "Tab", "Escape");
    assert.equal(await tab.locator(":focus").innerText(), "Run");
    await listing.keys("Shift+Tab", "Tab");
    assert.equal(await tab.locator(":focus").innerText(), "Run");
    await listing.button("Copy").click();
    assert.equal(await tab.evaluate(() => navigator.clipboard.readText()), "    a {\n        b\n    }\n         cd");
  }));

test("mdBook's keys do nothing in the editor, on a button, or after a click on the output", () =>
  open(async (listing, tab) => {
    await listing.write("");
    for (const move of [
      () => {},
      () => listing.keys("Escape"),
      () => listing.root.locator(".listing-output").click(),
    ]) {
      await move();
      await listing.keys("s", "/", "?", "ArrowLeft", "ArrowRight");
      assert.equal(await tab.locator("#mdbook-searchbar:visible, #mdbook-help-popup:visible").count(), 0);
    }
    assert.equal(await listing.editor.inputValue(), "s/?");
  }));

test("an edit survives a reload, and so does the way back from Reset and from Reset all", () =>
  open(async (listing, tab) => {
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
  }));
