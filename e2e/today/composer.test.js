import assert from "node:assert/strict";
import { test } from "node:test";
import {
  blocksIn,
  openEditorPage,
  select,
  show,
} from "../support/authoring.js";

async function giveTitle(page, title) {
  const form = page.getByRole("form", { name: "Code block options" });

  await page.getByRole("button", { name: "Code block options" }).click();
  await form.or(page.locator(".dialog-body")).waitFor();
  assert.deepEqual(await page.locator(".dialog-body").allInnerTexts(), []);

  await form.locator("[data-name=title] input").fill(title);
  await form.locator("[type=submit]").click();
  await form.waitFor({ state: "detached" });
}

for (const [name, path, toolbarsInEditor] of [
  ["redesigned", "/", 0],
  ["classic", "/?composer=classic", 1],
]) {
  test(`the ${name} composer's form changes the block at the caret, in both editors`, async (t) => {
    const page = await openEditorPage(t, { path });
    const field = page.locator("textarea.d-editor-input");

    assert.equal(
      await page.locator(".d-editor .d-editor-button-bar").count(),
      toolbarsInEditor
    );

    await field.fill("```js\na();\n```");
    await field.press("ArrowUp");
    await giveTitle(page, "a.js");
    assert.equal(await field.inputValue(), "```js title=a.js\na();\n```");

    await show(page, [{ code: "b();" }]);
    await select(page, 2);
    await giveTitle(page, "b.js");
    assert.deepEqual(await blocksIn(page), [["js title=b.js", "b();"]]);
  });
}
