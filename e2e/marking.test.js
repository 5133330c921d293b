import assert from "node:assert/strict";
import { test } from "node:test";
import { blocksIn, openEditorPage, select, show } from "./support/authoring.js";
import { painted } from "./support/harness.js";

const CODE = "a();\nb();\nc();\nd();";
const fence = (info, code = CODE) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

/** Each opens blocks that are alike but for their headers, the caret in the last. */
const EDITORS = {
  "the Markdown editor": {
    root: ".d-editor-preview",
    field: "textarea.d-editor-input",

    async open(page, headers) {
      await page.evaluate(() => window.playground.clear());
      await page
        .locator(this.field)
        .fill(headers.map((h) => fence(h)).join(""));
      await page.keyboard.press("ArrowUp");
      await painted(page);
    },

    /** Core draws the preview anew when a onebox or an upload is ready. */
    async redraw(page) {
      const old = await page
        .locator(`${this.root} pre`)
        .first()
        .elementHandle();

      await page.evaluate(() =>
        window.playground.clear({ settings: { scroll_shadows: false } })
      );
      await page.waitForFunction((pre) => !pre.isConnected, old);
    },

    async headers(page) {
      await painted(page);
      const draft = await page.locator(this.field).inputValue();
      const headers = [...draft.matchAll(/```(.*)\na/g)].map(([, h]) => h);

      assert.equal(draft, headers.map((h) => fence(h)).join(""));
      return headers;
    },
  },

  "the rich editor": {
    root: ".ProseMirror",
    field: ".ProseMirror",

    async open(page, headers) {
      await show(
        page,
        headers.map((info) => ({ info, code: CODE }))
      );
      await select(page, headers.length * (CODE.length + 2) - 1);
    },

    /** Core adds its language menu late, to a block that the editor opened with. */
    async redraw(page) {
      const old = await page
        .locator(`${this.root} pre`)
        .first()
        .elementHandle();

      await old.evaluate((pre) => pre.append(document.createElement("select")));
      await page.waitForFunction((pre) => !pre.isConnected, old);
    },

    async headers(page) {
      const blocks = await blocksIn(page);

      blocks.forEach(([, code]) => assert.equal(code, CODE));
      return blocks.map(([info]) => info);
    },
  },
};

/** Clicks a number of the last block, whose lines are of one height. */
async function clickNumber(page, root, index, modifiers) {
  const code = page.locator(`${root} pre > code`).last();
  const { height } = await code.boundingBox();
  const y = 12 + ((height - 24) / 4) * (index + 0.5);

  await code.click({ position: { x: 12, y }, modifiers });
}

function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

async function openForm(page) {
  await press(page, "Code block options");
  return page.getByRole("form", { name: "Code block options" });
}

/** Reads core's alert, and closes it. */
async function alerted(page) {
  const dialog = page.locator("dialog.dialog-body");
  const message = await dialog.innerText();

  await page.keyboard.press("Escape");
  await dialog.waitFor({ state: "detached" });
  return message;
}

const CLICKS = [
  ["js", [1], "Mark", "js mark=2"],
  ["js start=10, other=1", [1, 2], "Added", "js start=10, ins=11-12, other=1"],
  ["js mark=1-4", [3, 2], "Removed", "js mark=1-2, del=3-4"],
  ["js mark=1-3", [1], "Clear marks", "js mark=1;3"],
  ["js ins=1", [0], "Clear marks", "js"],
  ["", [0], "Mark", "auto mark=1"],
  ['{.js startFrom="10"}', [1], "Mark", "js start=10, mark=11"],
];

for (const [name, editor] of Object.entries(EDITORS)) {
  const focused = (page) => page.locator(`${editor.field}:focus`).waitFor();

  test(`${name}: each button of the menu has its icon`, async (t) => {
    const page = await openEditorPage(t);

    await editor.open(page, ["js mark=1"]);
    await clickNumber(page, editor.root, 0);
    await clickNumber(page, editor.root, 1, ["Shift"]);
    await page.locator(".lines-menu").waitFor();

    assert.deepEqual(
      await page
        .locator(".lines-menu use")
        .evaluateAll((icons) => icons.map((icon) => icon.getBBox().width > 0)),
      Array(6).fill(true)
    );
  });

  test(`${name}: the menu offers only what would change something`, async (t) => {
    const page = await openEditorPage(t);

    for (const [info, from, to, offered] of [
      ["js", 0, 1, "Mark, Added, Removed"],
      ["js mark=1;4", 1, 2, "Mark, Added, Removed"],
      ["js mark=2;1", 0, 1, "Added, Removed, Clear marks"],
      ["js start=0, del=0-1", 0, 1, "Mark, Added, Clear marks"],
      ["js start=9, ins=10", 0, 1, "Mark, Added, Removed, Clear marks"],
    ]) {
      await editor.open(page, [info]);
      await clickNumber(page, editor.root, from);
      await clickNumber(page, editor.root, to, ["Shift"]);
      await painted(page);

      const labels = page.locator(".lines-menu .d-button-label");
      assert.equal(
        (await labels.allInnerTexts()).join(", "),
        `${offered}, Title…`,
        info
      );
      await page.keyboard.press("Escape");
    }
  });

  test(`${name}: the menu leads to the title of its block, wherever the caret is`, async (t) => {
    const page = await openEditorPage(t);
    const form = page.getByRole("form", { name: "Code block options" });

    await editor.open(page, ["js mark=1", "js"]);
    await page
      .locator(`${editor.root} pre > code`)
      .first()
      .click({ position: { x: 12, y: 20 } });
    await press(page, "Title…");

    await form.getByRole("heading", { name: "Code block options" }).waitFor();
    assert.equal(await page.locator(".lines-menu").count(), 0);

    await editor.redraw(page);
    await form.getByLabel("Title").fill("a.js");
    await press(page, "Apply");
    await focused(page);

    assert.deepEqual(await editor.headers(page), [
      "js mark=1, title=a.js",
      "js",
    ]);
  });

  test(`${name}: a click marks lines, and Undo takes it back`, async (t) => {
    const page = await openEditorPage(t);

    for (const [info, [from, to], button, expected] of CLICKS) {
      await editor.open(page, ["js", info]);
      await clickNumber(page, editor.root, from);
      if (to !== undefined) {
        await clickNumber(page, editor.root, to, ["Shift"]);
      }
      await press(page, button);
      assert.deepEqual(await editor.headers(page), ["js", expected]);

      await focused(page);
      await page.keyboard.press("ControlOrMeta+z");
      assert.deepEqual(await editor.headers(page), ["js", info]);
    }
  });

  test(`${name}: typing goes on at the caret after marking`, async (t) => {
    const page = await openEditorPage(t);
    await editor.open(page, ["js"]);
    if (editor.root !== editor.field) {
      await page.keyboard.press("ArrowLeft");
    }

    await clickNumber(page, editor.root, 0);
    await press(page, "Mark");
    assert.deepEqual(await editor.headers(page), ["js mark=1"]);
    await page.keyboard.type("!");

    await page.locator(`${editor.root} code`, { hasText: "d();!" }).waitFor();
  });

  test(`${name}: the form shows the options, and changes them in one step`, async (t) => {
    const page = await openEditorPage(t);
    const info = "js lines=off, start=5, mark=6, title=a%20b, other=1";
    await editor.open(page, ["js", info]);

    const form = await openForm(page);
    await form.waitFor();
    assert.deepEqual(
      await form
        .locator("input, select")
        .evaluateAll((all) => all.map(({ value }) => value)),
      ["a b", "5", "hide", "default"]
    );

    await form.getByLabel("Line numbers").selectOption("Forum default");
    await form.getByLabel("Long lines").selectOption("Wrap");
    await form.getByLabel("Title").fill(" café, x=1 ");
    await form.getByLabel("First line number").fill("0");
    await page.keyboard.press("Enter");
    await form.waitFor({ state: "detached" });

    assert.deepEqual(await editor.headers(page), [
      "js",
      "js start=0, mark=1, overflow=wrap, title=caf%C3%A9%2C%20x%3D1, other=1",
    ]);

    await focused(page);
    await page.keyboard.press("ControlOrMeta+z");
    assert.deepEqual(await editor.headers(page), ["js", info]);
  });

  test(`${name}: a bad value gets a message beside its field`, async (t) => {
    const page = await openEditorPage(t);
    await editor.open(page, ["js"]);
    const form = await openForm(page);

    for (const [field, value, message] of [
      ["start", "ten", /whole number/],
      ["start", "-1", /whole number/],
      ["start", "1234567890", /whole number/],
      ["title", "a\u202eb", /cannot be shown/],
      ["title", "é".repeat(200), /too long/],
    ]) {
      const input = form.locator(`[data-name=${field}] input`);

      await input.fill(value);
      await press(page, "Apply");
      await painted(page);
      assert.match(
        await form.locator(`[data-name=${field}]`).innerText(),
        message
      );
      await input.fill("");
    }

    assert.deepEqual(await editor.headers(page), ["js"]);
  });

  test(`${name}: Apply converts a foreign header, and leaves any other as written`, async (t) => {
    const page = await openEditorPage(t);

    for (const [info, expected] of [
      ["js{1}", "js mark=1"],
      ["js mark=2;1,start=1", "js mark=2;1,start=1"],
      ["", ""],
    ]) {
      await editor.open(page, [info]);
      await openForm(page);
      await press(page, "Apply");
      await focused(page);

      assert.deepEqual(await editor.headers(page), [expected]);
    }
  });

  test(`${name}: a header that is not ours to change says so`, async (t) => {
    const page = await openEditorPage(t);

    for (const info of ["mermaid", "{note}"]) {
      await editor.open(page, [info]);

      await openForm(page);
      assert.match(await alerted(page), /cannot be changed/);
      assert.deepEqual(await editor.headers(page), [info]);
    }
  });
}

test("the form finds the fence around the caret, wherever it stands", async (t) => {
  const page = await openEditorPage(t);
  const textarea = page.locator("textarea.d-editor-input");

  // `|` is the caret, and `%` where the options go. With no `%` there is no fence.
  for (const written of [
    "|```js%\na\n```",
    "text\n```js%\na\n```|\ntext",
    "> - ~~~js%\n>   a|\n>   ~~~",
    "````md%\n```js\na|\n```\n````",
    "```js%\nnever closed|",
    "```js\na\n```\n|",
    "text|\n```js\na\n```",
    "    indented|",
    "[code]\na|\n[/code]",
  ]) {
    const draft = written.replace(/[|%]/g, "");
    await textarea.fill(draft);
    await textarea.evaluate(
      (field, caret) => field.setSelectionRange(caret, caret),
      written.replace("%", "").indexOf("|")
    );

    if (written.includes("%")) {
      await (await openForm(page)).getByLabel("Title").fill("t");
      await press(page, "Apply");
      await painted(page);
    } else {
      await openForm(page);
      assert.match(await alerted(page), /code block first/);
    }

    assert.equal(
      await textarea.evaluate(({ value, selectionStart }) =>
        [value.slice(0, selectionStart), value.slice(selectionStart)].join("|")
      ),
      written.replace("%", " title=t")
    );
  }
});

test("the rich editor: lines can be marked by keyboard alone", async (t) => {
  const page = await openEditorPage(t);
  await show(page, [{ code: CODE }]);
  await select(page, 7);

  const form = await openForm(page);
  await form.getByRole("button", { name: "Mark lines…" }).press("Enter");
  await page.locator(".lines-menu:focus-within").waitFor();
  await page.keyboard.press("Shift+ArrowDown");
  await page.getByRole("button", { name: "Added" }).press("Enter");

  assert.deepEqual(await blocksIn(page), [["js ins=2-3", CODE]]);
});

test("the rich editor: a click finds its line under one that wraps, and an edit ends the pick", async (t) => {
  const page = await openEditorPage(t);
  await show(page, [{ code: `${"word ".repeat(40)}\nb\nc` }]);
  const picked = page.locator(".code-lines-editor__text.--picked");
  const code = page.locator(".ProseMirror code");
  const { height } = await code.boundingBox();

  await code.click({ position: { x: 12, y: 40 } });
  assert.match(await picked.innerText(), /^word/);
  await code.click({ position: { x: 12, y: height - 40 } });
  await page.locator(".lines-menu").waitFor();
  assert.equal(await picked.innerText(), "b");

  await select(page, 1);
  await page.keyboard.press("Enter");
  await page.locator(".lines-menu").waitFor({ state: "detached" });
  assert.equal(await picked.count(), 0);
});

for (const when of ["during", "after"]) {
  test(`the rich editor: a pick outlasts a redraw ${when} the click`, async (t) => {
    const page = await openEditorPage(t);
    await show(page, [{ code: CODE }]);

    const redraw = () => EDITORS["the rich editor"].redraw(page);

    await page
      .locator(".ProseMirror code")
      .hover({ position: { x: 12, y: 40 } });
    await page.mouse.down();

    if (when === "during") {
      await redraw();
      await page.mouse.up();
    } else {
      await page.mouse.up();
      await redraw();
    }
    await painted(page);
    await painted(page);

    assert.equal(await page.locator(".lines-menu").count(), 1);
    await page.locator(".lines-menu__ins").click();
    assert.deepEqual(await blocksIn(page), [["js ins=2", CODE]]);
  });
}
