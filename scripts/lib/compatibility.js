import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseDocument } from "yaml";
import { readAbout } from "./theme-config.js";
import { ROOT } from "./theme-files.js";

/** Tells Discourse's installer which commit to take in place of the newest. */
export const COMPATIBILITY_FILE = ".discourse-compatibility";

const NEW_FILE = "# `npm run release` names the theme's JavaScript build here.";

/**
 * The versions that take the build are exactly those that the sources refuse.
 * Discourse orders `2026.7.0-latest` before `2026.7.0` in both checks, so the
 * usual bound, which ends in `-latest`, would leave those forums with neither.
 */
export function olderVersions() {
  return `< ${readAbout().minimum_discourse_version}`;
}

/** The commit that older versions install, once there has been a release. */
export function namedCommit() {
  return readEntries().get(olderVersions());
}

/** The file's text with `commit` named, and any other entry as it was. */
export function textNaming(commit) {
  const entries = readEntries();

  entries.set(olderVersions(), commit);
  return entries.toString();
}

function readEntries() {
  const file = path.join(ROOT, COMPATIBILITY_FILE);
  const text = existsSync(file) ? readFileSync(file, "utf8") : NEW_FILE;

  return parseDocument(text, { schema: "failsafe" });
}
