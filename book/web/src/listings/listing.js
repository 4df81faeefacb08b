// One listing, with its buttons, the reader's edit, and the result of the last run.

import { button, element } from "../page/element.js";
import { loadBundle } from "../page/load.js";
import { discard, discarded, edits } from "./edits.js";
import { Result, withCode } from "./result.js";
import { LOST, run, stop } from "./runner.js";

/** @import { CodeEditor } from "../editor.js" */
/** @import { Destination } from "./destination.js" */

const CHANGED = "The book’s listing has changed since you edited it. Your edit is kept; Reset shows the new listing.";
const UNSAVED = "This browser is not saving your edit. Copy it before you leave the page.";

/**
 * Where the reader's selection begins and ends in the text of an element.
 * @param {Element} code
 * @returns {[number, number]}
 */
function selectionIn(code) {
  const selection = getSelection();
  if (!selection?.rangeCount || !code.contains(selection.getRangeAt(0).commonAncestorContainer)) return [0, 0];
  const [chosen, before] = [selection.getRangeAt(0), new Range()];
  before.setStart(code, 0);
  before.setEnd(chosen.startContainer, chosen.startOffset);
  return [String(before).length, String(before).length + String(chosen).length];
}

export class Listing {
  /** @type {Destination} */
  #destination = { words: "" };
  #hasLostRunner = false;
  /** @type {Promise<CodeEditor> | undefined} */
  #editor;
  /** @type {object | undefined} The run whose events are shown, while it lasts. */
  #current;
  #isSaved = true;
  #result = new Result();
  #notice = element("p", { class: "listing-notice", role: "status" });

  /**
   * @param {HTMLElement} root
   * @param {() => void} resetAll
   * @param {() => void} usePlayground
   */
  constructor(root, resetAll, usePlayground) {
    const code = /** @type {HTMLElement} */ (root.querySelector("pre > code"));
    this.root = root;
    this.name = root.dataset.example ?? "";
    this.original = code.textContent ?? "";
    this.source = this.original;
    this.buttons = {
      run: button("Run", () => this.#run()),
      check: button("Check", () => this.#run(this.name)),
      stop: button("Stop", stop),
      edit: button("Edit", () => this.#edit([0, 0])),
      copy: button("Copy", () => this.#copy()),
      keep: button("Keep mine", () => this.#save(this.original)),
      reset: button("Reset", () => this.#reset()),
      resetAll: button("Reset all", resetAll),
      undo: button("Undo reset", () => this.#undoReset()),
      playground: button("Use the Rust Playground", usePlayground),
    };
    const label = { class: "listing-controls", role: "group", "aria-label": `Example ${this.name}` };
    this.controls = element("div", label, ...Object.values(this.buttons), this.#result.status);
    code.parentElement?.after(this.controls, this.#notice, this.#result.hint, this.#result.streams);
    code.addEventListener("click", () => this.#destination.runner && this.#edit(selectionIn(code)));
    // After a click anywhere in the listing, keys come here, and mdBook must not turn the page or open search for them.
    root.tabIndex = -1;
    root.addEventListener("keydown", (event) => {
      event.stopPropagation();
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        this.#run();
      } else if (event.key === "Escape" && event.target instanceof HTMLTextAreaElement) {
        this.#focusControls();
      }
    });
    this.restore();
  }

  /** @param {Destination} destination */
  use(destination) {
    this.#destination = destination;
    this.#hasLostRunner = false;
    this.root.querySelector(".listing-how")?.replaceChildren(...withCode(destination.words));
    this.#refresh();
  }

  /** Shows what is saved: the reader's edit, or else the book's listing. */
  async restore() {
    const source = edits.get(this.name)?.source ?? this.original;
    if (source !== this.source) this.#forgetRun();
    this.source = source;
    this.#refresh();
    if (this.#editor || source !== this.original) (await this.#open()).show(this.source);
  }

  #refresh() {
    const [isEdited, canRun] = [this.source !== this.original, Boolean(this.#destination.runner)];
    const isStale = isEdited && (edits.get(this.name)?.original ?? this.original) !== this.original;
    const shown = {
      run: canRun,
      check: canRun && "check" in this.root.dataset,
      stop: Boolean(this.#current),
      edit: canRun && !this.#editor,
      copy: Boolean(this.#editor),
      keep: isStale,
      reset: isEdited,
      resetAll: isEdited && edits.names().length > 1,
      undo: !isEdited && Boolean(discarded.get(this.name)),
      playground: Boolean(this.#destination.hasAlternative) && (!canRun || this.#hasLostRunner),
    };
    const hadFocus = document.activeElement;
    for (const [name, control] of Object.entries(this.buttons))
      control.hidden = !shown[/** @type {keyof shown} */ (name)];
    if (hadFocus instanceof HTMLButtonElement && hadFocus.hidden && this.controls.contains(hadFocus))
      this.#focusControls();
    this.controls.hidden = !Object.values(shown).includes(true);
    this.root.classList.toggle("edited", isEdited);
    this.root.classList.toggle("runnable", canRun);
    const notice = (isEdited && !this.#isSaved && UNSAVED) || (isStale && CHANGED) || "";
    if (this.#notice.textContent !== notice) this.#notice.textContent = notice;
  }

  #focusControls() {
    Object.values(this.buttons)
      .find((control) => !control.hidden)
      ?.focus();
  }

  /** Puts the editor in the listing's place, the first time that it is wanted. */
  #open() {
    this.#editor ??= loadBundle("editor").then(() => {
      const editor = /** @type {CodeEditor} */ (document.createElement("code-editor"));
      this.controls.before(editor);
      editor.setUp(this.name, this.source, (source) => {
        this.source = source;
        this.#save(edits.get(this.name)?.original ?? this.original);
      });
      return editor;
    });
    this.#editor.catch(() => {
      this.#editor = undefined;
      this.#result.show({ kind: "failed", text: "The editor did not load. Can the book’s site still be reached?" });
      this.#refresh();
    });
    return this.#editor;
  }

  /** @param {[number, number]} selection */
  async #edit(selection) {
    (await this.#open().catch(() => undefined))?.select(...selection);
    this.#refresh();
  }

  /** @param {string} original The listing that the reader's edit is an edit of */
  #save(original) {
    const { source } = this;
    this.#isSaved = edits.set(this.name, source === this.original ? undefined : { source, original });
    this.#refresh();
  }

  async #reset() {
    this.#forgetRun();
    discard(this.name);
    (await this.#open()).replace(this.original);
    this.#focusControls();
  }

  #undoReset() {
    if (edits.set(this.name, discarded.get(this.name))) discarded.set(this.name, undefined);
    this.restore();
  }

  async #copy() {
    const text = (await this.#open()).copy() ? "Copied." : "The browser refused to copy.";
    this.#result.show({ kind: "stage", text });
    this.buttons.copy.focus();
  }

  #forgetRun() {
    if (this.#current) stop();
    this.#current = undefined;
    this.#result.clear();
  }

  /** @param {string} [check] The exercise whose check is to run, in place of `main` */
  async #run(check) {
    const [{ runner }, source] = [this.#destination, this.source];
    if (!runner) return;
    this.#forgetRun();
    const mine = (this.#current = {});
    const show = (/** @type {import("./runner.js").RunEvent} */ event) =>
      this.#current === mine && this.#result.show(event);
    show({ kind: "stage", text: "Compiling…" });
    this.#refresh();
    const end = await run(runner, { source, check }, show);
    show(end);
    this.#hasLostRunner = end === LOST;
    if (this.#current === mine) this.#result.advise(source);
    if (end.kind === "right") this.root.dispatchEvent(new CustomEvent("solved", { bubbles: true }));
    if (this.#current === mine) this.#current = undefined;
    this.#refresh();
  }
}
