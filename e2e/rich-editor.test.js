import assert from "node:assert/strict";
import { test } from "node:test";
import { blocksIn, openEditorPage, select, show } from "./support/authoring.js";
import { painted } from "./support/harness.js";

/** The numbers as they are laid out: no script in the page can read a counter. */
async function drawnNumbers(page) {
  const session = await page.context().newCDPSession(page);
  const { documents, strings } = await session.send(
    "DOMSnapshot.captureSnapshot",
    { computedStyles: [] }
  );
  const [{ nodes, layout }] = documents;
  const generated = new Set(nodes.pseudoType.index);

  return layout.nodeIndex
    .map((node, i) => ({
      node,
      text: strings[layout.text[i]],
      left: layout.bounds[i][0],
      top: layout.bounds[i][1],
    }))
    .filter(({ node, text }) => generated.has(node) && /^\d+$/.test(text));
}

async function numbers(page) {
  return (await drawnNumbers(page)).map(({ text }) => text).join(" ");
}

/** Types 日本 through an input method. */
async function compose(page) {
  const session = await page.context().newCDPSession(page);

  for (const text of ["n", "に", "にほ"]) {
    await session.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await painted(page);
  }
  await session.send("Input.insertText", { text: "日本" });
  await painted(page);
}

const code = "a\nb";

const CASES = [
  ["from 1", { code }, "1 2"],
  ["blank lines, a last one too", { code: "\na\n\n" }, "1 2 3 4"],
  ["from start", { code, info: "js start=999" }, "999 1000"],
  ["from 0", { code, info: "js start=0" }, "0 1"],
  [
    "the top start",
    { code, info: "c start=999999999" },
    "999999999 1000000000",
  ],
  ["lines=off", { code, info: "js lines=off" }, ""],
  ["min_lines", { code: "a" }, ""],
  ["lines=on", { code: "a", info: "js lines=on" }, "1"],
  ["a header that cooking drops", { code, info: "js:line-numbers=5" }, "1 2"],
  ["an excluded language", { code, info: "mermaid" }, ""],
  ["a partial quote", { code, quote: { full: null } }, ""],
  ["a full quote", { code, quote: { full: "true" } }, "1 2"],
  ["show_in_preview", { code }, "", { settings: { show_in_preview: false } }],
  ["the forum", { code }, "", { settings: { show_line_numbers: false } }],
  ["the reader", { code }, "", { preferences: { numbers: "hide" } }],
];

test("the rich editor's numbers", async (t) => {
  const page = await openEditorPage(t);

  for (const [name, block, expected, options] of CASES) {
    await t.test(name, async () => {
      await show(page, [block], options);
      assert.equal(await numbers(page), expected);
    });
  }
});

test("a number stands left of its line, under a line that wraps", async (t) => {
  const page = await openEditorPage(t);
  await show(page, [{ code: `${"word ".repeat(40)}\nb` }]);

  const [first, second] = await drawnNumbers(page);
  const line = await page.evaluate(() => {
    const { richEditor } = window;
    const { left, top } = richEditor.coordsAtPos(203, -1);
    return { left, top: top + scrollY };
  });

  assert.ok(second.top - first.top > 40, "the first line wraps");
  assert.ok(Math.abs(second.top - line.top) <= 1);
  assert.ok(second.left < line.left - 20);
});

test("the numbers are not spoken or selected", async (t) => {
  const page = await openEditorPage(t);
  await show(page, [{ code, info: "js start=7001" }]);

  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  assert.ok(!nodes.some(({ name }) => /700[12]/.test(name?.value)));

  await select(page, 1);
  await page.keyboard.press("ControlOrMeta+a");
  assert.equal(await page.evaluate(() => `${getSelection()}`.trim()), code);
});

test("editing and composing give what they give without numbers or marks", async (t) => {
  const page = await openEditorPage(t);
  const keys =
    "ArrowDown ArrowDown x Home Backspace Enter Enter ArrowUp y End Delete ArrowRight ArrowDown Home";

  async function edit(info, show_in_preview) {
    await show(page, [{ info, code: "one\n\n  two\nthree\nfour" }], {
      settings: { show_in_preview },
    });
    await select(page, 1);

    for (const key of keys.split(" ")) {
      await page.keyboard.press(key);
      await painted(page);
    }
    await compose(page);

    return page.evaluate(() => window.richEditor.state.toJSON());
  }

  for (const info of ["js", "js mark=1-2, ins=3-5, title=a.js"]) {
    const without = await edit(info, false);
    const [{ text }] = without.doc.content[0].content;

    assert.match(text, /\n日本/);
    assert.deepEqual(await edit(info, true), without);
    assert.equal((await drawnNumbers(page)).length, text.split("\n").length);
  }
});

test("notes name a foreign header and the limit", async (t) => {
  const page = await openEditorPage(t);
  await show(page, [
    { code, info: "js{1}" },
    { code: "\n".repeat(1998) },
    { code },
  ]);

  const notes = await page
    .locator(".ProseMirror pre")
    .evaluateAll((all) =>
      all.map((pre) => getComputedStyle(pre, "::after").content)
    );

  assert.match(notes[0], /open “Code block options”/);
  assert.match(notes[1], /up to 2000 lines/);
  assert.equal(notes[2], "none");
  assert.equal(await numbers(page), "1 2 1 2");
});

test("composing on a marked line that is blank gives the word once", async (t) => {
  const page = await openEditorPage(t);
  await show(page, [{ info: "js mark=2", code: "a\n\nb" }]);
  await select(page, 3);

  await compose(page);

  assert.deepEqual(await blocksIn(page), [["js mark=2", "a\n日本\nb"]]);
});

test("marks and the title show, with or without numbers", async (t) => {
  const page = await openEditorPage(t);

  for (const lines of ["on", "off"]) {
    const info = `js lines=${lines}, start=7, mark=7, ins=9, del=10, title=a%20%3Cb%3E`;
    await show(page, [{ info, code: "a\nb\n\nd" }]);

    const drawn = await page.locator(".ProseMirror pre").evaluate((pre) => ({
      title: getComputedStyle(pre, "::before").content,
      gutter: [
        getComputedStyle(pre.firstChild, "::before"),
        ...[...pre.querySelectorAll(".code-lines-editor__break")].map((end) =>
          getComputedStyle(end, "::after")
        ),
      ].map(({ content, boxShadow }) => [content[1], boxShadow]),
    }));

    assert.equal(drawn.title, '"a <b>"');
    assert.deepEqual(
      drawn.gutter.map(([sign]) => sign),
      ["›", '"', "+", "−"]
    );
    assert.equal(new Set(drawn.gutter.map(([, bar]) => bar)).size, 4);
    assert.equal(await numbers(page), lines === "on" ? "7 8 9 10" : "");
  }
});

// In the code, `[` and `]` enclose the selection. Capitals are the marked lines.
const EDITS = [
  ["a new line above", "a[]\nB\nc", ["Enter"], "3"],
  ["Enter before the text", "a\n[]B\nc", ["Enter"], "3"],
  ["Enter after the text", "a\nB[]\nc", ["Enter"], "2"],
  ["Enter inside the text", "a\nB[]B\nc", ["Enter"], "2"],
  ["Enter at the block's start", "[]A\nB", ["Enter"], "2-3"],
  ["a new line inside a range", "A[]\nB\nc", ["Enter"], "1;3"],
  ["a line above removed", "[a\n]b\nC", ["Backspace"], "2"],
  ["a blank line above removed", "a\n\n[]C", ["Backspace"], "2"],
  ["joined to the line above", "a\n[]B\nc", ["Backspace"], "1"],
  ["removed with its end", "a\n[B\n]c", ["Backspace"], undefined],
  ["removed with the end before", "a[\nB]\nc", ["Backspace"], undefined],
  ["the last line removed", "A\nb[\nC]", ["Backspace"], "1"],
  ["written anew", "a\n[BB]\nc", ["x"], "2"],
  ["emptied", "a\nB[]\nc", ["Backspace"], "2"],
  ["emptied, then Enter", "a\nB[]\nc", ["Backspace", "Enter"], "2"],
  ["emptied, then removed", "a\nB[]\nc", ["Backspace", "Backspace"], undefined],
  ["all replaced", "[A\nB\nC]", ["x"], undefined],
];

test("marks stay with their lines, and Undo brings both back", async (t) => {
  const page = await openEditorPage(t);

  for (const [name, written, keys, expected] of EDITS) {
    await t.test(name, async () => {
      const text = written.replace(/[[\]]/g, "");
      const marks = text
        .split("\n")
        .flatMap((line, index) => (/[A-Z]/.test(line) ? index + 1 : []));
      const info = `js mark=${marks.join(";")}, other=1`;

      await show(page, [{ info, code: text }]);
      await select(page, written.indexOf("[") + 1, written.indexOf("]"));
      for (const key of keys) {
        await page.keyboard.press(key);
        await painted(page);
      }

      const [[header]] = await blocksIn(page);
      assert.equal(/mark=([^,]+)/.exec(header)?.[1], expected);
      assert.match(header, /^js .*other=1/);

      for (let step = 0; step < keys.length; step++) {
        await page.keyboard.press("ControlOrMeta+z");
      }
      assert.deepEqual(await blocksIn(page), [[info, text]]);
    });
  }
});

test("each part of a block that is split keeps its own marks", async (t) => {
  const page = await openEditorPage(t);
  await show(page, [{ info: "js start=5, ins=5, del=7", code: "a\nb\nc" }]);

  await page.evaluate(() => {
    const { state, dispatch } = window.richEditor;
    dispatch(state.tr.split(4));
  });

  assert.deepEqual(await blocksIn(page), [
    ["js start=5, ins=5", "a\nb"],
    ["js start=5, del=6", "\nc"],
  ]);
});

test("a block that swallows the next takes none of its options", async (t) => {
  const page = await openEditorPage(t);
  await show(page, [{ code }, { info: "py mark=2", code }]);

  await page.evaluate(() => {
    const { state, dispatch } = window.richEditor;
    dispatch(state.tr.delete(1, 7));
  });

  assert.deepEqual(await blocksIn(page), [["js", "\nb"]]);
});

test("choosing a language keeps the options", async (t) => {
  const page = await openEditorPage(t);

  // What the menu writes in 3.5, or in the last row today, and what is saved.
  for (const [info, params, expected] of [
    ["js mark=1, other=x", "ruby", "ruby mark=1, other=x"],
    ["js mark=1", "", "auto mark=1"],
    ["js", "ruby", "ruby"],
    ["js mark=1", "ruby mark=1", "ruby mark=1"],
  ]) {
    await show(page, [{ info, code }]);
    await page.evaluate(
      (attrs) => {
        const { state, dispatch } = window.richEditor;
        dispatch(state.tr.setNodeMarkup(0, null, attrs));
      },
      { params }
    );
    assert.deepEqual(await blocksIn(page), [[expected, code]]);

    await page.locator(".ProseMirror").press("ControlOrMeta+z");
    assert.deepEqual(await blocksIn(page), [[info, code]]);
  }
});

test("a paste converts its own headers, as a step that Undo takes back", async (t) => {
  const page = await openEditorPage(t);
  const headers = async () => (await blocksIn(page)).map(([info]) => info);
  const pasted = ["{.js .numberLines}", "py", "js{1}"];

  await show(page, [{ info: "c{2}", code }, {}]);
  await select(page, 6);
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    JSON.stringify(pasted.map((info) => ({ info, code })))
  );
  await page.keyboard.press("ControlOrMeta+v");
  assert.deepEqual(await headers(), ["c{2}", "js lines=on", "py", "js mark=1"]);

  await page.keyboard.press("ControlOrMeta+z");
  assert.deepEqual(await headers(), ["c{2}", ...pasted]);
  await page.keyboard.press("ControlOrMeta+z");
  assert.deepEqual(await headers(), ["c{2}"]);
  await page.keyboard.press("ControlOrMeta+y");
  assert.deepEqual(await headers(), ["c{2}", ...pasted]);
});

test("opening a post, and typing within its lines, changes no header", async (t) => {
  const page = await openEditorPage(t);

  for (const info of [
    "js{1}",
    "js mark=2;1,start=1",
    "js mark=9",
    "js mark=1-99",
    "js mark=1 start=10",
    " ai,mark=1",
  ]) {
    await show(page, [{ info, code }]);
    await select(page, 2);
    await page.keyboard.press("x");

    assert.deepEqual(await blocksIn(page), [[info, "ax\nb"]]);
  }
});
