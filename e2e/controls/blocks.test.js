import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  codeOf,
  hasFocus,
  LONG,
  openPost,
  PHONE,
  settle,
} from "../readers/reader.js";
import { render, renderMarkdown } from "../support/harness.js";
import { isUncovered, linesHiddenBy } from "./controls.js";

const TABLET = { ...PHONE, viewport: { width: 900, height: 700 } };

for (const [name, options] of [
  ["a phone", PHONE],
  ["a tablet", TABLET],
]) {
  test(`on ${name} the wrap button is whole, and off the code`, async (t) => {
    const page = await openPost(t, "", options);
    const button = page.locator(".lines-wrap-cmd");
    const wide = (header) => block(2, { header, tail: LONG });

    for (const markdown of [
      wide("text"),
      wide("text overflow=wrap"),
      wide("text title=a.txt"),
      block(2) + wide("text"),
      // Core gives this one no buttons.
      wide("text").replaceAll("\n", "\n> "),
    ]) {
      await renderMarkdown(page, markdown);
      await button.waitFor();

      assert.deepEqual(await linesHiddenBy(button), [], markdown);
      assert.ok(await isUncovered(button), markdown);
    }

    // A finger need not hit what is drawn.
    const { x, y, width, height } = await button.boundingBox();
    await page.touchscreen.tap(x + width / 2, y + height + 6);
    await page.locator("article pre.lines-wrap").waitFor();
  });
}

test("a feature's own button comes, changes and goes as it asks", async (t) => {
  const page = await openPost(t, block(3));
  const button = page.getByRole("button", { name: "Sample" });
  const setState = (state) =>
    codeOf(page).evaluate((code, given) => {
      window.state = given;
      window.playground.lookup("code-lines-buttons").update(code);
    }, state);

  await page.evaluate(() =>
    window.playground.lookup("code-lines-buttons").register({
      className: "sample-cmd",
      icon: "<svg class='d-icon'></svg>",
      kind: "head",
      stateOf: () => window.state,
      press: () => (window.state.pressed = true),
    })
  );
  await setState({ label: "Sample", pressed: false });
  await button.waitFor();

  await page.locator(".lines-pick-cmd").focus();
  await page.keyboard.press("Shift+Tab");
  assert.ok(await hasFocus(button));

  await page.keyboard.press("Enter");
  assert.equal(await button.getAttribute("aria-pressed"), "true");

  await setState(undefined);
  await button.waitFor({ state: "detached" });
});

test("a caption has the colours of its block's code theme", async (t) => {
  const page = await openPost(t, block(2, { header: "js title=a.js" }));
  const hasColours = (colours) =>
    page.waitForFunction((expected) => {
      const pre = document.querySelector("article pre");
      const { color, backgroundColor } = getComputedStyle(pre, "::before");

      return `${color} on ${backgroundColor}` === expected;
    }, colours);

  const ofPalette = await page.locator("article pre").evaluate((pre) => {
    const { color, backgroundColor } = getComputedStyle(pre, "::before");
    return `${color} on ${backgroundColor}`;
  });
  const theme = await page.addStyleTag({
    content: ".hljs { color: #abb2bf; background: #282c34 }",
  });
  await hasColours("rgb(171, 178, 191) on rgb(40, 44, 52)");

  await renderMarkdown(page, block(1, { header: "js title=b.js" }));
  await hasColours("rgb(171, 178, 191) on rgb(40, 44, 52)");

  await theme.evaluate((style) => style.remove());
  await hasColours(ofPalette);
});

test("only an admin is told that another component numbered a post's code", async (t) => {
  const page = await openPost(t, "");
  const ours = "<pre><code>a\nb\n</code></pre>";
  const theirs =
    '<pre class="lines-decorator"><code class="lines-decorator"><span class="lines-line">a</span></code></pre>';

  for (const [admin, cooked, count] of [
    [false, theirs, 0],
    [true, ours, 0],
    [true, theirs + theirs, 1],
  ]) {
    await page.evaluate((value) => {
      window.playground.lookup("current-user").admin = value;
    }, admin);
    await render(page, cooked);
    await settle(page);

    assert.equal(
      await page.locator("[data-lines-note^='Another component']").count(),
      count
    );
  }
});
