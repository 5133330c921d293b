import assert from "node:assert/strict";
import { test } from "node:test";
import { picked, PROSE, scrollTo, settle } from "../readers/reader.js";
import { openPage } from "../support/harness.js";
import { generated, numbered, openTopic, show, SOURCE, url } from "./forum.js";

const PHONE = {
  viewport: { width: 320, height: 640 },
  hasTouch: true,
  isMobile: true,
};

const previewIn = (page) => page.locator(".fk-d-tooltip__content");
const captionIn = (page) =>
  generated(previewIn(page).locator(".lines-excerpt"), "::before");

test("a preview says which post its lines are from", async (t) => {
  const page = await openTopic(
    t,
    [
      "A question.",
      SOURCE,
      {
        raw: `Line 16 waits.\n\nAnd [this](${url("1-L16", { topic: 2 })}).`,
        reply_to_post_number: 2,
      },
    ],
    { elsewhere: [SOURCE] }
  );

  await page.locator("lines-mention").hover();
  assert.equal(
    await captionIn(page),
    '"Line 16 of sample_bo’s code in post 2"'
  );
  assert.equal(await previewIn(page).locator(".lines-follow-cmd").count(), 0);

  await page.getByRole("link", { name: "this" }).hover();
  await settle(page);
  assert.equal(
    await captionIn(page),
    '"Line 16 of sample_ada’s code in post 1 of another topic"'
  );
});

test("a tap shows the line where the reader is, and the preview leads on to it", async (t) => {
  const page = await openPage(t, PHONE);

  await show(page, [SOURCE, PROSE, "Line 16 waits.", PROSE]);
  await scrollTo(page.locator("#post_3"), 300);

  const mention = page.locator("lines-mention");
  const { y } = await mention.boundingBox();

  await mention.tap();
  await previewIn(page).waitFor();
  await settle(page);

  assert.deepEqual(await numbered(previewIn(page)), [["16|wait(delay);"]]);
  assert.deepEqual(await picked(page), []);
  assert.equal((await mention.boundingBox()).y, y);

  await page.touchscreen.tap(160, 630);
  await previewIn(page).waitFor({ state: "detached" });

  await mention.tap();
  await previewIn(page).getByRole("button", { name: "Go to the code" }).tap();
  await page.locator("#post_1 .lines-picked").waitFor();

  assert.deepEqual(await picked(page), [6]);
  assert.equal(await previewIn(page).count(), 0);
});
