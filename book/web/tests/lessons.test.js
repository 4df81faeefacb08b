// What each explorer teaches, as a student meets it.

import assert from "node:assert/strict";
import { PHONE, axeFindings } from "./inspect.js";
import { Reader, linkTo } from "./reader.js";
import { useSite } from "./site.js";
import { test } from "./deadline.js";

const visit = useSite();

/** The title begins with the explorer's name. With an empty state, the explorer opens as its chapter has it. */
function lesson(title, state, work, options = {}) {
  const [name] = title.split(":");
  test(title, () => visit(linkTo(name, state), options, (tab) => work(new Reader(tab, name), tab)));
}

lesson("squares: the sheet is cut a size at a time", { u: 61, v: 17 }, async (reader) => {
  const sides = () =>
    reader.root
      .locator("g rect")
      .evaluateAll((all) =>
        all.map((rect) => Math.round((17 * rect.width.baseVal.value) / all[0].width.baseVal.value)),
      );
  assert.deepEqual(await sides(), [17, 17, 17, 10, 7, 3, 3, 1, 1, 1]);
  await reader.reads("(3, 1, 1, 2, 3) count the squares", "(17, 10, 7, 3, 1) are their sides");
  await reader.click("Home", "Next", "Next");
  assert.deepEqual(await sides(), [17, 17, 17, 10]);
  await reader.reads("Cut off 1 square of side 10", "a strip 10 by 7 is left");
  await reader.type({ u: 12, v: 30 });
  await reader.reads("gcd(12, 30) = 6", "a sheet 2 by 5, enlarged 6 times");
  await reader.click("Home", "Next");
  await reader.reads("No square of side 30 fits");
});

for (const [pointer, options] of Object.entries({ mouse: {}, touch: { viewport: PHONE, hasTouch: true } })) {
  lesson(
    `squares: the corner follows ${pointer} and arrows`,
    {},
    async (reader, tab) => {
      const corner = reader.root.getByRole("slider", { name: "Corner of the sheet" });
      await corner.scrollIntoViewIfNeeded();
      const sheet = await reader.root.locator("svg > rect").evaluate((rect) => rect.getBoundingClientRect().toJSON());
      const at = (u, v) => ({ x: sheet.x + (sheet.width * u) / 43, y: sheet.y + (sheet.height * v) / 30 });
      const session = await tab.context().newCDPSession(tab);
      const send = (mouse, touch, point) =>
        pointer === "mouse"
          ? session.send("Input.dispatchMouseEvent", { type: mouse, button: "left", ...(point ?? at(0, 0)) })
          : session.send("Input.dispatchTouchEvent", { type: touch, touchPoints: point ? [point] : [] });
      await send("mousePressed", "touchStart", at(43, 30));
      for (const [u, v, size] of [
        [34, 21, "34, 21"],
        [-1, 12, "1, 12"],
        [30, 12, "30, 12"],
      ]) {
        await send("mouseMoved", "touchMove", at(u, v));
        await reader.reads(`gcd(${size})`);
      }
      await send("mouseReleased", "touchEnd");
      assert.deepEqual(await reader.root.locator("svg g").allTextContents(), ["12", "12", "6", "6"]);
      for (const key of ["ArrowRight", "ArrowUp", "Shift+ArrowDown"]) await corner.press(key);
      assert.equal(await corner.getAttribute("aria-valuetext"), "31 wide, 21 high");
      assert.equal(await reader.field("v").inputValue(), "21");
      await tab.waitForURL(/03-two-ways.html\?squares.u=31&squares.v=21#/);
    },
    options,
  );
}

lesson("tilings: the weights add up to the continuant", { list: "3,1,1,2" }, async (reader) => {
  await reader.sees("tr", ["3 1 1 2 weight", "3 1 1 2 6", "3 1 3", "3 2 6", "1 2 2", "1", "sum 18"]);
  await reader.reads("K(3, 1, 1, 2) = 18", "3 × K(1, 1, 2) = 15", "K(1, 2) = 3");
  await reader.click("Home", "Next", "Next");
  await reader.reads("3 × 1 = 3", "so far 9");
  await reader.type({ list: "[2 −3]" });
  await reader.reads("K(2, −3) = −5");
  await reader.type({ list: "[2; 8 * 27 + 1]" });
  await reader.reads("K(2, 217) = 435");
  await reader.click("Home");
  await reader.type({ list: "(1+2)*(1+1) 5" });
  await reader.sees("tr", ["6 5 weight", "", "", "so far 0"]);
  await reader.type({ list: "1,000" });
  await reader.reads("write 1000 for 1,000");
});

lesson("peeling: the middle is found, and its case named", { from: "run", u: 61, v: 43, delta: 1 }, async (reader) => {
  await reader.sees("tr", ["1 2 2 1 1 2 1 44 − 43 = 1", "2 2 1 1 2 12 − 13 = −1", "2 1 1 3 − 2 = 1"]);
  await reader.reads(
    "ℓ = 3",
    "part 1 of Lemma 5, for an odd ℓ: the middle is (h + 1, 1, h), with h = 1",
    "43² + 43 − 1 = 31 × 61",
  );
  await reader.click("Back");
  await reader.reads("changed its sign, to −1. Both ends are 2");
  await reader.click("standard");
  await reader.reads("No case of Lemma 5", "Part 1 speaks of the other run on this pair: choose δ = 1");
  await reader.type({ u: 122, v: 32 });
  await reader.reads("their gcd is 2", "those of 61/16", "part 2 of Lemma 5, for an even ℓ: the middle is (h, h + 3)");
  await reader.click("a list");
  for (const [list, sentence] of Object.entries({
    "2 2 1 1 4 2 2 2": "σ = 1 and (−1)ℓσ = −1: the middle is (h, 1, x, h + 1), with h = 1 and x = 4",
    "2 5 2 2": "for an even ℓ the lemma has it the other way round",
    "3 1": "that part asks that 1 < v < u − 1",
    "1 2 2 1": "is a palindrome",
    "1 0 1": "an entry must be at least 1",
  })) {
    await reader.type({ list });
    await reader.reads(sentence);
  }
});

lesson("euclid: a run goes by steps, in either parity", { u: 61, v: 17, delta: "standard" }, async (reader, tab) => {
  await reader.sees("tbody tr:last-child", ["5 3 = 3 × 1 + 0 61 0"]);
  await reader.reads("standard run, with 5 steps: 61/17 = [3, 1, 1, 2, 3]", "1 = (−5) × 61 + 18 × 17");
  await reader.click("Home");
  await reader.button("Next").press("Enter");
  await tab.keyboard.press("Space");
  await reader.sees("tbody tr:nth-child(n+4):nth-child(-n+6)", ["2 17 = 1 × 10 + 7 4 7", "3 10 = × 7 +", "4 = × +"]);
  await tab.waitForURL(/euclid\.step=2/);

  await reader.click("δ = 0");
  await reader.reads("modified run, with 6 steps: 61/17 = [3, 1, 1, 2, 2, 1]");
  await reader.click("Back", "Back", "Back", "Back");
  await reader.reads("takes a quotient one smaller");
  await reader.type({ u: "1,000", v: "0x18" });
  await reader.reads("1000/24 = [41, 1, 1, 1]", "8 times the continuant", "24 has no inverse modulo 1000");
  await reader.type({ u: "8*27+1", v: "(3 + 1)(3 + 2)" });
  await reader.sees("caption", ["EA(217, 20, 0)"]);
  await reader.type({ v: "−3" });
  await reader.reads("v must be at least 1, but it is -3");
  await tab.goto(linkTo("euclid", { delta: 2 }));
  await reader.reads("delta must be one of 0, 1, standard");
});

lesson("euclid: each lemma is asked for before it is stated", {}, async (reader) => {
  for (let step = 0; step < 6; step++) {
    await reader.click("Next");
    assert.doesNotMatch((await reader.texts(":scope"))[0], /Lemma|≡|crosswise/);
  }
  await reader.reads("How does the last column follow from the remainders?");
  await reader.after(["Next"], "Lemma 3.", "43 × 7 ≡ −4 (mod 61)", "as in 10 × 4 + 7 × 3. What do you get");
  await reader.after(["Next"], "Lemma 4.", "10 × 4 + 7 × 3 = 61");
  await reader.sees("tbody td:last-child", ["", ...Array(7).fill("61")]);
});

lesson("theorem1: the two runs are linked, for any root", { u: 61, v: 17 }, async (reader) => {
  await reader.sees(".middle", ["1", "1", "2", "1", "4"]);
  await reader.click("Home", "Next");
  await reader.sees(".trace .lit", ["3", "10", "3", "3", "13"]);
  await reader.click("Next", "Next");
  await reader.reads("the quotient is 2 + 2 = 4", "it is r4 = 1");
  await reader.click("43");
  await reader.sees("caption", ["EA(61, 43, 1)", "EA(61, 42, 0)"]);

  await reader.type({ u: 209 });
  await reader.sees(".roots button", ["14", "80", "128", "194"]);
  await reader.sees("caption", ["EA(209, 14, 1)", "EA(209, 13, 0)"]);
  await reader.type({ u: 12 });
  await reader.reads("has no root modulo 12");
  await reader.type({ u: 1_003_001n * 11n });
  await reader.reads("type one as v");
  await reader.type({ v: 15, u: 209 });
  await reader.reads("15 is not a root of v² + v − 1 modulo 209: it gives 30, not 0");
  await reader.sees("caption", ["EA(209, 15, 1)", "EA(209, 14, 0)"]);
  await reader.click("80");
  await reader.sees(".roots [aria-pressed=true]", ["80"]);
});

lesson(
  "folding: the quotients fold, unless b and c have a common factor",
  { a: 1, b: 12, c: 5, sign: "plus" },
  async (reader, tab) => {
    await reader.sees(".tiles", ["2 2 2", "2 2 1 3 2 2"]);
    await reader.sees(".tiles .second", ["2", "1", "3"]);
    await reader.sees(".legend", ["head middle this step"]);
    await reader.click("Home", "Next");
    await reader.sees(".tiles", ["2 2 2", "2"]);
    await reader.root.evaluate(
      () =>
        (Element.prototype.animate = function () {
          window.flown = this.textContent;
        }),
    );
    await reader.click("Next", "Next");
    await tab.waitForFunction(() => window.flown === "1");
    await reader.click("−1");
    await reader.sees(".tiles", ["2 2 2", "2 2 3 1 2 2"]);
    assert.doesNotMatch((await reader.texts(":scope"))[0], /Theorem [34]|\bab/);
    assert.equal(await reader.field("a").count(), 0);
    await reader.click("+1");
    await reader.type({ b: 10, c: 4 });
    await reader.sees(".tiles", ["2 3 1 2", "2 2 3 1 1 2"]);
    await reader.reads("10 and 4 are not coprime: their gcd is 2", "the quotients of 25/11", "Chapter 11 explains it");
    await reader.click("Home", "Next", "Next");
    await reader.reads("The true quotient is 2, but the formula gives 3");
    assert.deepEqual(await axeFindings(tab, "#explorer-folding"), []);
  },
);

lesson(
  "folding: a link brings the factor into Chapter 9",
  { a: 5, b: 12, c: 5, sign: "minus" },
  async (reader, tab) => {
    await reader.sees(".trace:last-child .middle", ["2", "4", "1", "1"]);
    await reader.reads("By Theorem 3");
    await reader.click("Home", "Next", "Next", "Next", "Next");
    await reader.reads("which comes from q3.", "The remainder is b − β2 = 12 − 5 = 7");
    await reader.click("+1", "Home", "Next");
    await reader.reads("t1 = abr1 − β1 = 60 × 2 − 2 = 118");
    await reader.click("Next", "Next");
    await reader.reads("The remainder is t2 − b = 65 − 12 = 53");
    await reader.type({ a: 2, b: 4, c: 2 });
    await reader.reads("the fold with a = 8, b = 2 and c = 1");
    await reader.click("Reset");
    assert.equal(await reader.field("a").count(), 0);

    await tab.goto("11-theorem-3.html");
    await reader.click("End");
    assert.deepEqual([await reader.field("a").count(), await reader.root.getByText("Backwards").count()], [1, 0]);
    await tab.goto("12-theorem-4.html?folding.a=5&folding.b=12&folding.c=5");
    await reader.reads("g = gcd(u, w) = 60", "A = g/b = 5");
  },
);

lesson("algorithm1: the run stops under the threshold", { p: 1009, v: "" }, async (reader) => {
  await reader.sees(".threshold", ["6 29 = 1 × 21 + 8 320 < p"]);
  await reader.reads("until r ≤ 14", "is even", "1009 = 21² + 3 × 21 × 8 + 8²");
  await reader.click("626");
  await reader.reads("is odd", "b = 29 − 8 = 21");
  await reader.click("Home", "Next");
  await reader.reads("383 is above 14, so go on");
  await reader.type({ p: 209 });
  await reader.reads("209 is not prime, so choose a root");
  await reader.click("80");
  await reader.reads("209 = 8² + 3 × 8 × 5 + 5²");
  await reader.type({ p: 7 });
  await reader.reads("7 is 2 modulo 5");
  await reader.type({ p: "2^61-1" });
  await reader.sees(".words strong", ["166123493", "1280631507"]);
  await reader.type({ p: 61, v: 14 });
  await reader.reads("14 is not a root", "3² + 3 × 3 × 1 + 1² = 19, not 61");
});

lesson("algorithm2: f carries Algorithm 2 to Seysen's", { m: 5, n: 12, f: 12, rule: "shown" }, async (reader, tab) => {
  await reader.sees(".trace :is(.stop, .seysen, .lit)", ["22", "5", "5"]);
  await reader.reads("So the inverse is 5.", "22 − f = 10, which is wrong");
  await reader.root.getByRole("slider", { name: "Slide f" }).press("ArrowRight");
  await tab.keyboard.press("ArrowRight");
  assert.equal(await reader.field("f").inputValue(), "14");
  await reader.click("Seysen: f = 2n + 1");
  await reader.reads("30 − f = 5, which is right");
  await reader.type({ f: 1000 });
  await reader.reads("993 − f + n = 5");
  await reader.type({ m: -11 });
  await reader.reads("−11 ≡ 1 (mod 12)", "is 1001, before any step");
  await reader.type({ f: 10 });
  await reader.reads("f must be at least 11, but it is 10");
  await reader.click("Algorithm 2: f = n");
  await reader.type({ m: 7, n: 19 });
  await reader.reads("Algorithm 2. The first remainder below n = 19 is 11");
  await reader.click("Home", "Next");
  await reader.reads("The remainder 93 is not below n = 19, so go on.");
  await reader.type({ m: 38 });
  await reader.reads("38 and 19 are not coprime: their gcd is 19", "It gives 1, which is wrong");
  await reader.type({ m: 4, n: 10 });
  await reader.reads("It gives 5, which is wrong: 4 × 5 ≡ 0 (mod 10)", "its last remainder before 0 is 2, not 1");
  assert.doesNotMatch((await reader.texts(".words"))[0], /promised/, "no f would mend a common factor");
});

lesson(
  "algorithm2: the one rule can be left for the reader to find",
  { m: 5, n: 12, f: 25, rule: "hidden" },
  async (reader) => {
    await reader.reads("The first remainder below f = 25 is 18", "25 − 18 = 7");
    assert.doesNotMatch((await reader.texts(":scope"))[0], /One rule|− f \+ n/);
    await reader.type({ f: 12 });
    await reader.reads("So the inverse is 5.");
  },
);

/** Types over the box that has the focus and those after it, and presses Enter. */
async function enter(tab, ...answers) {
  for (const [at, answer] of answers.entries()) {
    await tab.keyboard.press(at === 0 ? "ControlOrMeta+a" : "Tab");
    await tab.keyboard.type(String(answer));
  }
  await tab.keyboard.press("Enter");
}

lesson(
  "practice: an inverse by keyboard, with each slip placed",
  { task: "inverse", m: 7, n: 19 },
  async (reader, tab) => {
    await reader.field("first number, the start").focus();
    await enter(tab, 361, 134);
    await enter(tab, 2, 93);
    await enter(tab, 1, 31);
    await reader.reads("A slip at division 2. The quotient is right, but the remainder is not.");
    await tab.reload();
    assert.equal(await reader.field("remainder, division 2").inputValue(), "31");
    await reader.field("remainder, division 2").focus();
    await enter(tab, 41);
    await enter(tab, "two");
    await reader.reads('quotient: cannot read "two"');
    await enter(tab, 2, 11);
    await enter(tab, 3, 8);
    await reader.reads("You have gone too far: 11 is below n = 19.");
    await reader.click("Stop here");
    await enter(tab, 11);
    await reader.reads("Finished. Check: 7 × 11 = 77 = 4 × 19 + 1. You slipped at division 2 and the stop.");
    await reader.sees(".stop", ["11"]);
    assert.equal(await tab.evaluate(() => localStorage.getItem("inside-euclid:practice:inverse-7-19")), null);
  },
);

lesson("practice: saved work is read only if it is sound, and Reset forgets it", {}, async (reader, tab) => {
  const sound = { version: 1, at: 1, answered: true, slips: [], shown: [], typed: [] };
  for (const change of [{ at: 5 }, { at: -2 }, { at: 0.5 }, { slips: 3 }, { typed: [{}] }, { version: 2 }, undefined]) {
    const entry = JSON.stringify({ ...sound, ...change });
    await tab.evaluate((entry) => localStorage.setItem("inside-euclid:practice:inverse-5-13", entry), entry);
    await tab.reload();
    await reader.sees("tr", change ? [] : ["1 169 = 2 × 66 + 37"]);
  }
  await reader.click("Reset");
  await tab.reload();
  await reader.reads("Which pair do you start from?");
});

lesson("practice: a representation, with help", { task: "inverse", p: 131 }, async (reader, tab) => {
  await reader.click("b and c");
  await reader.reads("from v = 11");
  await reader.click("Show me", "Stop here");
  await reader.reads("It is too soon after division 1: 5 × 10² = 500 is not below p = 131.");
  await reader.click("Show me", "Stop here");
  await enter(tab, 9, 1);
  await reader.reads("Your c is right. The number of divisions, 2, is even");
  await enter(tab, 10, 1);
  await reader.reads("You slipped at the stop and the result. You were shown division 1 and division 2.");
  await reader.type({ p: 61, v: 43 });
  await reader.reads("from v = 43");
  await reader.type({ p: 133, v: "" });
  await reader.reads("133 is not prime");
});

lesson(
  "practice: on a phone its boxes line up, and a common factor can be worked through",
  { task: "inverse", m: 4, n: 10 },
  async (reader, tab) => {
    for (let question = 0; question < 3; question++) {
      const [left, right] = await Promise.all(
        (await reader.root.locator(".equation input").all()).map((box) => box.boundingBox()),
      );
      assert.deepEqual([left.y, left.width], [right.y, right.width]);
      assert.doesNotMatch((await reader.texts(":scope"))[0], /EA\(|\broot\b/, "Chapter 1 has not these words");
      await reader.click("Show me");
    }
    await reader.click("Stop here");
    await enter(tab, 5);
    await reader.reads("4 × 5 = 20 = 2 × 10 + 0", "4 and 10 are not coprime: their gcd is 2, so there is no inverse");
  },
  { viewport: PHONE },
);

/** The sides of each chain of equations in a text that consist of numbers alone, as values. */
function chains(text) {
  const isNumeric = (side) => /^[\d ×+−²]*\d²?$/.test(side);
  const factor = (digits) => BigInt(digits.replace("²", "")) ** (digits.endsWith("²") ? 2n : 1n);
  const term = (product) =>
    product
      .split("×")
      .map(factor)
      .reduce((x, y) => x * y);
  const value = (side) =>
    side
      .replaceAll(" ", "")
      .replaceAll("−", "-")
      .split(/(?<=[\d²])(?=[+-])/)
      .map(term)
      .reduce((x, y) => x + y);
  const formulas =
    text
      .replace(/\s+/g, " ")
      .replace(/\+ \((−\d+)\)|\((−\d+)\)/g, "$1$2")
      .match(/[\d ×+−²=@/]+/g) ?? [];
  const sides = (formula) =>
    formula
      .split("=")
      .map((side) => side.trim())
      .filter(isNumeric);
  return formulas
    .map(sides)
    .filter(({ length }) => length > 1)
    .map((chain) => chain.map(value));
}

for (const name of ["squares", "tilings", "euclid", "peeling", "theorem1", "folding", "algorithm1"]) {
  lesson(
    `${name}: random inputs are valid, and its sums are right at every step`,
    name === "folding" ? { a: 2, step: 0 } : {},
    async (reader) => {
      const texts = await reader.root.evaluate((root) => {
        const button = (label) => [...root.querySelectorAll("button")].find(({ textContent }) => textContent === label);
        const seen = [];
        const look = () => {
          const words = root.querySelector(".words").cloneNode(true);
          for (const symbol of words.querySelectorAll("var, sub, sup")) symbol.replaceWith("@");
          seen.push({ refusal: root.querySelector(".notices").textContent, words: words.textContent });
        };
        for (let round = 0; round < 15; round++) {
          button("Random").click();
          button("Home")?.click();
          for (look(); button("Next")?.ariaDisabled === "false"; look()) button("Next").click();
        }
        return seen;
      });
      assert.ok(texts.some(({ words }) => chains(words).length > 0));
      for (const { refusal, words } of texts) {
        assert.equal(refusal, "");
        assert.doesNotMatch(words, /undefined|NaN|false|\*|\s[.,:]|is again/);
        for (const chain of chains(words)) assert.equal(new Set(chain).size, 1, words);
      }
    },
  );
}
