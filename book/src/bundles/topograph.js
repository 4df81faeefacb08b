// @generated from book/web/src by `npm run bundle`. Do not edit.
"use strict";
(() => {
  // src/page/element.js
  function element(tag, attributes, ...contents) {
    const made = document.createElement(tag);
    for (const [name, value2] of Object.entries(attributes)) made.setAttribute(name, value2);
    made.append(...contents);
    return made;
  }

  // src/topograph.js
  var value = ([x, y]) => x * x + 3n * x * y + y * y;
  var isRiver = ([left, right]) => value(left) * value(right) < 0n;
  var signed = (n) => String(n).replaceAll("-", "\u2212");
  var written = ([x, y]) => signed(`(${x}, ${y})`);
  var figure = (
    /** @type {Element} */
    document.querySelector("#figure-topograph > svg")
  );
  var drawing = (
    /** @type {SVGElement} */
    figure.cloneNode(true)
  );
  var status = element("div", { role: "status" });
  var [labels, edges] = ["pair", "sides"].map(
    (key) => [...drawing.querySelectorAll(`[data-${key}]`)].map((part) => {
      return {
        part,
        entries: String(part.getAttribute(`data-${key}`)).split(" ").map(BigInt)
      };
    })
  );
  var trail = [[1n, 0n, 0n, 1n]];
  function seen([x, y]) {
    const [a, b, c, d] = trail[trail.length - 1];
    return [x * a + y * c, x * b + y * d];
  }
  var sides = (entries) => [seen(entries), seen(entries.slice(2))];
  function go(...entries) {
    const next = sides(entries).flat();
    const sign = next.reduce((sum, n) => sum + n) < 0n ? -1n : 1n;
    trail.push(next.map((n) => sign * n));
  }
  function survey() {
    const [left, right] = sides(trail[0]);
    const [behind, ahead] = [seen([1n, -1n]), seen([1n, 1n])];
    const [l, r, b] = [left, right, behind].map(value);
    const factors = [l, r, b].map((n) => n < 0n ? `(${signed(n)})` : n);
    const river = isRiver([left, right]) ? `The river goes ${isRiver([left, ahead]) ? "left" : "right"}.` : "";
    return `Between ${written(left)} and ${written(right)}. ${river}
    Ahead, ${written(ahead)} has 2 \xB7 ${factors[0]} + 2 \xB7 ${factors[1]} \u2212 ${factors[2]} = ${signed(2n * l + 2n * r - b)}.`;
  }
  var places = /* @__PURE__ */ new Map();
  function draw() {
    for (const { part, entries } of edges) {
      const edge = sides(entries);
      const isInBranch = edge.every(([x, y]) => x * y >= 0n && x * x >= y * y);
      part.setAttribute("class", isRiver(edge) ? "river" : isInBranch ? "branch" : "");
    }
    const before = places;
    places = /* @__PURE__ */ new Map();
    for (const { part, entries } of labels) {
      const [pair, room] = [seen(entries), Number(part.getAttribute("data-room"))];
      const [name, number] = [written(pair), signed(value(pair))];
      part.children[0].textContent = name.length <= room ? name : "";
      part.children[1].textContent = number.length <= room - 2 ? number : "\u2026";
      const place = ["x", "y"].map((axis) => Number(part.children[0].getAttribute(axis)));
      places.set(name, place).set(written(pair.map((n) => -n)), place);
      if (before.size === 0 || matchMedia("(prefers-reduced-motion)").matches) continue;
      const from = before.get(name);
      const start = from ? { translate: `${from[0] - place[0]}px ${from[1] - place[1]}px` } : { opacity: 0 };
      part.animate({ ...start, offset: 0 }, { duration: 450, easing: "ease-in-out" });
    }
    status.textContent = survey();
  }
  var MOVES = [
    ["ArrowLeft", "\u2190 Left", () => go(1n, 0n, 1n, 1n)],
    ["ArrowRight", "Right \u2192", () => go(1n, 1n, 0n, 1n)],
    ["ArrowUp", "\u2191 Turn", () => go(0n, 1n, -1n, 0n)],
    ["ArrowDown", "\u2193 Back", () => trail.length > 1 && trail.pop()],
    ["Home", "Start", () => trail.splice(1)]
  ];
  var walk = element(
    "div",
    { class: "walk", role: "group", "aria-label": "A walk on the topograph", tabindex: "-1" },
    drawing
  );
  for (const [key, label, move] of MOVES) {
    const button = element("button", { "aria-keyshortcuts": key }, label);
    button.addEventListener("click", move);
    walk.append(button);
    walk.addEventListener("keydown", (event) => {
      if (event.key !== key || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      button.click();
    });
  }
  for (const { part, entries } of edges) part.addEventListener("click", () => go(...entries));
  walk.addEventListener("click", draw);
  drawing.setAttribute("aria-label", `At the start: ${figure.getAttribute("aria-label")}`);
  walk.append(status);
  draw();
  figure.after(walk);
})();
