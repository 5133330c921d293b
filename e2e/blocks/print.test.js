import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { describe, test } from "node:test";
import {
  block,
  inMode,
  lines,
  LONG_LINE,
  MODES,
  scrollCode,
  show,
} from "../support/blocks.js";
import { findExecutable } from "../support/chromium.js";
import { openPage } from "../support/harness.js";

const pdftotext = findExecutable("pdftotext");
const skip = !pdftotext && "Printing was skipped: install poppler-utils";

/** Prints the page, and gives each sheet's rows with their spacing evened. */
async function print(page) {
  const text = execFileSync(pdftotext, ["-layout", "-", "-"], {
    input: await page.pdf({ format: "A4" }),
    encoding: "utf8",
  });

  return text
    .split("\f")
    .map((sheet) => sheet.split("\n").map((row) => row.trim()))
    .map((rows) => rows.filter(Boolean).map((row) => row.replace(/ +/g, " ")));
}

describe("printing", { skip }, () => {
  for (const mode of MODES) {
    test(`${mode}: a long line is wrapped, whole, with one number`, async (t) => {
      const page = await openPage(t);

      await show(page, block(`${LONG_LINE}\nb`), inMode(mode));
      await scrollCode(page, { x: 1 });

      const rows = (await print(page)).flat().join("\n");
      const [, wrapped] = /^1 ([x\n]+)\n2 b$/m.exec(rows) ?? assert.fail(rows);

      assert.equal(wrapped.replaceAll("\n", ""), LONG_LINE);
    });
  }

  for (const [name, count, options, numbered = true] of [
    ["scrolling", 10_000, inMode("scroll")],
    ["wrapping", 300, inMode("wrap")],
    ["with no numbers", 300, { settings: { show_line_numbers: false } }, false],
  ]) {
    test(`all ${count} lines of a block are printed: ${name}`, async (t) => {
      const page = await openPage(t);
      const entry = (n) => `entry-${n}`;

      await show(page, `${block(lines(count, entry))}<p>After</p>`, options);
      const sheets = await print(page);
      const rows = sheets.flat();

      assert.ok(sheets[0].some((row) => row.endsWith(entry(1))));
      assert.ok(rows[rows.indexOf("After") - 1].endsWith(entry(count)));
      assert.equal(
        rows.filter((row) => row.includes("entry")).join("\n"),
        lines(count, (n) => (numbered ? `${n} ${entry(n)}` : entry(n)))
      );
    });
  }

  test("core's print page, which runs no decorators, shows all of a block", async (t) => {
    const page = await openPage(t);
    const text = lines(200, (n) => (n === 60 ? LONG_LINE : `entry-${n}`));

    await page.evaluate((cooked) => {
      document.body.innerHTML = `<div class="topic-body crawler-post"><div class="post">${cooked}</div></div>`;
    }, block(text));

    assert.equal(
      (await print(page)).flat().join(""),
      text.replaceAll("\n", "")
    );
  });

  test("marks and titles are printed without backgrounds", async (t) => {
    const page = await openPage(t);

    await show(page, block("a\nb\nc", { title: "t.js", ins: 1, del: 2 }));
    const rows = (await print(page)).flat();

    assert.match(rows.join("\n"), /^t\.js\n\+ ?1 a\n− ?2 b\n3 c$/m);
  });
});
