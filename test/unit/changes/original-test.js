import { module, test } from "qunit";
import { MAX_LINES } from "../../../discourse/lib/references/likeness";
import {
  BRACES,
  calls,
  edited,
  named,
  originalsOfLast,
  postOf,
  SCRIPT,
} from "../../helpers/changes";

/** The originals of `lines`, in a reply to a post that has the `earlier` blocks. */
const inReply = async (lines, ...earlier) =>
  (await originalsOfLast([postOf(...earlier), postOf(lines)])).join();

const inPost = async (lines, ...earlier) =>
  (await originalsOfLast([postOf(...earlier, lines)])).join();

module("Code Lines | changes | the original", function () {
  const ten = calls("a", 10);
  const differing = (count) => edited(ten, 0, count, ...calls("b", count));

  test("most lines must be the same", async function (assert) {
    assert.strictEqual(await inReply(differing(4), ten), "1/1");
    assert.strictEqual(await inReply(differing(5), ten), "");
    assert.strictEqual(await inReply(differing(1), calls("a", 100)), "");
    assert.strictEqual(await inReply(SCRIPT, BRACES), "");
  });

  test("within one post, more of them", async function (assert) {
    assert.strictEqual(await inPost(differing(2), ten), "1/1");
    assert.strictEqual(await inPost(differing(3), ten), "");
  });

  test("within one post, code under another name is a sibling", async function (assert) {
    const [deposit, withdrawal] = ["Deposit", "Withdrawal"].map((name) => [
      `class ${name} {`,
      ...ten,
    ]);

    assert.strictEqual(await inPost(withdrawal, deposit), "");
    assert.strictEqual(await inReply(withdrawal, deposit), "1/1");
    assert.strictEqual(await inPost(withdrawal, ten), "1/1");
  });

  test("blank lines and lone brackets count neither way", async function (assert) {
    const filler = ["", "  }", "});", "]", "", "{", ")", ""];

    assert.strictEqual(
      await inReply(["a();", ...filler], ["b();", ...filler]),
      ""
    );
    assert.strictEqual(
      await inReply([...ten, ...filler, ...filler, ...filler], ten),
      "1/1"
    );
    assert.strictEqual(await inReply([...filler, "}"], filler), "");
  });

  test("the closest wins, and of equals the latest", async function (assert) {
    assert.strictEqual(await inReply(ten, differing(1), differing(2)), "1/1");
    assert.strictEqual(
      await inReply(ten, differing(1), differing(1), BRACES),
      "1/2"
    );
  });

  test("that holds across posts, in whatever order they are read", async function (assert) {
    const [close, far] = [postOf(differing(1)), postOf(differing(2))];

    assert.deepEqual(await originalsOfLast([far, close, far, postOf(ten)]), [
      "2/1",
    ]);
    assert.deepEqual(
      await originalsOfLast([close, close, close, postOf(ten)]),
      ["3/1"]
    );
  });

  test("an exact copy wins over a version that is indented otherwise", async function (assert) {
    const fixed = edited(SCRIPT, 8, 1, "        return sums");

    assert.strictEqual(await inReply(SCRIPT, fixed), "1/1");
    assert.strictEqual(await inReply(SCRIPT, SCRIPT, fixed), "");
  });

  test("a log is no original", async function (assert) {
    const log = ["ERROR no disk", "ERROR no net", "ERROR no luck"];
    const shared = ["one", "two", "three", "four"].map((key) => `${key}: 1`);

    assert.strictEqual(await inReply([...shared, "five: 1"], shared), "1/1");
    assert.strictEqual(
      await inReply([...shared, "five: 1"], [...shared, ...log]),
      ""
    );
  });

  test("a block past the limit is no original", async function (assert) {
    const longest = calls("a", MAX_LINES);
    const fixed = edited(longest, 9, 1, "b();");

    assert.strictEqual(await inReply(fixed, longest), "1/1");
    assert.strictEqual(await inReply(fixed, [...longest, "c();"]), "");
  });

  test("a language vouches for anything but a log", async function (assert) {
    const words = ["dup swap", "over rot", "tuck nip", "drop emit", "key cr"];
    const log = words.map((word) => `ERROR no ${word}`);
    const found = (lines, language) =>
      originalsOfLast(
        [lines, edited(lines, 2, 1, `${lines[2]} again`)].map((each) =>
          named(postOf(each), language)
        )
      );

    assert.deepEqual(await found(words), []);
    assert.deepEqual(await found(words, "forth"), ["1/1"]);
    assert.deepEqual(await found(log, "bash"), []);
  });
});
