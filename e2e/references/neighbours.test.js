import assert from "node:assert/strict";
import { test } from "node:test";
import { codeOf, fence, follow, pick, settle } from "../readers/reader.js";
import { copyLink, openTopic, show } from "./forum.js";

const DIAGRAM = fence("graph {\n  a -- b;\n}", "graphviz title=Map, mark=2");
const SCRIPT = fence("first();\nsecond();", "js");

const markedText = (page) => page.locator(".lines-picked").allTextContents();

/** Plays Graphviz, which keeps the `pre`. `window.draw()` is its late answer. */
function addGraphviz(page, when) {
  return page.evaluate((moment) => {
    const { api, cookedDecorators } = window.playground;
    const draw = (root) =>
      root
        .querySelectorAll("pre[data-code-wrap=graphviz]")
        .forEach((pre) => (pre.innerHTML = "<svg></svg>"));

    window.draw = () => draw(document);

    if (moment === "before") {
      cookedDecorators.unshift(draw);
    } else if (moment === "after") {
      api.decorateCookedElement(draw);
    }
  }, when);
}

/** Plays the placeholder component, which rewrites text nodes. */
function fillIn(page, from, to) {
  return codeOf(page).evaluate(
    (code, args) => {
      const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);

      while (walker.nextNode()) {
        walker.currentNode.data = walker.currentNode.data.replace(...args);
      }
    },
    [from, to]
  );
}

for (const when of ["before", "after", "later"]) {
  test(`a block that is taken over ${when} is not ours`, async (t) => {
    const page = await openTopic(t, []);

    await addGraphviz(page, when);
    await show(page, [
      `${DIAGRAM}${SCRIPT}\nSee line 2.\n\nAnd line 3.`,
      `[quote="a, post:1, topic:1"]${DIAGRAM}[/quote]`,
    ]);

    if (when === "later") {
      await pick(codeOf(page), 1);
      await page.evaluate(() => window.draw());
      await settle(page);
    }

    const diagrams = await page
      .locator("pre:has(> svg)")
      .evaluateAll((all) => all.map((pre) => pre.outerHTML));

    assert.equal(diagrams.length, 2);
    assert.doesNotMatch(diagrams.join(), /lines/);
    assert.equal(await page.locator(".lines-menu").count(), 0);

    const mention = page.locator("lines-mention");
    assert.deepEqual(await mention.allTextContents(), ["line 2"]);

    await mention.click();
    await page.locator(".lines-picked").waitFor();
    assert.deepEqual(await markedText(page), ["second();\n"]);
    assert.match(page.url(), /#p-101-code-2-L2-h/);
  });
}

test("a link does not depend on what a reader has filled in", async (t) => {
  const page = await openTopic(t, [fence("ssh =HOST=\nexit")]);
  const link = await copyLink(codeOf(page), 1);

  // Release 1.1.0 made this, from the text with the value in it.
  await show(page, [fence("ssh one.example\nexit")]);
  const oldLink = await copyLink(codeOf(page), 1);

  await show(page, [fence("ssh =HOST=\nexit")]);
  await fillIn(page, "=HOST=", "two.example");
  assert.equal(await copyLink(codeOf(page), 1), link);

  await fillIn(page, "two.example", "one.example");

  for (const path of [link, oldLink]) {
    await follow(page, path);
    await page.locator(".lines-menu").waitFor();

    assert.deepEqual(await markedText(page), ["ssh one.example\n"]);
    assert.doesNotMatch(
      await page.locator(".lines-menu").innerText(),
      /changed/
    );
    await page.locator(".lines-menu__clear").click();
  }
});
