import assert from "node:assert/strict";
import { test } from "node:test";
import { openPost } from "../readers/reader.js";
import {
  blockOf,
  emphasised,
  FIXED,
  openTopic,
  ORIGINAL,
  python,
  toggle,
} from "./topic.js";

test("a member's data-lines-words is not read as a comparison's", async (t) => {
  const marked = FIXED.replace("csv", '<span data-lines-words="x">csv</span>');
  const page = await openTopic(t, [
    python(ORIGINAL),
    `<pre><code class="lang-python">${marked}\n</code></pre>`,
    python(FIXED),
  ]);
  const [forged, honest] = [2, 3].map((number) => blockOf(page, number));

  await toggle(honest);
  assert.deepEqual(await emphasised(honest), ["float(", ")"]);

  // A theme may hide a span by its data, so that block is left alone.
  assert.equal(await forged.locator("[data-lines-words=x]").count(), 1);
  assert.equal(await forged.locator(".lines-line, .lines-cmd").count(), 0);
});

test("inline code with the class of a button's box stays inline code", async (t) => {
  const names = ["foot", "corner", "scrollbar", "removed", "note"];
  const page = await openPost(
    t,
    ["plain", ...names]
      .map((name) => `<code class="lang-x lines-${name}">a</code>`)
      .join(" ")
  );
  const [plain, ...others] = await page
    .locator("article code")
    .evaluateAll((all) =>
      all.map((code) => {
        const { display, position, color } = getComputedStyle(code);
        return [display, position, color, code.offsetWidth];
      })
    );

  assert.deepEqual(
    others,
    names.map(() => plain)
  );
});
