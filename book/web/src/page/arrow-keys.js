// mdBook takes an arrow key as a request to turn the page, even when a control has the focus.

const CONTROLS = "main :is(summary, button, input, select, textarea, [tabindex]), [popover]";

export function keepArrowKeys() {
  // The root hears a key after the control does, and before mdBook.
  document.documentElement.addEventListener("keydown", (event) => {
    // A browser that fills in a field sends no key.
    if (event.key?.startsWith("Arrow") && event.target instanceof Element && event.target.closest(CONTROLS))
      event.stopPropagation();
  });
}
