import { module, test } from "qunit";
import { Budget } from "../../../discourse/lib/budget";
import {
  calls,
  edited,
  originalsOfLast,
  postOf,
  revisionsInLast,
  SCRIPT,
} from "../../helpers/changes";

const CODE = postOf(SCRIPT);

/** The numbers of the posts that are read for a topic's last, in that order. */
async function postsRead(topic, budget) {
  const read = [];

  await revisionsInLast(topic, { budget, onRead: (at) => read.push(at) });
  return read;
}

module("Code Lines | changes | posts to search", function () {
  test("the first post, then those with code from near to far", async function (assert) {
    const [prose, loading] = [{ cooked: "<p>No code.</p>" }, {}];

    assert.deepEqual(
      await postsRead([CODE, CODE, prose, loading, CODE, CODE]),
      [6, 1, 5, 2]
    );
    assert.deepEqual(await postsRead([CODE]), [1]);
  });

  test("the first post and the one answered, loaded or not", async function (assert) {
    const far = { ...CODE, loaded: false };
    const answer = { ...CODE, reply_to_post_number: 3 };

    assert.deepEqual(
      await postsRead([far, far, far, CODE, answer]),
      [5, 1, 3, 4]
    );
  });

  test("none for a post with no code to compare", async function (assert) {
    assert.deepEqual(await postsRead([CODE, postOf(calls("a", 4))]), [2]);
  });

  module("in a thread too long for the budget", function () {
    const program = (number) => calls(`post${number}`, 500);
    const fixOf = (number) => edited(program(number), 9, 1, "fix();");
    const longThread = () => [
      ...Array.from({ length: 400 }, (_, at) => postOf(program(at + 1))),
      { ...postOf(...[1, 2, 3, 395, 400].map(fixOf)), reply_to_post_number: 3 },
    ];

    const FOUND = ["1/1", "3/1", "395/1", "400/1"];

    test("only far posts are lost, and something is left for a press", async function (assert) {
      const budget = new Budget();

      assert.deepEqual(await originalsOfLast(longThread(), { budget }), FOUND);
      assert.true(budget.trySpend(20_000, "elements"));
      assert.deepEqual(
        await originalsOfLast(longThread(), { budget: new Budget(Infinity) }),
        edited(FOUND, 1, 0, "2/1")
      );
    });

    test("the nearest are searched though other work has spent half", async function (assert) {
      const budget = new Budget();

      budget.spend(26_000, "elements");
      assert.true(budget.isHalfSpent);
      assert.deepEqual(await originalsOfLast(longThread(), { budget }), FOUND);
    });
  });
});
