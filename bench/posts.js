import { readFileSync } from "node:fs";
import { chineseLog, serverLog, testOutput } from "./logs.js";

/** Lines of a real source file, from a dependency whose version is pinned. */
export function source(file, from, count) {
  const url = new URL(`../node_modules/${file}`, import.meta.url);
  const lines = readFileSync(url, "utf8").split(/(?<=\n)/);
  return lines.slice(from, from + count).join("");
}

export const scriptText = (count) => source("postcss/lib/parser.js", 0, count);

export const escape = (text) =>
  text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");

export const code = (language, text, options = "") =>
  `<pre${options} data-code-wrap="${language}"><code class="lang-${language}">${escape(text)}</code></pre>`;

const plain = (html, options = "") =>
  `<pre${options}><code class="lang-plaintext">${html}</code></pre>`;

const OVERFLOW = { scroll: "", wrap: ' data-code-overflow="wrap"' };

export const log = (text, mode = "scroll") =>
  plain(escape(text), OVERFLOW[mode]);

export const PROSE =
  "<p>This is what I have tried so far. It works on my laptop, but not on the server, and I cannot see why.</p>";

const COMMAND =
  'docker run --rm -it -v "$PWD":/srv/app -e NODE_ENV=production -p 127.0.0.1:8080:8080 --name parser node:22 node scripts/build.js --verbose\n';

export const POSTS = [
  {
    name: "A question: 25 lines of code, a 6-line log, one long command",
    cooked: [
      "",
      code("js", source("postcss/lib/parser.js", 40, 25)),
      log(serverLog(6)),
      code("bash", COMMAND),
    ].join(PROSE),
  },
  {
    name: "20 blocks of 20 lines of real source",
    cooked: Array.from(
      { length: 20 },
      (_, index) =>
        PROSE + code("js", source("postcss/lib/lazy-result.js", index * 30, 20))
    ).join(""),
  },
  {
    name: "A real source file of 500 lines",
    cooked: code("js", scriptText(500)),
  },
  {
    name: "A log of 450 lines, one in twelve overlong",
    cooked: log(serverLog(450)),
  },
  {
    name: "The same, wrapped",
    cooked: log(serverLog(450), "wrap"),
    mode: "wrap",
  },
  {
    name: "800 lines of test output with `✓ → │`",
    cooked: log(testOutput(800)),
  },
  {
    name: "800 lines of a Chinese log",
    cooked: log(chineseLog(800)),
  },
  {
    name: "A log of 2,000 lines, about 150,000 characters",
    cooked: log(serverLog(2000)),
  },
];

export const WORST_POSTS = {
  "149,000 blank lines": plain("\n".repeat(149_000)),
  "20,000 blank lines, highlighted": plain("\n".repeat(20_000)),
  "one line of 150,000 characters": plain("x".repeat(150_000)),
  "10,000 blocks of one line": plain("x\n").repeat(10_000),
  "elements 500 deep across 10,000 lines": plain(
    "<b>".repeat(500) + "x\n".repeat(10_000) + "</b>".repeat(500)
  ),
};
