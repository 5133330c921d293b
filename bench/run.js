// Prints the benchmark as Markdown. Arguments name the sections to run.
// With TOPIC_URL, it draws in that topic of a real forum, not in the playground.
// With POSTS_DIR, the first section draws the posts in that folder.
// With MATCH, the worst cases are only those whose label fits that pattern.
import { cpus } from "node:os";
import { launchChromium, reachPlayground } from "../e2e/support/browser.js";
import { openBenchPage, openTopic, requireNumbers } from "./page.js";
import { RUNS, SECTIONS } from "./sections.js";

const print = (line) => process.stdout.write(`${line}\n`);
const printRow = (cells) => print(`| ${cells.join(" | ")} |`);

const { TOPIC_URL } = process.env;
const offered = TOPIC_URL
  ? ["posts", "render", "second", "worst"]
  : Object.keys(SECTIONS);
const asked = process.argv.slice(2);

if (!asked.every((name) => offered.includes(name))) {
  print(`The sections are: ${offered.join(", ")}.`);
  process.exit(1);
}

async function printSection(name, open) {
  const [heading, rows] = SECTIONS[name];
  let headed = false;

  print(`\n## ${heading}\n`);

  for await (const row of rows(open)) {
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
  let page;

  /** Gives a fresh page in place of the last, so that none runs beside it. */
  async function open(device) {
    await page?.close();
    page = await (TOPIC_URL
      ? openTopic(browser, TOPIC_URL, device)
      : openBenchPage(browser, playground.url, device));

    await requireNumbers(page);
    return page;
  }

  try {
    print(
      `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, median of ${RUNS}`
    );

    for (const name of sections) {
      await printSection(name, open);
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
