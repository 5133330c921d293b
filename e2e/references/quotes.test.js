import assert from "node:assert/strict";
import { test } from "node:test";
import { codeOf, fence, pick, settle } from "../readers/reader.js";
import { readClipboard } from "../support/harness.js";
import {
  copyLink,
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
  assert.equal(
    await reply
      .locator(".lines-line")
      .first()
      .evaluate((line) => getComputedStyle(line).counterReset),
    "lines-line 15"
  );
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

test("a quote with other white space is numbered, as far as its source goes", async (t) => {
  const page = await openTopic(t, [SOURCE, quote("return task(); \n\t}\n")]);
  const reply = page.locator("#post_2");

  assert.deepEqual(await numbered(reply), [
    ["19|return task();", "20|}", "21|"],
  ]);
  assert.deepEqual(
    await reply
      .locator(".lines-line")
      .evaluateAll((lines) =>
        lines.map((line) => getComputedStyle(line, "::before").visibility)
      ),
    ["visible", "visible", "hidden"]
  );
  assert.equal(
    await copyLink(codeOf(page, 1), 1, 3),
    await copyLink(codeOf(page, 0), 9, 10)
  );
});

test("every kind of quote gives its source's own link", async (t) => {
  const twin = fence("a();\nb();", "js");
  const source = twin + twin + fence("c();\nd();", "js");
  const page = await openTopic(t, [source]);
  const twins = await copyLink(codeOf(page, 1), 2);
  const last = await copyLink(codeOf(page, 2), 2);
  const quoted = page.locator("#post_2 pre > code");

  await show(page, [source, quote("d();", { header: "js start=2" })]);
  assert.equal(await copyLink(quoted, 1), last, "from our menu");

  await page.locator(".quote-toggle").click();
  await settle(page);
  assert.equal(await copyLink(quoted.nth(1), 2), twins, "expanded");

  await show(page, [
    source,
    `[quote="sample_ada, post:1, topic:1, full:true"]${source}[/quote]`,
  ]);
  assert.equal(await copyLink(quoted.nth(1), 2), twins, "full");
});

for (const path of ["/", "/?core=3.5"]) {
  test(`lines with no language are quoted in their colours (${path})`, async (t) => {
    const python = `import os\n\ndef find(name):\n    if name is None:\n        return False\n    size = 10\n    print(size)\n    return os.path.exists(name)`;
    const page = await openTopic(t, [], { path });
    const coloursOf = (post) =>
      page
        .locator(`#post_${post} .lines-line`)
        .evaluateAll((lines) =>
          lines.map((line) =>
            [...line.querySelectorAll("[class^=hljs]")]
              .filter((token) => token.textContent)
              .map((token) => `${token.className} ${token.textContent}`)
          )
        );

    // Core leaves the second plain, for its length.
    for (const tail of ["", `\n# ${"long ".repeat(7000)}`]) {
      const source = fence(python + tail, "");

      await show(page, [source]);
      await codeOf(page).scrollIntoViewIfNeeded();
      await pick(codeOf(page), 6, 7);
      await page.locator(".lines-menu__quote").click();
      await page.waitForFunction(() =>
        window.playground.lookup("composer").model?.reply.includes("[/quote]")
      );

      const reply = await page.evaluate(() => {
        const { model } = window.playground.lookup("composer");
        const text = model.reply;

        model.reply = "";
        window.playground.lookup("code-lines-pick").forget();
        return text;
      });

      await show(page, [source, reply]);
      const expected = (await coloursOf(1)).slice(5, 7);

      assert.equal(expected.flat().length > 0, tail === "");
      assert.deepEqual(await coloursOf(2), expected);
    }
  });
}
