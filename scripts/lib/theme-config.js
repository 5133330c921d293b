import { readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { ROOT } from "./theme-files.js";

function readYaml(file) {
  return parse(readFileSync(path.join(ROOT, file), "utf8"));
}

export function readAbout() {
  return JSON.parse(readFileSync(path.join(ROOT, "about.json"), "utf8"));
}

/** The theme's settings as declared, their defaults, and its English texts. */
export function readThemeConfig() {
  const schema = readYaml("settings.yml");
  const defaults = Object.fromEntries(
    Object.entries(schema).map(([name, setting]) => [name, setting.default])
  );

  return { schema, defaults, translations: readYaml("locales/en.yml").en };
}
