// Beside each chapter that the reader has begun, the sidebar says how much of it is solved.

import { STORES, stateOf, workOn } from "../answers/progress.js";
import { chapters, loadCatalogue } from "./catalogue.js";

export async function markSidebar() {
  // Until there is something to count, a page does without the catalogue.
  if (chapters.length === 0 && !STORES.solved.names()[0] && !STORES.proved.names()[0]) return;
  await loadCatalogue().catch(() => {});
  for (const { page, tasks } of chapters) {
    const solved = tasks.filter((task) => stateOf(task, workOn(task.name)) === "solved").length;
    const link = document.querySelector(`.chapter-item a[href$="${page}"]`);
    if (solved > 0) link?.setAttribute("data-solved", `${solved}/${tasks.length}`);
    else link?.removeAttribute("data-solved");
  }
}
