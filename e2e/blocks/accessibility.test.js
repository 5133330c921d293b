import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  CODE,
  inMode,
  lines,
  LONG_LINE,
  MODES,
  show,
} from "../support/blocks.js";
import {
  launchChromium,
  reachPlayground,
  TIMEOUT,
} from "../support/browser.js";
import { openPage, visit } from "../support/harness.js";

/** The text that Chromium gives screen readers for the block. */
async function spokenText(page) {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send("Runtime.evaluate", {
    expression: `document.querySelector("${CODE}")`,
  });
  const { node } = await session.send("DOM.describeNode", result);
  const { nodes } = await session.send("Accessibility.getFullAXTree");

  const byId = new Map(nodes.map((each) => [each.nodeId, each]));
  const read = ({ role, name, childIds = [] }) =>
    role?.value === "StaticText"
      ? name.value
      : childIds.map((id) => read(byId.get(id) ?? {})).join("");

  return read(
    nodes.find((each) => each.backendDOMNodeId === node.backendNodeId)
  );
}

/** Tabs through the post, and counts the stops in its code. */
async function tabStops(page) {
  let stops = 0;
  await page.locator(".post-number").focus();

  while (!(await page.locator(".post-controls :focus").count())) {
    await page.keyboard.press("Tab");
    stops += await page.locator(`${CODE}:focus-within`).count();
  }
  return stops;
}

test("screen readers get the code, all of it, and no number", async (t) => {
  // As when one is running. Otherwise the tree leaves out skipped groups.
  const browser = await launchChromium({
    args: ["--force-renderer-accessibility"],
  });
  t.after(() => browser.close());

  const playground = await reachPlayground();
  t.after(() => playground.close());

  const page = await browser.newPage();
  page.setDefaultTimeout(TIMEOUT);
  await visit(page, playground.url);

  for (const [text, fence] of [
    ["a\nb"],
    ["a\nb\nc", { mark: 1, ins: 2, del: 3 }],
    [lines(300, () => "a")],
  ]) {
    for (const mode of MODES) {
      await show(page, block(text, fence), inMode(mode));
      assert.equal((await spokenText(page)).trim(), text);
    }
  }
});

test("only a block that scrolls takes a tab stop", async (t) => {
  const page = await openPage(t);

  for (const [name, text, mode, stops] of [
    ["one that fits", "a\nb", "scroll", 0],
    ["one that ends in an emoji", "a\n👩‍💻", "scroll", 0],
    ["a wrapped one", `a\n${LONG_LINE}`, "wrap", 0],
    ["a wide one", `a\n${LONG_LINE}`, "scroll", 1],
    ["a tall one", lines(100), "wrap", 1],
  ]) {
    await show(page, block(text), inMode(mode));
    assert.equal(await tabStops(page), stops, name);
  }
});

test("the arrow keys scroll a focused block, which shows its focus", async (t) => {
  const page = await openPage(t);

  await show(page, block(lines(100, () => LONG_LINE)));
  await page.keyboard.press("Tab");
  await page.locator(CODE).focus();
  const code = await page.locator(`${CODE}:focus-visible`).elementHandle();

  await page.keyboard.press("ArrowRight");
  await page.waitForFunction(({ scrollLeft }) => scrollLeft > 0, code);

  await page.keyboard.press("ArrowDown");
  await page.waitForFunction(({ scrollTop }) => scrollTop > 0, code);

  assert.notEqual(
    await code.evaluate((element) => getComputedStyle(element).outlineStyle),
    "none"
  );
});
