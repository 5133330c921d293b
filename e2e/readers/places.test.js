import assert from "node:assert/strict";
import { test } from "node:test";
import { openPage, readClipboard, render } from "../support/harness.js";
import {
  assertPick,
  block,
  codeOf,
  hasFocus,
  menuInSight,
  menuItem,
  menuSays,
  numberAt,
  openPost,
  pick,
  picked,
  scrollTo,
  settle,
} from "./reader.js";

const CODE = '<pre><code class="lang-plaintext">one\ntwo\nthree\n</code></pre>';

test("a spoiler's numbers pick once it is revealed, and it stays revealed", async (t) => {
  const page = await openPage(t);
  await render(page, `<div class="spoiled spoiler-blurred">${CODE}</div>`);

  const code = codeOf(page);
  const blurred = () => page.locator(".spoiler-blurred").count();

  // Core blurs a spoiler again at any click that nothing else has claimed.
  await page.locator(".spoiled").evaluate((spoiler) =>
    spoiler.addEventListener("click", ({ defaultPrevented }) => {
      if (!defaultPrevented) {
        spoiler.classList.toggle("spoiler-blurred");
      }
    })
  );
  assert.equal(await page.locator(".lines-pick-cmd:visible").count(), 0);

  await pick(code, 2);
  await assertPick(page, []);
  assert.equal(await blurred(), 0);

  await pick(code, 2);
  await menuItem(page, "Copy lines").click();
  await assertPick(page, [2], "p-101-code-1-L2");
  assert.equal(await blurred(), 0);

  // A drag that ends on the code is a click there.
  const [x, y] = await numberAt(code, 3);
  await page.mouse.move(...(await numberAt(code, 2)));
  await page.mouse.down();
  await page.mouse.move(x + 100, y);
  await page.mouse.up();
  await assertPick(page, [2, 3], "p-101-code-1-L2-L3");
  assert.equal(await blurred(), 0);

  await page.mouse.click(x + 100, y);
  assert.equal(await blurred(), 1);
});

test("lines can be copied from a footnote's popup, and the pick goes with it", async (t) => {
  const page = await openPage(t);
  await render(
    page,
    `<p>A note.</p><ol class="footnotes-list"><li>${CODE}</li></ol>`
  );

  // Core hides the footnote, and shows a copy of its HTML in a tooltip.
  await page.locator(".footnotes-list").evaluate((list) => {
    const content = document.createElement("div");

    content.innerHTML = list.firstChild.innerHTML;
    list.hidden = true;
    list.parentElement.classList.add("inline-footnotes");
    return void window.playground
      .lookup("tooltip")
      .show(list.previousSibling, { content });
  });
  await settle(page);
  assert.equal(await page.locator(".lines-pick-cmd:visible").count(), 0);

  await pick(page.getByRole("tooltip").locator("code"), 2, 3);
  await menuInSight(page);
  await menuItem(page, "Copy lines").click();
  await menuSays(page, "Lines copied");
  assert.equal(await readClipboard(page), "two\nthree");

  await page.locator(".more-topics").click({ position: { x: 2, y: 2 } });
  await page.waitForFunction(
    () => !window.playground.lookup("code-lines-pick").current
  );
});

test("an author's surface has its own buttons, and leaves the address and the caret", async (t) => {
  const page = await openPost(t, "");
  const editor = page.locator(".d-editor-input");
  const code = page.locator(".d-editor-preview pre > code");

  await page.evaluate(() => {
    const picker = window.playground.lookup("code-lines-pick");
    const run = () =>
      (window.ran = [picker.current.anchor, picker.current.head]);

    picker.offer({
      ...picker.surface,
      blocks: ".d-editor-preview pre > code",
      actions: () => [{ name: "test", icon: "copy", label: "pick.start", run }],
    });
  });
  await editor.fill(`ac${block(4)}`);
  await editor.evaluate((field) => field.setSelectionRange(1, 1));
  await scrollTo(code, 300);

  await pick(code, 2);
  await page.keyboard.press("Shift+ArrowDown");
  await assertPick(page, [2, 3]);
  assert.equal(await page.locator(".lines-menu .d-button-label").count(), 1);

  await page.locator(".lines-menu__test").click();
  assert.deepEqual(await page.evaluate(() => window.ran), [1, 2]);

  await page.keyboard.press("b");
  await settle(page);
  assert.deepEqual(await picked(page), []);
  assert.ok(await hasFocus(editor));
  assert.equal(await editor.inputValue(), `abc${block(4)}`);
});
