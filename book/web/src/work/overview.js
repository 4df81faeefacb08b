// Each chapter's progress, and what to try next.

import { STATES, stateOf, workOn } from "../answers/progress.js";
import { edits } from "../listings/edits.js";
import { element } from "../page/element.js";
import { chapters, tasks as all } from "./catalogue.js";

export function overview() {
  const states = new Map(
    all.map((task) => [task, stateOf(task, workOn(task.name)) || (edits.get(task.listing) && "begun")]),
  );
  const count = (/** @type {typeof all} */ tasks) =>
    `${tasks.filter((task) => states.get(task) === "solved").length} of ${tasks.length}`;

  // The search starts in the furthest chapter that is begun. An appendix may be read at any time.
  const from = chapters.findLastIndex(
    ({ number, tasks }) => /\d/.test(number) && tasks.some((task) => states.get(task)),
  );
  const onward = chapters.slice(Math.max(from, 0)).flatMap(({ tasks }) => tasks);
  const next = [...onward, ...all].find((task) => states.get(task) !== "solved");
  const advice = next ? [" Try next: ", element("a", { href: next.href }, next.label), "."] : [];

  const rows = chapters.flatMap(({ page, number, title, tasks }) => {
    const links = tasks.map((task) => {
      const state = states.get(task) ?? "";
      const [words, short] = [`${task.label}: ${STATES[state]}`, task.label.replace(/^Exercise\s/, "")];
      return element("a", { href: task.href, class: state, title: words, "aria-label": words }, short);
    });
    const row = element(
      "div",
      { class: "work-chapter" },
      element("a", { href: page }, `${number}. ${title}`),
      element("small", {}, count(tasks)),
      element("div", { class: "work-tasks" }, ...links),
    );
    return tasks.length > 0 ? [row] : [];
  });
  return [element("p", {}, `You have solved ${count(all)} questions and exercises.`, ...advice), ...rows];
}
