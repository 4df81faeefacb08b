// The PDF, cut down to one chapter for speed, and the browser's own print of a page.

import assert from "node:assert/strict";
import path from "node:path";
import { extractText, getDocumentProxy } from "unpdf";
import { layOut, print } from "../pdf/print.js";
import { lacks } from "./inspect.js";
import { TARGET, testPage } from "./site.js";

// Words from each sort of folded part in Chapter 4.
const HINT = "Two neighbouring values determine";
const SOLUTION = "The tilings give";
const ANSWER = "It seems to be 1 for a list of even length";
const EXPLANATION = "That step is sound whatever the gcd";
const PREPRINT = "We keep square brackets for continued fractions";
const PROGRAM = "let rebuilt";
const FOLDED = [HINT, SOLUTION, ANSWER, EXPLANATION, PREPRINT, PROGRAM];
const CHOICES = /\(a\) In the step that leads.*\(b\) Nowhere.*\(c\) In the /;

async function read(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = (await extractText(pdf)).text.map((page) => page.normalize("NFKC").replace(/\s+/g, " "));
  const text = pages.join(" ");
  return { pdf, pages, text, found: (phrases) => phrases.filter((words) => text.includes(words)) };
}

/** A test of these chapters, laid out for paper. */
const onPaper = (name, chosen, solutions, body) =>
  testPage(name, "toc.html", async (tab) => {
    await layOut(tab, path.join(TARGET, "book"), { chosen, solutions });
    await body(tab);
  });

const plant = (tab, html) =>
  tab.$eval("section:last-child", (end, html) => end.insertAdjacentHTML("beforeend", html), html);

onPaper("the PDF has a title, true contents, bookmarks, page numbers and sound links", ["4"], true, async (tab) => {
  await plant(
    tab,
    `<a href="http://localhost:3000/">a</a> <a href="a.html">b</a> <a href="https://example.org/">c</a>`,
  );
  const headings = await tab.locator("h2").allTextContents();
  const { pdf, pages, text } = await read(await print(tab));

  assert.match(pages[0], /^Inside the Euclidean Algorithm/);
  assert.ok(headings.length > 3);
  for (const heading of headings) {
    const number = parseInt(pages[0].split(`${heading} `)[1]);
    assert.ok(pages[number - 1]?.includes(heading), `"${heading}" is not on page ${number}`);
  }
  for (let n = 2; n <= pages.length; n++)
    assert.match(pages[n - 1], new RegExp(`^${n} | ${n}$|(Lemma 2|questions|Hints|Solutions) ?${n}\\b`));

  const [contents, chapter] = await pdf.getOutline();
  assert.match(`${contents.title}, ${chapter.title}`, /^Contents, Chapter 4\sContinuants$/i);
  const bookmarks = chapter.items.map(({ title }) => title);
  assert.deepEqual(bookmarks, headings);

  const links = await Promise.all(pages.map(async (_, at) => (await pdf.getPage(at + 1)).getAnnotations()));
  const anchors = await pdf.getDestinations();
  const outward = links.flat().flatMap(({ dest, unsafeUrl }) => (anchors[dest] ? [] : [unsafeUrl]));
  assert.ok(links.flat().length > 20);
  assert.deepEqual(outward, ["http://eulerarchive.maa.org/pages/E281.html", "https://example.org/"]);

  // Hints, solutions and answers are at the back, each linked to its question and back by the true page.
  const pageOf = (words) => pages.findIndex((page) => page.includes(words)) + 1;
  const [last, explained, hinted, solved] = ["Why is this a poor method", EXPLANATION, HINT, SOLUTION].map(pageOf);
  assert.ok(pageOf(PREPRINT) && pageOf(PROGRAM) && pageOf(ANSWER) > last);
  assert.ok(last < explained && explained < hinted && hinted < solved);
  assert.match(text, CHOICES);
  assert.match(pages[explained - 1], /\(a\) No\. That step.*\(b\) No\..*\(c\) Yes\./);

  const asked = pageOf("in three ways: from the right");
  assert.match(pages[asked - 1], new RegExp(`Exercise 4\\.1 .*?Solution: page ${solved}\\b`));
  assert.match(pages[solved - 1], new RegExp(`Exercise 4\\.1 page ${asked}\\b`));
  const leads = (page, anchor) => links[page - 1].some(({ dest }) => dest === anchor);
  assert.ok(leads(asked, "solution-to-three-ways") && leads(solved, "three-ways"));
});

onPaper("a handout keeps the choices, notes and listings, and no answer", ["2", "4"], false, async (tab) => {
  await lacks(tab, ".formal");
  const { pages, text, found } = await read(await print(tab));
  assert.deepEqual(found([...FOLDED, "Solution", "Yes.", "has no hints"]), [PREPRINT, PROGRAM, "has no hints"]);
  assert.match(text, CHOICES);
  // A heading that is not ASCII has its page in the contents.
  const [, number] = text.match(/The form x2 \+ 3xy \+ y2: Lemma 1 (\d+) /);
  assert.match(pages[number - 1], /chapter 2 The form/i);
});

for (const [name, chosen, order] of [
  [
    "the whole book",
    [],
    /,Corrections to the preprint,Notation,For instructors,Answers.*,Hints,Solutions,Bibliography,/,
  ],
  ["the short course", ["1", "3", "4", "5", "9", "10"], /^1,3,4,5,9,10,Answers to the questions,Hints,Solutions$/],
]) {
  onPaper(`${name} is in order, has every answer, and no dead link`, chosen, true, async (tab) => {
    // Nothing here needs the pages to be laid out, which takes long.
    await tab.addStyleTag({ content: "main { display: none; }" });
    const sections = await tab.$$eval("section[data-name]", (all) => all.map(({ dataset }) => ({ ...dataset })));
    assert.match(sections.map(({ number, name }) => parseInt(number) || name).join(), order);
    await lacks(tab, "details:is(.hint, .solution, .answer, [data-verdict])");
    assert.deepEqual(await tab.evaluate("paper.settleLinks()"), []);
    const unpaired = await tab.$$eval(".exercise, .try, .question", (blocks) =>
      blocks.flatMap((block) => {
        const links = [...block.querySelectorAll(".pointer")];
        const leadsBack = ({ hash }) => document.querySelector(`.back ${hash} .pointer`).hash === `#${block.id}`;
        return links.length > 0 && links.every(leadsBack) ? [] : block.id;
      }),
    );
    assert.deepEqual(unpaired, []);
  });
}

onPaper("printing is refused when something would be cut off, and only then", ["4"], true, async (tab) => {
  const box = (name, size) => `<span style="display: inline-block; ${size}">${name}</span>`;
  await plant(
    tab,
    `<span class="katex-display">${box("shrinks", "width: 170mm")}</span>
     <pre><code>${"wraps ".repeat(60)}</code></pre>
     <span class="katex-display">${box("display", "width: 300mm")}</span>
     <div class="table-wrapper"><table><tr><td>${box("table", "width: 300mm")}</table></div>
     <p><span class="katex"><span class="base">${box("inline", "width: 200mm")}</span></span></p>
     <span class="katex-display">${box("tower", "height: 300mm")}</span>
     <a href="#nowhere">link</a>`,
  );
  const { message } = await print(tab).catch((error) => error);
  for (const fault of [/wide.*display/, /wide.*table/, /wide.*inline/, /tall.*tower/, /#nowhere/])
    assert.match(message, fault);
  assert.doesNotMatch(message, /shrinks|wraps/);
});

testPage(
  "a browser prints only what is unfolded, in black, from a dark theme",
  "04-continuants.html",
  { colorScheme: "dark" },
  async (tab) => {
    await tab.click("#three-ways .solution > summary");
    const { text, found } = await read(await tab.pdf());
    assert.deepEqual(found(FOLDED), [SOLUTION]);
    assert.equal(text.match(/Solution|Hint/g).length, 1);
    assert.match(text, CHOICES);
    await tab.emulateMedia({ media: "print" });
    assert.equal(await tab.$eval("#lemma-2", (lemma) => getComputedStyle(lemma).color), "rgb(0, 0, 0)");
  },
);
