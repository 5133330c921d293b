import { accessSync, constants } from "node:fs";
import path from "node:path";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

export const NO_CHROMIUM =
  "No Chrome or Chromium found: install one, or set CHROME_BIN to its path.";

/** The path of the first of `names` that can be run, looking along PATH. */
export function findExecutable(...names) {
  const directories = (process.env.PATH ?? "").split(path.delimiter);

  return names
    .flatMap((name) => directories.map((from) => path.resolve(from, name)))
    .find(isExecutable);
}

export function findChromium() {
  const { CHROME_BIN } = process.env;
  return CHROME_BIN ? findExecutable(CHROME_BIN) : findExecutable(...NAMES);
}

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
