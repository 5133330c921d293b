// Prints the benchmark as Markdown. Arguments name the sections to run.
// With TOPIC_URL, it draws in that topic of a real forum, not in the playground.
import { cpus } from "node:os";
import { launchChromium, reachPlayground } from "../e2e/support/browser.js";
import { openBenchPage, openTopic } from "./page.js";
import { RUNS, SECTIONS } from "./sections.js";

const print = (line) => process.stdout.write(`${line}\n`);
const printRow = (cells) => print(`| ${cells.join(" | ")} |`);

const { TOPIC_URL } = process.env;
const offered = TOPIC_URL ? ["render", "second"] : Object.keys(SECTIONS);
const asked = process.argv.slice(2);

if (!asked.every((name) => offered.includes(name))) {
  print(`The sections are: ${offered.join(", ")}.`);
  process.exit(1);
}

async function printSection(name, page) {
  const [heading, rows] = SECTIONS[name];
  let headed = false;

  print(`\n## ${heading}\n`);

  for await (const row of rows(page)) {
    if (!headed) {
      printRow(Object.keys(row));
      printRow(Object.keys(row).map(() => "---"));
      headed = true;
    }
    printRow(Object.values(row));
  }
}

async function printInBrowser(sections) {
  const playground = await reachPlayground();
  const browser = await launchChromium();

  try {
    print(
      `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, median of ${RUNS}`
    );

    for (const name of sections) {
      const page = await (TOPIC_URL
        ? openTopic(browser, TOPIC_URL)
        : openBenchPage(browser, playground.url));
      await printSection(name, page);
      await page.close();
    }
  } finally {
    await browser.close();
    await playground.close();
  }
}

const names = asked.length ? asked : offered;
const timed = names.filter((name) => name !== "size");

if (timed.length) {
  await printInBrowser(timed);
}

if (names.includes("size")) {
  await printSection("size");
}
