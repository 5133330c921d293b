import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { COSTLY_THREADS, SIZES } from "../../bench/costly-threads.js";
import { openBenchPage, requireNumbers } from "../../bench/page.js";
import { readPosts } from "../../bench/real-posts.js";
import { typicalPosts } from "../../bench/typical-posts.js";
import { verdictOn } from "../../bench/worst-cases.js";
import { launchChromium, reachPlayground } from "../support/browser.js";

test("the generated posts have the shape of real ones", () => {
  const blocks = Array.from(
    typicalPosts()
      .join("")
      .matchAll(/<code([^>]*)>(.*?)\n<\/code>/gs),
    ([, attributes, html]) => ({
      attributes,
      lines: html.replace(/&\w+;/g, "x").split("\n"),
    })
  );
  const lengths = blocks.map(({ lines }) => lines.length).sort((a, b) => a - b);
  const lengthAt = (share) => lengths[Math.floor(share * lengths.length)];

  assert.deepEqual([0.25, 0.5, 0.75].map(lengthAt), [2, 6, 15]);
  assert.ok(Math.abs(lengthAt(0.9) - 34) <= 2, `the 90th: ${lengthAt(0.9)}`);

  for (const [name, expected, matches] of [
    ["one line", 0.2, ({ lines }) => lines.length === 1],
    ["taller than 500 px", 0.13, ({ lines }) => lines.length > 26],
    ["too wide", 0.45, ({ lines }) => lines.some(({ length }) => length > 80)],
    ["no language", 0.61, ({ attributes }) => attributes.includes("lang-auto")],
    ["no class", 0.27, ({ attributes }) => attributes === ""],
  ]) {
    const share = blocks.filter(matches).length / blocks.length;
    assert.ok(Math.abs(share - expected) < 0.02, `${name}: ${share}`);
  }
});

test("a folder's posts are read without what other sites would serve", (t) => {
  const folder = mkdtempSync(path.join(tmpdir(), "code-lines-"));
  t.after(() => rmSync(folder, { recursive: true }));

  writeFileSync(path.join(folder, "notes.txt"), "Not a post");
  assert.throws(() => readPosts(folder), /no \.html file/);

  writeFileSync(
    path.join(folder, "1.html"),
    '<p>a<img src="a.png"></p><iframe src="b">\n</iframe><pre>&lt;img&gt;</pre>'
  );
  assert.deepEqual(readPosts(folder), ["<p>a</p><pre>&lt;img&gt;</pre>"]);
});

test("a member could post each of the costly threads", () => {
  for (const { name, markdown } of COSTLY_THREADS) {
    for (const size of SIZES) {
      const longest = Math.max(...markdown(size).map(({ length }) => length));
      assert.ok(longest <= size, `${name}: ${longest}`);
    }
  }
});

test("a worst case may take twice core's time and half a second", () => {
  assert.equal(verdictOn(1000, 2500), "kept");
  assert.equal(verdictOn(1000, 2501), "**missed**");
  assert.equal(verdictOn(1000, Infinity), "**missed**");
  assert.equal(verdictOn(Infinity, Infinity), "unknown");
});

test("the benchmark refuses a comparison of like with like", async (t) => {
  const browser = await launchChromium();
  t.after(() => browser.close());

  const playground = await reachPlayground();
  t.after(() => playground.close());

  const page = await openBenchPage(browser, playground.url);
  const cooked = '<pre><code class="lang-js">a\nb\n</code></pre>';

  const [tab] = browser.contexts()[0].pages();
  const fixTheme = (enabled) =>
    tab.evaluate((fixed) => {
      window.host.show = (html) =>
        window.playground.render(html, { enabled: fixed });
    }, enabled);

  await t.test("but not a sound one", async () => {
    await requireNumbers(page);
    const { painted, busy } = await page.draw({ tool: "none", cooked });

    assert.ok(painted > 0 && busy > 0);
  });

  await t.test("whose floor has a span for each line", async () => {
    await page.call("render", {
      tool: "floor",
      cooked: '<pre><code class="lang-js">/* a\n\nb */\nc(1);\n</code></pre>',
    });

    const marked = await tab.locator(".cooked code.hljs").evaluate((code) => {
      code.querySelectorAll(".bare-line").forEach((span) => span.append("|"));
      return code.textContent;
    });

    assert.equal(marked, "|/* a\n|\n|b */\n|c(1);\n");
  });

  await t.test("and reads a thread to its end, with the press", async () => {
    const posts = ["one", "two"].map(
      (word) =>
        `<pre data-code-wrap="js"><code class="lang-js">a();\nb();\nc();\nd();\n${word}();\n</code></pre>`
    );
    const read = (tool) =>
      page.read({ tool, posts, press: ".lines-compare-cmd" });

    assert.equal((await read("none")).pressed, false);
    assert.equal((await read("ours")).pressed, true);
  });

  await t.test("when the baseline has numbers", async () => {
    const options = { tool: "none", cooked, draft: "```js\na\nb\n```\n" };

    await fixTheme(true);
    for (const measure of ["render", "drawAndWait", "keystroke"]) {
      await assert.rejects(page.call(measure, options), /baseline has numbers/);
    }
  });

  await t.test("when Code Lines draws none", async () => {
    await fixTheme(false);
    await assert.rejects(requireNumbers(page), /drew no numbers/);
  });
});
