import { module, test } from "qunit";
import { resolvePresentation } from "../../../discourse/lib/blocks/presentation";
import { SETTINGS } from "../../helpers/blocks";

const OFF = { show_line_numbers: false };
const QUOTED = { inPartialQuote: true };

const NUMBERS = [
  ["by default", {}, true],
  ["below min_lines", { facts: { lineCount: 1 } }, false],
  ["with the setting off", { forum: OFF }, false],
  ["in a partial quote", { facts: QUOTED }, false],
  [
    "in a partial quote, if allowed",
    { facts: QUOTED, forum: { number_partial_quotes: true } },
    true,
  ],

  [
    "for one quoted line with a start",
    { facts: { ...QUOTED, lineCount: 1 }, fence: { start: 0 } },
    true,
  ],

  [
    "for a start, with the setting off",
    { forum: OFF, fence: { start: 5 } },
    false,
  ],

  [
    "for lines=on, with the setting off",
    { forum: OFF, fence: { lines: true } },
    true,
  ],

  ["for lines=off", { fence: { lines: false } }, false],
  [
    "for a reader who hides them",
    { fence: { lines: true }, reader: { numbers: "hide" } },
    false,
  ],

  [
    "for a reader who shows them",
    { forum: OFF, reader: { numbers: "show" } },
    true,
  ],

  [
    "for that reader, in a partial quote",
    { facts: QUOTED, reader: { numbers: "show" } },
    false,
  ],
];

const WRAP = { overflow: "wrap" };
const SCROLL = { overflow: "scroll" };

const OVERFLOWS = [
  ["by default", {}, "scroll"],
  ["by the setting", { forum: { long_lines: "wrap" } }, "wrap"],
  ["by the fence", { forum: { long_lines: "wrap" }, fence: SCROLL }, "scroll"],
  ["by the reader", { fence: SCROLL, reader: WRAP }, "wrap"],
  [
    "where core wraps",
    { facts: { language: "markdown" }, reader: SCROLL },
    "wrap",
  ],
];

function present({ facts, forum, fence = {}, reader = {} }) {
  return resolvePresentation(
    { lineCount: 3, language: "js", inPartialQuote: false, fence, ...facts },
    { ...SETTINGS, ...forum },
    reader
  );
}

module("Code Lines | presentation", function () {
  for (const [name, given, expected] of NUMBERS) {
    test(`numbers ${name}`, function (assert) {
      assert.strictEqual(present(given).numbers, expected);
    });
  }

  for (const [name, given, expected] of OVERFLOWS) {
    test(`long lines ${name}`, function (assert) {
      assert.strictEqual(present(given).overflow, expected);
    });
  }
});
