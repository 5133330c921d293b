import assert from "node:assert/strict";
import { test } from "node:test";
import { block, fence, settle } from "../readers/reader.js";
import {
  CODE,
  generated,
  numbered,
  openTopic,
  show,
  SOURCE,
  url,
} from "./forum.js";

const LONG_AND_BARE = fence(`${CODE}\n`.repeat(9), "");

const LINES = [["18|wait(0);", "19|return task();"]];

/** Each character of the lines in `scope`, with its colour. */
function colours(scope) {
  return scope.locator(".lines-line").evaluateAll((lines) =>
    lines.map((line) => {
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      const characters = [];

      while (walker.nextNode()) {
        const { data, parentElement } = walker.currentNode;
        const { color } = getComputedStyle(parentElement);
        characters.push(...[...data].map((character) => character + color));
      }
      return characters.join();
    })
  );
}

test("a onebox shows its lines, and still expands", async (t) => {
  const page = await openTopic(t, [SOURCE, url("1-L18-L19")]);
  const reply = page.locator("#post_2");

  assert.deepEqual(await numbered(reply), LINES);
  assert.equal(
    await reply.locator("blockquote").textContent(),
    "  wait(0);\n  return task();\n"
  );

  await reply.locator(".quote-toggle").click();
  await reply.locator(".expanded-quote").waitFor();
  assert.equal((await numbered(reply))[0].length, 10);

  await reply.locator(".quote-toggle").click();
  await settle(page);
  assert.deepEqual(await numbered(reply), LINES);
});

for (const [name, source, coloured, path] of [
  ["from inside a comment", fence(CODE, "js"), true],
  ["in a detected language", fence(CODE, ""), true],
  ["of a long block with no language", LONG_AND_BARE, true],
  ["too long for 3.5 to detect", LONG_AND_BARE, false, "/?core=3.5"],
  ["too long to colour", fence(`${CODE}\n`.repeat(250), "js"), false],
]) {
  test(`lines ${name} are coloured as in their post`, async (t) => {
    const page = await openTopic(t, [source, url("1-L2-L21")], { path });
    const excerpt = page.locator(".lines-excerpt");

    await excerpt.waitFor();
    await settle(page);

    assert.deepEqual(
      await colours(excerpt),
      (await colours(page.locator("#post_1"))).slice(1, 21)
    );
    assert.equal(
      (await excerpt.locator("[class^=hljs-]").count()) > 0,
      coloured
    );
  });
}

test("past 20 lines the rest are counted", async (t) => {
  const page = await openTopic(t, [
    block(30),
    [url("1-L3-L22"), url("1-L3-L23"), url("1-L3-L99")].join("\n\n"),
  ]);
  const excerpts = await page.locator(".lines-excerpt").all();

  assert.deepEqual(
    (await numbered(page.locator("#post_2"))).map((lines) => lines.at(-1)),
    Array(3).fill("22|line 22")
  );
  assert.deepEqual(
    await Promise.all(excerpts.map((each) => generated(each, "::after"))),
    ["none", '"1 more line"', '"8 more lines"']
  );
});

test("a onebox follows its lines, says they changed, or gives way", async (t) => {
  const link = url("1-L2-L3-h3c1ca63d");
  const page = await openTopic(t, [block(2) + fence("a();\nb();"), link]);
  const reply = page.locator("#post_2");

  assert.deepEqual(await numbered(reply), [["1|a();", "2|b();"]]);

  await show(page, [block(3), link]);
  assert.deepEqual(await numbered(reply), [["2|line 2", "3|line 3"]]);
  assert.equal(
    await generated(reply.locator(".lines-excerpt"), "::after"),
    '"The code has changed since."'
  );

  await show(page, ["No code.", link]);
  assert.equal(await reply.locator("blockquote").textContent(), "No code.");
});

test("markup in code stays text, and a bidi warning stays a warning", async (t) => {
  const page = await openTopic(t, [url("1-L2", { topic: 2 })], {
    elsewhere: [
      '<pre><code class="lang-js">a\n&lt;img src=x&gt;<span class="bidi-warning">&lt;U+202E&gt;</span>\nb</code></pre>',
    ],
  });
  const code = page.locator(".lines-excerpt code");

  assert.equal(await code.textContent(), "<img src=x><U+202E>\n");
  assert.equal(await code.locator("img").count(), 0);
  assert.equal(await code.locator(".bidi-warning").textContent(), "<U+202E>");
});

test("posts that link to each other do not nest", async (t) => {
  const page = await openTopic(t, [
    `${block(3)}\n${url("1-L2", { post: 2 })}`,
    `${block(3)}\n${url("1-L3")}`,
  ]);

  assert.deepEqual(await numbered(page.locator(".lines-excerpt")), [
    ["2|line 2"],
    ["3|line 3"],
  ]);
});

test("an inline link says which lines if its text is the title", async (t) => {
  const page = await openTopic(t, [
    SOURCE,
    `See ${url("1-L18-L99")} and [this](${url("1-L18")}).`,
  ]);
  const links = await page.locator("#post_2 .cooked a").all();

  assert.match(await generated(links[0], "::before"), /^"Lines 18–20/);
  assert.equal(await generated(links[1], "::before"), "none");
});

test("hover and focus preview an inline link", async (t) => {
  const page = await openTopic(t, [SOURCE, `[this](${url("1-L18-L19")})`]);
  const link = page.locator("#post_2 .cooked a");
  const preview = page.locator(".fk-d-tooltip__content .lines-excerpt");

  await link.hover();
  await preview.waitFor();
  assert.deepEqual(await numbered(preview), LINES);
  assert.equal(
    await generated(preview, "::before"),
    '"Lines 18–19 of sample_ada’s code in post 1"'
  );

  await page.mouse.move(0, 0);
  await preview.waitFor({ state: "detached" });

  await page.locator("#post_2 .post-number").focus();
  await page.keyboard.press("Tab");
  await preview.waitFor();

  await page.keyboard.press("Tab");
  await preview.waitFor({ state: "detached" });
});

test("the composer's preview shows the lines, at once and after each key", async (t) => {
  const page = await openTopic(t, [SOURCE]);
  const editor = page.locator("textarea.d-editor-input");
  const preview = page.locator(".d-editor-preview");
  const link = url("1-L18-L19").replace("ORIGIN", new URL(page.url()).origin);

  for (const draft of [link, `${link}\n\nWhy?`]) {
    await editor.fill(draft);
    await settle(page);
    await preview.locator(".lines-excerpt").waitFor();
    assert.deepEqual(await numbered(preview), LINES);
  }
});

test("with line_links off, a onebox is core's", async (t) => {
  const page = await openTopic(t, []);

  await show(page, [SOURCE, url("1-L18")], { settings: { line_links: false } });
  assert.match(await page.locator("blockquote").textContent(), /^\/\*\*/);
});
