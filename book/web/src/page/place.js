// Remembers the section that the reader was last in, so that the front page can lead back to it.

import { Store } from "./storage.js";

/** @type {Store<{page: string, anchor: string}>} */
export const places = new Store(
  "place",
  1,
  ({ page, anchor }) => typeof page === "string" && typeof anchor === "string",
);

export function keepPlace() {
  // A glance at an appendix does not move the bookmark. Some hosts leave out ".html".
  const chapter = location.pathname.match(/\/(\d\d-[^/.]+)(\.html)?$/)?.[1];
  if (!chapter) return;
  const keep = () => {
    const passed = [...document.querySelectorAll("main h2")].filter(
      (h) => h.getBoundingClientRect().top < innerHeight / 2,
    );
    places.set("last", { page: `${chapter}.html`, anchor: passed.at(-1)?.id ?? "" });
  };
  document.addEventListener("visibilitychange", keep);
  // A link's own page may begin to load before this one is hidden.
  document.addEventListener("click", keep);
}
