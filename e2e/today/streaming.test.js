import { test } from "node:test";
import {
  assertPick,
  block,
  codeOf,
  fence,
  openPost,
  pick,
  PROSE,
  scrollTo,
} from "../readers/reader.js";

test("an AI reply that is regenerated drops its pick", async (t) => {
  const page = await openPost(t, "");

  for (const streamed of [
    fence("a new start") + PROSE,
    block(9) + PROSE,
    `No code yet.\n\n${PROSE}`,
  ]) {
    await page.evaluate(
      async (markdown) =>
        void (await window.playground.render(window.playground.cook(markdown))),
      block(9) + PROSE
    );
    await scrollTo(codeOf(page), 200);
    await pick(codeOf(page), 7);
    await assertPick(page, [7], "p-101-code-1-L7");

    await page.evaluate((markdown) => {
      window.playground.stream(101, window.playground.cook(markdown));
      scrollBy(0, 10);
    }, streamed);

    await assertPick(page, []);
  }
});
