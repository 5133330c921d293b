import { module, test } from "qunit";
import { edited, postOf, revisionsInLast, SCRIPT } from "../../helpers/changes";

const FIXED = edited(SCRIPT, 6, 1, '            name = row["name"].strip()');
const EXTENDED = edited(FIXED, 8, 0, "    log(sums)");

/** Times are in minutes. */
function post(blocks, created, updated = created, version = 1) {
  const at = (minutes) => new Date(minutes * 60_000).toISOString();

  return {
    ...postOf(...blocks),
    created_at: at(created),
    updated_at: at(updated),
    version,
  };
}

module("Code Lines | changes | an original that was edited", function () {
  test.each(
    "is outdated",
    {
      "not if it never was": [[post([SCRIPT], 0), post([FIXED], 60)], [false]],
      "not if that was before the copy": [
        [post([SCRIPT], 0, 30, 2), post([FIXED], 60)],
        [false],
      ],

      "if it took the fix, and more": [
        [post([EXTENDED], 0, 90, 2), post([FIXED], 60)],
        [true],
      ],

      "though the copy was edited later still": [
        [post([EXTENDED], 0, 90, 2), post([FIXED], 60, 120, 2)],
        [true],
      ],

      "not if only the copy was edited": [
        [post([SCRIPT], 0), post([FIXED], 60, 120, 2)],
        [false],
      ],

      "if a quick edit, which makes no version, followed the copy": [
        [post([EXTENDED], 0, 4), post([FIXED], 2)],
        [true],
      ],

      "not if that came before the copy": [
        [post([SCRIPT], 0, 1), post([FIXED], 2)],
        [false],
      ],

      "not if its post was only moved": [
        [post([SCRIPT], 0, 900), post([FIXED], 60)],
        [false],
      ],

      "not within the copy's own post": [
        [post([SCRIPT, FIXED], 0, 90, 2)],
        [false],
      ],

      "not for the edit of another post": [
        [post([], 0, 90, 2), post([SCRIPT], 30), post([FIXED], 60)],
        [false],
      ],
    },
    async (assert, [topic, expected]) =>
      assert.deepEqual(
        (await revisionsInLast(topic)).map(({ isOutdated }) => isOutdated),
        expected
      )
  );

  test("leaves nothing to compare if it took just the fix", async function (assert) {
    assert.deepEqual(
      await revisionsInLast([post([FIXED], 0, 90, 2), post([FIXED], 60)]),
      []
    );
  });
});
