import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  boxesOf,
  inMode,
  LONG_LINE,
  show,
  viewOf,
} from "../../support/blocks.js";
import {
  assertNear,
  assertNumbersBesideLines,
  span,
} from "../../support/drawing.js";

const WORDS = "word ".repeat(60).trim();

export default function (page) {
  test("a wrapped line has one number, and the next stands by its own", async () => {
    await show(page, block(`1 ${LONG_LINE}\n2 b\n3 ${WORDS}`), inMode("wrap"));
    await assertNumbersBesideLines(page);
  });

  for (const numbers of [true, false]) {
    for (const [name, indent, text] of [
      ["no indentation", "", WORDS],
      ["four spaces", "    ", WORDS],
      ["two tabs", "\t\t", WORDS],
      ["spaces around a tab", "  \t ", WORDS],
      ["a word of 300 letters", "", LONG_LINE],
      ["an indented word of 300 letters", "    ", LONG_LINE],
    ]) {
      test(`rows start at the line's indentation: ${name}, numbers: ${numbers}`, async () => {
        const line = indent + text;
        const options = inMode("wrap", { show_line_numbers: numbers });

        await show(page, block(`${line}\nb`), options);
        const view = await viewOf(page);
        const letters = await boxesOf(
          page,
          span(0, line.length)
            .filter((at) => /\S/.test(line[at]))
            .map((at) => [at, at + 1])
        );
        const [first, ...later] = letters.filter(
          ({ top }, at) => top !== letters[at - 1]?.top
        );

        assert.ok(later.length > 1, "the line does not wrap");
        assert.ok(first.left > view.left + view.gutter);
        later.forEach(({ left }) => assertNear(left, first.left, "a row"));

        assert.ok(letters.every(({ right }) => right < view.left + view.width));
        assert.ok(first.top < view.top + 20, "the first row is empty");
      });
    }
  }

  for (const [name, mode, options] of [
    ["scrolling", "scroll"],
    ["marked", "scroll", { mark: 1 }],
    ["wrapping", "wrap"],
  ]) {
    test(`tabs keep their columns when ${name}`, async () => {
      const text = "\ta\tb\n    a   b";

      await show(page, block(text, options), inMode(mode));
      const [a, b, spacedA, spacedB] = await boxesOf(
        page,
        [...text.matchAll(/\w/g)].map(({ index }) => [index, index + 1])
      );

      assertNear(a.left, spacedA.left, "after the first tab");
      assertNear(b.left, spacedB.left, "after the second tab");
    });
  }
}
