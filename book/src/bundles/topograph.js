// @generated from book/web/src by `npm run bundle`. Do not edit.
"use strict";
(() => {
  // src/maths/integers.js
  var signed = (n) => String(n).replaceAll("-", "\u2212");
  var form = (b, c) => b * b + 3n * b * c + c * c;

  // src/page/element.js
  function element(tag, attributes, ...contents) {
    const made = document.createElement(tag);
    for (const [name2, value2] of Object.entries(attributes)) made.setAttribute(name2, value2);
    made.append(...contents);
    return made;
  }
  function button(name2, action, attributes = {}) {
    const made = element("button", { type: "button", ...attributes }, name2);
    made.addEventListener("click", action);
    return made;
  }

  // src/topograph.js
  var START = [1n, 0n, 0n, 1n];
  var LEFT = [1n, 0n, 1n, 1n];
  var trail = [START];
  function seen([x, y]) {
    const [a, b, c, d] = trail[0];
    return [x * a + y * c, x * b + y * d];
  }
  function value(pair) {
    const [x, y] = seen(pair);
    return form(x, y);
  }
  var isRiver = (edge) => value(edge) * value(edge.slice(2)) < 0n;
  function name(pair) {
    const [x, y] = seen(pair);
    return signed(x < 0n && y < 0n ? `(${-x}, ${-y})` : `(${x}, ${y})`);
  }
  function go(edge) {
    const next = [...seen(edge), ...seen(edge.slice(2))];
    trail.unshift(next.reduce((sum, n) => sum + n) < 0n ? next.map((n) => -n) : next);
  }
  var figure = (
    /** @type {Element} */
    document.querySelector("#figure-topograph > svg")
  );
  var status = element("div", { role: "status" });
  var walk = element(
    "div",
    { class: "walk", role: "group", "aria-label": "A walk on the topograph", tabindex: "-1" },
    figure.cloneNode(true)
  );
  var parts = (key) => [...walk.querySelectorAll(`[${key}]`)].map((part) => [part, `${part.getAttribute(key)}`.split(" ").map(BigInt)]);
  var places = {};
  function draw() {
    const before = places;
    places = {};
    for (const [label, pair] of parts("data-pair")) {
      const [room, number] = [Number(label.getAttribute("data-room")), signed(value(pair))];
      label.children[0].textContent = name(pair).length <= room ? name(pair) : "";
      label.children[1].textContent = number.length <= room - 2 ? number : "\u2026";
      const [x, y] = ["x", "y"].map((axis) => Number(label.children[0].getAttribute(axis)));
      places[name(pair)] = places[name(pair.map((n) => -n))] = [x, y];
      if (!walk.isConnected || matchMedia("(prefers-reduced-motion)").matches) continue;
      const from = before[name(pair)];
      const start = from ? { translate: `${from[0] - x}px ${from[1] - y}px` } : { opacity: 0 };
      label.animate({ ...start, offset: 0 }, { duration: 500, easing: "ease" });
    }
    for (const [line, edge] of parts("data-sides")) line.setAttribute("data-river", `${isRiver(edge)}`);
    walk.classList.toggle("away", `${trail[0]}` !== `${START}`);
    const [left, right, behind, ahead] = [START, [0n, 1n], [1n, -1n], [1n, 1n]];
    const [l, r, b] = [left, right, behind].map(value).map((n) => n < 0n ? `(${n})` : n);
    const river = isRiver(START) ? `the river goes ${isRiver(LEFT) ? "left" : "right"}` : "off the river";
    status.textContent = signed(`Between ${name(left)} and ${name(right)}, ${river}.
    Ahead, ${name(ahead)} has 2 \xB7 ${l} + 2 \xB7 ${r} \u2212 ${b} = ${value(ahead)}.`);
  }
  var MOVES = [
    ["ArrowLeft", "\u2190 Left", () => go(LEFT)],
    ["ArrowRight", "\u2192 Right", () => go([1n, 1n, 0n, 1n])],
    ["ArrowUp", "\u2191 Turn", () => go([0n, 1n, -1n, 0n])],
    ["ArrowDown", "\u2193 Back", () => trail.length > 1 && trail.shift()],
    ["Home", "Start", () => trail = [START]]
  ];
  for (const [key, label, move] of MOVES) {
    const control = walk.appendChild(button(label, move, { "aria-keyshortcuts": key }));
    walk.addEventListener("keydown", (event) => {
      if (event.key !== key || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      control.click();
    });
  }
  for (const [line, edge] of parts("data-sides")) line.addEventListener("click", () => go(edge));
  walk.addEventListener("click", draw);
  walk.append(status);
  draw();
  figure.before(walk);
})();
