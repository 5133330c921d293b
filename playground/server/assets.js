import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import rtlcss from "rtlcss";
import * as sass from "sass";
import { compileThemeStyles } from "../../scripts/lib/compile-styles.js";
import { filesIn, ROOT } from "../../scripts/lib/theme-files.js";
import { bundle } from "./bundle.js";

const TYPES = { ".css": "text/css", ".js": "text/javascript" };

const SOURCES = [
  "common",
  "javascripts",
  "locales",
  "playground",
  "stylesheets",
  "test",
];

const BUILDERS = {
  "/assets/app.js": () => bundle("playground/app/main.js"),
  "/assets/highlight.js": () => bundle("playground/app/core/languages.js"),
  "/assets/tests.js": () => bundle("playground/qunit/main.js"),
  "/assets/forum.css": () =>
    sass.compile(path.join(ROOT, "playground/styles/forum.scss")).css,
  "/assets/theme.css": () => compileThemeStyles(),
  "/assets/forum.rtl.css": async () =>
    rtlcss.process(await build("/assets/forum.css")),
  "/assets/theme.rtl.css": async () =>
    rtlcss.process(await build("/assets/theme.css")),
  "/assets/qunit.css": () => read("node_modules/qunit/qunit/qunit.css"),
};

const built = new Map();
let builtFrom;

/** What to serve at `url`, built from the files as they are now. */
export async function assetFor({ pathname, searchParams }) {
  if (Object.hasOwn(BUILDERS, pathname)) {
    return { type: TYPES[path.extname(pathname)], body: await build(pathname) };
  }

  if (pathname === "/blank") {
    return { type: "text/html", body: '<link rel="icon" href="data:,">' };
  }

  if (pathname === "/tests") {
    return page(read("playground/qunit/index.html"));
  }

  if (pathname === "/" || pathname.startsWith("/t/")) {
    const html = read("playground/index.html").replace(
      "<!-- icons -->",
      read("playground/icons.svg")
    );
    return page(searchParams.get("dir") === "rtl" ? rightToLeft(html) : html);
  }
}

/** Builds a page's assets first, so that a compile error shows in its place. */
async function page(html) {
  const sources = fingerprint();
  if (sources !== builtFrom) {
    builtFrom = sources;
    built.clear();
  }

  await Promise.all(html.match(/\/assets\/[\w.]+/g).map(build));
  return { type: "text/html", body: html };
}

async function build(pathname) {
  if (!built.has(pathname)) {
    built.set(pathname, BUILDERS[pathname]());
  }
  return built.get(pathname);
}

function fingerprint() {
  return ["settings.yml", ...SOURCES.flatMap(filesIn)]
    .map((file) => `${file} ${statSync(path.join(ROOT, file)).mtimeMs}`)
    .join();
}

function rightToLeft(html) {
  return html
    .replace("<html ", '<html class="rtl" dir="rtl" ')
    .replaceAll('.css"', '.rtl.css"');
}

function read(file) {
  return readFileSync(path.join(ROOT, file), "utf8");
}
