import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  boxesOf,
  CODE,
  inMode,
  lines,
  LONG_LINE,
  MODES,
  show,
  viewOf,
  WITHOUT_THEME,
} from "../support/blocks.js";
import { assertNumbersBesideLines } from "../support/drawing.js";
import { openPage, painted } from "../support/harness.js";

const JS = { language: "js" };
const STATEMENT = "const value = call(1, 'two'); // three\n";

/** JavaScript whose cooked HTML is `size` characters long. */
function sized(size, language, lead = "") {
  const filler = STATEMENT.repeat(size / 30).slice(0, size - lead.length - 1);
  return block(lead + filler, { language });
}

const COLOURED = {
  "a comment over several lines": block("/**\n\n * note\n */\nf();", JS),
  "a string over several lines": block("f(`a\n${b}\n`);\ng(1);", JS),
  "a link across lines": block('let <a href="/x">a = "b\nlet</a> c = 1;', JS),
  "a br": block("// a<br>b\nlet c = 1;", JS),
  "a search result": block('<span class="highlighted">let</span> a\nb', JS),
  "marked lines": block("let a;\n/* b\nc */", { ...JS, mark: 1, del: 3 }),
  "a diff": block("--- a\n+++ b\n-c\n+d", { language: "diff" }),
  "exactly 1,000 characters with no language": sized(1000, "auto"),
  "exactly 1,000, with entities": sized(1000, "auto", "a &lt; b;\n"),
  "exactly 30,000 characters": sized(30_000, "js"),
};

const PLAIN = {
  "30,001 characters": sized(30_001, "js"),
  "30,001, with entities": sized(30_001, "js", "a &lt; b;\n"),
  "30,001 characters with no language": sized(30_001, "auto"),
  "an unknown language": sized(100, "nosuch"),
  "indented code": "<pre><code>let a = 1;\nlet b = 2;\n</code></pre>",
  "a long block that suggests no language": block("_\n".repeat(1100), {
    language: "auto",
  }),
};

const LONG_WITH_NO_LANGUAGE = {
  "1,001 characters with no language": sized(1001, "auto"),
  "1,001, with entities": sized(1001, "auto", "a &lt; b;\n"),
  "20,000 characters with no language": sized(20_000, "auto"),
};

const CORES = [
  {
    core: "today's core",
    path: "/",
    coloured: { ...COLOURED, ...LONG_WITH_NO_LANGUAGE },
    plain: PLAIN,
  },
  {
    core: "core 3.5",
    path: "/?core=3.5",
    coloured: COLOURED,
    plain: { ...PLAIN, ...LONG_WITH_NO_LANGUAGE },
  },
];

/** The visible characters, in runs that are drawn alike. */
function runsOf(page, selector = CODE) {
  return page.locator(selector).evaluate((code) => {
    const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    const runs = [];

    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      const { color, fontStyle, fontWeight } = getComputedStyle(parentElement);
      const look = `${color} ${fontStyle} ${fontWeight}`;
      const text = data.replace(/\s/g, "");

      if (runs.at(-1)?.look === look) {
        runs.at(-1).text += text;
      } else if (text) {
        runs.push({ look, text });
      }
    }
    return runs;
  });
}

/** What core and highlight.js have made of the block, as its classes tell. */
function verdictOf(page) {
  return page
    .locator(CODE)
    .evaluate(({ classList }) =>
      [...classList].filter((name) => !name.startsWith("lines-"))
    );
}

for (const { core, path, coloured, plain } of CORES) {
  test(`${core}: blocks look as they do without the theme`, async (t) => {
    const page = await openPage(t, { path });

    for (const [name, cooked] of Object.entries({ ...coloured, ...plain })) {
      await t.test(name, async () => {
        await show(page, cooked, WITHOUT_THEME);
        const expected = [await runsOf(page), await verdictOf(page)];
        assert.equal(expected[0].length > 1, name in coloured);

        for (const mode of MODES) {
          await show(page, cooked, inMode(mode));
          assert.deepEqual(
            [await runsOf(page), await verdictOf(page)],
            expected
          );
          assert.equal(await page.locator(`${CODE}.lines-number`).count(), 1);
          assert.ok(await page.locator(`${CODE} .lines-line`).count());
        }
      });
    }
  });

  test(`${core}: fullscreen has the colours that it has without the theme`, async (t) => {
    const page = await openPage(t, { path });

    async function runsInFullscreen(cooked, options) {
      await show(page, cooked, options);
      await page.locator(CODE).hover();
      await page.locator(".fullscreen-cmd").click();
      await page.evaluate(() => window.playground.settled());
      await painted(page);

      const runs = await runsOf(page, ".fullscreen-code-modal code");
      await page.keyboard.press("Escape");
      return runs;
    }

    for (const size of [100, 30_000]) {
      const expected = await runsInFullscreen(sized(size, "js"), WITHOUT_THEME);

      assert.ok(expected.length > 1);
      assert.deepEqual(await runsInFullscreen(sized(size, "js")), expected);
    }
  });

  test(`${core}: text nodes that a neighbour remembers after render stay`, async (t) => {
    const page = await openPage(t, { path });

    for (const cooked of [
      sized(900, "auto"),
      sized(5000, "auto"),
      sized(30_001, "js"),
    ]) {
      await page.evaluate(async (html) => {
        const post = await window.playground.render(html);
        const walker = document.createTreeWalker(post, NodeFilter.SHOW_TEXT);

        window.remembered = [];
        while (walker.nextNode()) {
          window.remembered.push(walker.currentNode);
        }
      }, cooked);
      await page.locator(CODE).hover();
      await painted(page);

      assert.ok(
        await page.evaluate(() =>
          window.remembered.every((node) => node.isConnected)
        )
      );
    }
  });
}

for (const mode of MODES) {
  const cooked = block(
    lines(120, (n) => `${n} + f("a"); ${n === 2 ? `// ${LONG_LINE}` : ""}`),
    JS
  );

  test(`${mode}: numbers come before slow colours, and nothing jumps`, async (t) => {
    const page = await openPage(t);
    const places = async () => [
      await viewOf(page),
      await boxesOf(
        page,
        [0, 20, 400].map((at) => [at, at + 1])
      ).then((boxes) =>
        boxes.map(({ left, top }) => [left, top].map(Math.round))
      ),
    ];

    await page.evaluate(
      (args) => {
        window.playground.setHighlighterState("held");
        window.rendered = window.playground.render(...args);
      },
      [cooked, inMode(mode)]
    );
    await painted(page);
    await assertNumbersBesideLines(page);
    assert.equal((await runsOf(page)).length, 1);

    await page.locator(CODE).evaluate((code) => code.scrollTo(40, 900));
    await painted(page);
    const before = await places();

    await page.evaluate(async () => {
      window.playground.setHighlighterState("ready");
      await window.rendered;
    });
    await painted(page);

    assert.ok((await runsOf(page)).length > 1);
    assert.deepEqual(await places(), before);
  });

  test(`${mode}: numbers show when highlight.js fails to load`, async (t) => {
    const page = await openPage(t);

    await page.evaluate(() => window.playground.setHighlighterState("failing"));
    await show(page, cooked, inMode(mode));

    assert.equal((await runsOf(page)).length, 1);
    await assertNumbersBesideLines(page);
  });
}
