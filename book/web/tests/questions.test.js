// The short questions, in the built pages.

import assert from "node:assert/strict";
import { Task } from "./boxes.js";
import { onDisk, useSite } from "./site.js";
import { test } from "./deadline.js";

const visit = useSite();
const [PAGE, QUESTION] = ["01-two-algorithms.html", "question-no-inverse-of-four"];

/** Everything that decides how each choice looks, apart from its size. */
const looks = (task) =>
  task.root.locator(".choice").evaluateAll((choices) =>
    choices.map((choice) =>
      [[choice], [choice.firstElementChild], [choice.firstElementChild, "::before"]].flatMap((part) => {
        const style = getComputedStyle(...part);
        return [...style]
          .filter((name) => !/size$|height|origin|bottom$|inset/.test(name))
          .map((name) => `${name}: ${style.getPropertyValue(name)}`);
      }),
    ),
  );

test("the choices look alike until they are opened, and then not only their colours differ", () =>
  visit(PAGE, {}, async (tab) => {
    const task = new Task(tab, QUESTION);
    const [first, ...others] = await looks(task);
    for (const other of others) assert.deepEqual(other, first);
    for (const summary of await task.root.locator("summary").all()) await summary.click();
    const signs = (await looks(task)).map((look) => look.findLast((line) => line.startsWith("content:")));
    assert.equal(new Set(signs).size, 2);
  }));

test("by keyboard and from file://, a wrong choice is explained and the right one is marked", () =>
  visit(onDisk(PAGE), {}, async (tab) => {
    const task = new Task(tab, QUESTION);
    assert.equal(await task.state(), "");
    assert.doesNotMatch(await task.root.innerText(), /Yes\.|No\./);
    await task.choose("wrong");
    assert.match(await task.root.innerText(), /No\. A prime modulus gives/);
    assert.match(await task.root.getByRole("status").textContent(), /^No\./);
    assert.equal(await task.state(), "");
    // The arrows must not turn the page.
    for (const key of ["ArrowRight", "ArrowLeft", "Tab", "Space"]) await tab.keyboard.press(key);
    assert.match(await task.root.getByRole("status").textContent(), /^Yes\./);
    assert.equal(await task.state(), "Solved");
    await task.root.getByRole("button", { name: "Clear" }).click();
    assert.deepEqual([await task.state(), await task.root.locator("[open]").count()], ["", 0]);
  }));

test("a choice that the browser unfolds, to print it or to show a word, is not an answer", () =>
  visit(PAGE, {}, async (tab) => {
    const task = new Task(tab, QUESTION);
    await task.state();
    await task.root.locator('[data-verdict="right"]').evaluate((choice) => {
      choice.open = true;
      return new Promise((toggled) => choice.addEventListener("toggle", () => toggled()));
    });
    assert.equal(await task.state(), "");
  }));

test("a screen reader gets each choice in full, and no verdict before it is chosen", () =>
  visit(PAGE, {}, async (tab) => {
    await new Task(tab, QUESTION).state();
    const { nodes } = await (await tab.context().newCDPSession(tab)).send("Accessibility.getFullAXTree");
    const names = nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value);
    for (const name of ["Question", "The number 4x − 1 is odd for every x."]) assert.ok(names.includes(name), name);
    assert.ok(!names.includes("Yes.") && !names.includes("No."));
  }));

test("without JavaScript, a choice still gives its verdict and its reason", () =>
  visit(PAGE, { javaScriptEnabled: false }, async (tab) => {
    const task = new Task(tab, QUESTION);
    await task.choose("right");
    assert.match(await task.root.innerText(), /Yes\. An odd number is/);
    assert.doesNotMatch(await task.root.innerText(), /No\./);
  }));
