import { module, test } from "qunit";
import { parsePreferences } from "../../../discourse/lib/preferences/stored";

module("Code Lines | stored preferences", function () {
  for (const [stored, expected] of [
    [
      '{"numbers":"hide","overflow":"wrap"}',
      { numbers: "hide", overflow: "wrap" },
    ],

    ['{"numbers":1,"overflow":"scroll"}', { overflow: "scroll" }],
    ["null", {}],
    ["{", {}],
    [null, {}],
  ]) {
    test(`reads ${stored}`, function (assert) {
      assert.deepEqual(
        parsePreferences(() => stored),
        expected
      );
    });
  }
});
