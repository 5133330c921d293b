import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, pick } from "../readers/reader.js";
import { readClipboard } from "../support/harness.js";
import {
  edit,
  numbered,
  openTopic,
  quote,
  redraw,
  show,
  SOURCE,
} from "./forum.js";

const PART = "delay);\n  }\n  wait";
const NUMBERED = [["16|delay);", "17|}", "18|wait"]];
const TWICE = SOURCE + SOURCE;

test("a quote takes its source's numbers, and keeps its text and colours", async (t) => {
  const page = await openTopic(t, [SOURCE, quote(PART)]);
  const reply = page.locator("#post_2");
  const lines = () =>
    reply
      .locator(".lines-line")
      .evaluateAll((all) => all.map(({ innerHTML }) => innerHTML));

  assert.deepEqual(await numbered(reply), NUMBERED);
  const found = await lines();

  await show(page, ["No code.", quote(PART)]);
  assert.deepEqual(await numbered(reply), [null]);
  assert.deepEqual(await lines(), found);
});

test("without exactly one match, the setting decides", async (t) => {
  const page = await openTopic(t, []);
  const reply = page.locator("#post_2");

  for (const source of [
    TWICE,
    fence("other();\ncode();"),
    `<div class="spoiler">\n${SOURCE}\n</div>`,
    `<div class="spoiler">\n${SOURCE}\n</div>\n${SOURCE}`,
    quote(PART, { topic: 2 }),
  ]) {
    await show(page, [source, quote(PART)]);
    assert.deepEqual(await numbered(reply), [null], source);

    await show(page, [source, quote(PART)], {
      settings: { number_partial_quotes: true },
    });
    assert.deepEqual(await numbered(reply), [["1|delay);", "2|}", "3|wait"]]);
  }
});

test("a quote's own start stays, and so does a source's lines=off", async (t) => {
  const page = await openTopic(t, [
    SOURCE + fence("a: 1\nb: 2\nc: 3", "yaml lines=off"),
    quote(PART, { header: "js start=3" }) + quote("b: 2\nc: 3"),
  ]);

  assert.deepEqual(await numbered(page.locator("#post_2")), [
    ["3|delay);", "4|}", "5|wait"],
    null,
  ]);
});

test("a quote that is drawn again follows edits to its source", async (t) => {
  const page = await openTopic(t, [SOURCE, quote(PART)]);
  const reply = page.locator("#post_2");

  await edit(page, 1, SOURCE.replace("start=11", "start=21"));
  await redraw(page);
  assert.deepEqual(await numbered(reply), [["26|delay);", "27|}", "28|wait"]]);

  await edit(page, 1, TWICE);
  await redraw(page);
  assert.deepEqual(await numbered(reply), [null]);
});

test("picking in a quote links to the source's whole lines", async (t) => {
  const page = await openTopic(t, [quote(PART, { topic: 2 })], {
    elsewhere: [fence("first();\nblock();") + SOURCE],
  });

  await pick(page.locator("pre.lines-number > code"), 1, 2);
  await page.locator(".lines-menu__link").click();

  const link = new URL(await readClipboard(page));
  assert.equal(link.pathname, "/t/notes/2/1");
  assert.match(link.hash, /^#p-201-code-2-L16-L17-h[\da-f]{8}$/);
  assert.equal(new URL(page.url()).hash, "");

  await page.evaluate((to) => window.playground.routeTo(to), link.href);
  await page.waitForURL(link.href.replace("/2/1", "/2"));

  assert.deepEqual(await page.locator(".lines-picked").allTextContents(), [
    "    wait(delay);\n",
    "  }\n",
  ]);
});
