import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "yaml";
import { isUncovered, linesHiddenBy } from "../controls/controls.js";
import { fence, LAPTOP, PHONE, scrollTo, settle } from "../readers/reader.js";
import { edit, generated, show } from "../references/forum.js";
import {
  blockOf,
  FIXED,
  linesWith,
  openTopic,
  ORIGINAL,
  python,
  toggle,
} from "./topic.js";

const buttonOf = (pre) => pre.locator(".lines-compare-cmd");
const calls = (count) =>
  Array.from({ length: count }, (_, at) => `call(${at});`).join("\n");

async function wordsOn(pre) {
  return JSON.parse(await generated(buttonOf(pre), "::after"));
}

/** The text of each removed line, as the stylesheet draws it. */
function drawnRemovals(pre) {
  return pre
    .locator(".lines-removed")
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.children].map((part) => part.dataset.text).join("")
      )
    );
}

test("a block says what changed, and since where", async (t) => {
  const page = await openTopic(t, []);
  const shorter = ORIGINAL.replace('    print("reading", path)\n', "");

  for (const [posts, words] of [
    [[python(ORIGINAL), python(FIXED)], "3 lines changed since post 1"],
    [[python(ORIGINAL), python(shorter)], "1 line removed since post 1"],
    [
      ["Hm.", python(ORIGINAL) + python(FIXED)],
      "3 lines changed since block 1",
    ],
    [
      [fence(calls(90)), fence(calls(90).replace("(80)", "(-80)"))],
      "1 line changed since post 1",
    ],
  ]) {
    await show(page, posts);
    assert.equal(await wordsOn(blockOf(page, 2)), words);
    assert.ok(await isUncovered(buttonOf(blockOf(page, 2))), words);
  }
});

for (const [name, options] of [
  ["a phone", PHONE],
  ["a laptop", LAPTOP],
]) {
  test(`on ${name} the words show at rest, hide no code and move nothing`, async (t) => {
    const page = await openTopic(t, [], options);
    const pre = blockOf(page, 2);
    const placeOfLines = () =>
      pre.evaluate((element) => {
        const post = element.closest("article").getBoundingClientRect();
        const { x, y } = element.querySelector("code").getBoundingClientRect();

        return [x - post.x, y - post.y, post.height].map(Math.round);
      });

    for (const header of ["", "title=reports/totals.py", "overflow=wrap"]) {
      const posts = [python(ORIGINAL), python(FIXED, header)];

      await show(page, posts, { settings: { show_changes: false } });
      const without = await placeOfLines();

      await show(page, posts);
      await scrollTo(pre, 200);
      await buttonOf(pre).waitFor();

      assert.deepEqual(await placeOfLines(), without, header);
      assert.deepEqual(await linesHiddenBy(buttonOf(pre)), [], header);
      assert.ok(await isUncovered(buttonOf(pre)), header);
      assert.equal(
        await buttonOf(pre).evaluate((it) => getComputedStyle(it).opacity),
        "1"
      );
      assert.equal(await pre.textContent(), `${FIXED}\n`);
    }
  });
}

test("at 320 px German and Russian fit beside the other buttons", async (t) => {
  const page = await openTopic(t, [python(ORIGINAL), python(FIXED)], PHONE);
  const pre = blockOf(page, 2);

  await scrollTo(pre, 200);
  await buttonOf(pre).waitFor();
  const wrap = await pre.locator(".lines-wrap-cmd").boundingBox();

  for (const locale of ["de", "ru"]) {
    const file = new URL(`../../locales/${locale}.yml`, import.meta.url);
    const { changes } = parse(readFileSync(file, "utf8"))[locale];
    const texts = [changes.lines_changed, changes.lines_removed]
      .flatMap(Object.values)
      .flatMap(Object.values);

    for (const text of [...texts, changes.outdated.summary]) {
      const [whole, drawn] = await buttonOf(pre).evaluate(
        (button, words) => {
          button.ariaLabel = words;
          return ["none", ""].map((maxWidth) => {
            button.style.maxWidth = maxWidth;
            return button.getBoundingClientRect().right;
          });
        },
        text.replace(/%\{\w+\}/g, "12")
      );

      assert.equal(drawn, whole, text);
      assert.ok(drawn <= wrap.x, text);
    }
  }
});

test("an original that was edited later gives no bars, and credits nobody", async (t) => {
  const page = await openTopic(t, [
    {
      raw: python(ORIGINAL),
      version: 2,
      created_at: "2026-01-01T10:00Z",
      updated_at: "2026-01-01T12:00Z",
    },
    { raw: python(FIXED), created_at: "2026-01-01T11:00Z" },
  ]);
  const pre = blockOf(page, 2);

  assert.equal(await wordsOn(pre), "Differs from post 1, edited later");
  await toggle(pre);

  assert.equal(
    await pre.locator(".lines-changed, .lines-after-removal").count(),
    0
  );
  assert.deepEqual(await linesWith(pre, "lines-added"), [8, 9]);
  assert.match(
    await pre.getByRole("link").getAttribute("aria-label"),
    /^Post 1 was edited after this was written/
  );
  assert.doesNotMatch(await pre.ariaSnapshot(), /sample_|Removed/);
});

test("lines removed at either end have a notch and a row", async (t) => {
  const code = `start() {\n${calls(6)}\n}`;
  const page = await openTopic(t, []);
  const pre = blockOf(page, 2);

  for (const [original, notch, line, row, text] of [
    [`${code}\n}`, "lines-before-removal", 8, "lastChild", "}"],
    [`import a;\n${code}`, "lines-after-removal", 1, "firstChild", "import a;"],
  ]) {
    await show(page, [fence(original, "js"), fence(code, "js")]);
    await toggle(pre);

    assert.deepEqual(await linesWith(pre, notch), [line]);
    assert.deepEqual(await drawnRemovals(pre), [text]);
    assert.equal(
      await pre
        .locator(".lines-group")
        .evaluate((group, end) => group[end].className, row),
      "lines-removed"
    );
    assert.equal(await pre.locator("code").innerText(), `${code}\n`);
  }
});

test("white space that changed is drawn as signs, and copied as it is", async (t) => {
  const fixed =
    "CC = gcc\nall: app\napp: main.o\n\t$(CC) main.o\nFLAGS = -g \\\n  -Wall\nclean:\n\trm app";
  const broken = fixed.replace("\t$", "    $").replace("\\\n", "\\ \n");
  const page = await openTopic(
    t,
    [broken, fixed].map((code) => fence(code, "makefile"))
  );
  const pre = blockOf(page, 2);

  await toggle(pre);

  assert.deepEqual(await drawnRemovals(pre), [
    "····$(CC) main.o",
    "FLAGS = -g \\·",
  ]);
  assert.match(
    await generated(pre.locator(".lines-added").first(), "::after"),
    /^"→/
  );
  assert.equal(await pre.locator("code").innerText(), `${fixed}\n`);
});

test("fullscreen loses the lines of an original that is edited", async (t) => {
  const page = await openTopic(t, [python(ORIGINAL), python(FIXED)]);
  const pre = blockOf(page, 2);
  const modal = page.locator(".fullscreen-code-modal pre");

  await toggle(pre);
  await pre.locator(".fullscreen-cmd").click();
  await modal.locator(".lines-removed").first().waitFor();

  await edit(page, 1, "Never mind.");
  await settle(page);
  assert.equal(await page.locator(".lines-removed, .lines-changed").count(), 0);
});
