import { readFile } from "node:fs/promises";
import path from "node:path";
import { javaScriptName, stripTypes } from "./strip-types.js";
import { filesIn, ROOT, SCRIPT } from "./theme-files.js";

// Discourse orders betas before their release, so this admits all of 3.5.
const MINIMUM_DISCOURSE_VERSION = "3.5.0.beta1";

const FILES = ["about.json", "settings.yml", "LICENSE"];
const DIRECTORIES = ["common", "stylesheets", "locales", "javascripts", "test"];

export function sourceFiles() {
  return [...FILES, ...DIRECTORIES.flatMap(filesIn)];
}

/** The theme for a Discourse that cannot compile TypeScript: contents by name. */
export async function buildTheme(files = sourceFiles()) {
  const built = new Map();

  for (const file of files) {
    built.set(javaScriptName(file), await buildFile(file));
  }

  return built;
}

async function buildFile(file) {
  const contents = await readFile(path.join(ROOT, file));

  if (file === "about.json") {
    const about = JSON.parse(contents);
    about.minimum_discourse_version = MINIMUM_DISCOURSE_VERSION;
    return `${JSON.stringify(about, null, 2)}\n`;
  }

  return SCRIPT.test(file) ? stripTypes(String(contents), file) : contents;
}
