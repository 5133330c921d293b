import assert from "node:assert/strict";
import { test } from "node:test";
import { block, LONG, openPost, PHONE, settle } from "../readers/reader.js";

test("on a phone a short block has its buttons in its first frame", async (t) => {
  const markdown = block(6, { tail: LONG });
  const page = await openPost(t, markdown, PHONE);

  const [first, later] = await page.evaluate(async (text) => {
    const { cook, render } = window.playground;
    const root = await render(cook(text));

    // Observers are told in the order that they were made, so the theme's come first.
    await new Promise((resolve) => new ResizeObserver(resolve).observe(root));
    await new Promise((resolve) => setTimeout(resolve));

    const html = root.outerHTML;
    await new Promise((resolve) => setTimeout(resolve, 300));
    return [html, root.outerHTML];
  }, markdown);
  await settle(page);

  assert.match(first, /lines-wrap-cmd/);
  assert.equal(later, first);
});
