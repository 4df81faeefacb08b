// Finds and starts the Chromium that is installed on this system.

import { accessSync, constants } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

/** The first is Chromium without its window, which loads a page in two thirds of the time. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

/** @param {string} file */
function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The browser that the variable CHROMIUM names, or else the first one on the path. */
export function findChromium() {
  const setting = process.env.CHROMIUM;
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = (/** @type {string} */ name) => folders.map((folder) => path.join(folder, name));
  const found = (setting ? [setting, ...onPath(setting)] : NAMES.flatMap(onPath)).find(isExecutable);
  if (found) return found;
  throw new Error(
    setting
      ? `CHROMIUM is set to ${setting}, which is not a program`
      : "Chromium is not on the path; install it, or set CHROMIUM to the file of Chromium or Chrome",
  );
}

/** Starts a headless browser that makes no requests of its own. */
export function launch() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}
