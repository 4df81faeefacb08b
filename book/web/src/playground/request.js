// Runs a program on the Rust Playground.

import { loadBundle } from "../page/load.js";
import { program } from "./program.js";
import { relay } from "./reply.js";

/** @import { Runner, RunEvent } from "../listings/runner.js" */

/** How long to wait for a reply, in milliseconds. The service itself gives a program 10 seconds. */
const TIMEOUT = 30_000;

/** @type {(cause: string) => RunEvent} */
const failure = (cause) => ({
  kind: "failed",
  text: `${cause} Your edit is kept. To run it on your own machine, use \`cargo book serve\`.`,
});

/** @type {(address: string) => Runner} */
export const onPlayground = (address) => async (job, signal, report) => {
  // Safari before 17.4 has no AbortSignal.any.
  const request = new AbortController();
  signal.addEventListener("abort", () => request.abort());
  report({ kind: "stage", text: "Waiting for the Playground…" });
  try {
    await loadBundle("../generated/library");
  } catch {
    return failure("The book’s library did not load.");
  }
  const code = program(job, /** @type {any} */ (window).bookLibrary);
  const timer = setTimeout(() => request.abort(), TIMEOUT);
  let response, reply;
  try {
    response = await fetch(`${address.replace(/\/?(evaluate\.json)?$/, "")}/evaluate.json`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ version: "stable", optimize: "0", edition: "2024", code }),
      signal: request.signal,
    });
    reply = await response.json();
  } catch (error) {
    if (request.signal.aborted) return failure("The Playground did not answer in time.");
    // If the reply is no JSON, a gateway or a network's login page has answered.
    if (!response || error instanceof TypeError) return failure("The Playground cannot be reached. Are you online?");
  } finally {
    clearTimeout(timer);
  }

  if (!response.ok) {
    const cause = reply?.error ? `: ${String(reply.error).slice(0, 200)}` : "";
    return /timed? ?out|deadline/i.test(reply?.error)
      ? failure("The Playground stopped the program at its limit of time. Does a loop never end?")
      : failure(`The Playground answered with error ${response.status}${cause}.`);
  }
  if (typeof reply?.result !== "string") return failure("The Playground’s reply could not be read.");
  return relay(reply, job, report);
};
