import { module, test } from "qunit";
import { firstTwoOffsets } from "../../../discourse/lib/references/search";
import { picker } from "../../helpers/random";

module("Code Lines | searching text", function () {
  test("it finds what indexOf finds, however the text repeats", function (assert) {
    const counts = new Set();

    for (let seed = 1; seed <= 1000; seed++) {
      const pick = picker(seed * 7919);
      const write = (length) =>
        Array.from({ length }, () =>
          pick(["a", "b", "aab", "a".repeat(20)])
        ).join("");
      const [text, part] = [write(pick([0, 3, 40])), write(pick([1, 3, 6]))];

      const first = text.indexOf(part);
      const expected = [first, text.indexOf(part, first + 1)].filter(
        (offset) => offset >= 0
      );

      counts.add(expected.length);
      assert.deepEqual(firstTwoOffsets(text, part), expected, `seed ${seed}`);
    }

    assert.strictEqual(counts.size, 3, "none, one and two were all met");
  });
});
