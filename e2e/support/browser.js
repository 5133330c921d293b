import { chromium } from "playwright-core";
import { findChromium, NO_CHROMIUM } from "./chromium.js";
import { ENVIRONMENT_WITH_FONTS } from "./fonts.js";

const UNWANTED_FEATURES = [
  // Each of these starts a process for every window, though none is shown.
  "SpareRendererForSitePerProcess",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxPopup",

  // Our list replaces Playwright's, so it repeats those that matter here.
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
];

const ARGUMENTS = [
  `--disable-features=${UNWANTED_FEATURES.join()}`,
  // A context's pages then share a process, and the scripts it has compiled.
  "--process-per-site",
];

/** Headless Chromium, with scrollbars that take up room unless told not to. */
export function launchChromium({
  scrollbars = true,
  args = [],
  ...options
} = {}) {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error(NO_CHROMIUM);
  }

  return chromium.launch({
    executablePath,
    args: [...ARGUMENTS, ...args],
    env: ENVIRONMENT_WITH_FONTS,
    ignoreDefaultArgs: scrollbars ? ["--hide-scrollbars"] : [],
    ...options,
  });
}

/** `npm test` shares one playground; a file that is run alone starts its own. */
export async function reachPlayground() {
  if (process.env.PLAYGROUND_URL) {
    return { url: process.env.PLAYGROUND_URL, close() {} };
  }

  const { startPlayground } = await import("../../playground/server/server.js");
  return startPlayground();
}
