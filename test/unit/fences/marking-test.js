import { module, test } from "qunit";
import { predictCooking } from "../../../discourse/lib/fences/cooking";
import { formatOptions } from "../../../discourse/lib/fences/format";
import { marked, movedMarks } from "../../../discourse/lib/fences/marking";

const HUGE = 999999999999999;

const MARKINGS = [
  ["", 2, 3, "mark", "mark=2-3"],
  ["mark=7;1;4", 2, 3, "mark", "mark=1-4;7"],
  ["start=5, mark=5-9", 6, 7, "ins", "start=5, mark=5;8-9, ins=6-7"],
  ["mark=1-2, ins=3, del=4-6", 2, 4, undefined, "mark=1, del=5-6"],
  [`del=1-${HUGE}`, 2, 2, undefined, `del=1;3-${HUGE}`],
];

// The new numbers of a block's lines, from its first.
const MOVES = [
  ["mark=2-3, del=1", [2, 3, 4], "mark=3-4, del=2"],
  ["mark=1-3", [1, 3, 4], "mark=1;3-4"],
  ["mark=1;3, ins=2", [1, undefined, 2], "mark=1-2"],
  ["start=0, mark=1", [undefined, 0], "start=0, mark=0"],
  [`start=999999999, ins=0-${HUGE}`, [5, 6], "start=999999999, ins=5-6"],
];

const read = (text) => predictCooking(`js ${text}`).options;
const write = (options) => formatOptions(options).join(", ");

module("Code Lines | marking lines", function () {
  for (const [before, from, to, kind, after] of MARKINGS) {
    test(`gives ${from}-${to} of "${before}" ${kind}`, function (assert) {
      const options = read(before);

      assert.strictEqual(write(marked(options, { from, to }, kind)), after);
      assert.deepEqual(options, read(before), "the original is unchanged");
    });
  }

  test("a kind with no lines left is given, for an edit to remove", function (assert) {
    assert.deepEqual(marked(read("ins=2"), { from: 1, to: 2 }, undefined), {
      mark: undefined,
      ins: undefined,
      del: undefined,
    });
  });

  for (const [before, numbers, after] of MOVES) {
    test(`moves the marks of "${before}"`, function (assert) {
      const options = read(before);
      const newNumberOf = (number) => numbers[number - (options.start ?? 1)];

      assert.strictEqual(write(movedMarks(options, newNumberOf)), after);
    });
  }
});
