import { module, test } from "qunit";
import {
  MAX_HTML,
  postsToSearch,
} from "../../../discourse/lib/changes/earlier";

const CODE = "<pre><code>a();</code></pre>";

/** `loaded` has the fields of each loaded post, by its number. */
function search(post, loaded) {
  const posts = Object.entries(loaded).map(([number, fields]) => ({
    post_number: Number(number),
    cooked: CODE,
    ...fields,
  }));

  return postsToSearch({ ...post, topic: { postStream: { posts } } });
}

module("Code Lines | changes | posts to search", function () {
  test("earlier posts that have code and that all may see", function (assert) {
    const loaded = {
      1: { cooked: "<p>No code.</p>" },
      2: {},
      3: { hidden: true },
      4: { deleted_at: "2026-01-01" },
      5: { cooked: undefined },
      6: {},
      7: {},
      8: {},
    };

    assert.deepEqual(search({ post_number: 7 }, loaded), [2, 6]);
    assert.deepEqual(search({ post_number: 1 }, loaded), []);
  });

  test("the first post and the one answered, loaded or not", function (assert) {
    const post = { post_number: 40, reply_to_post_number: 12 };

    assert.deepEqual(search(post, { 39: {}, 40: {} }), [1, 12, 39]);
    assert.deepEqual(postsToSearch(post), [1, 12]);
    assert.deepEqual(postsToSearch({ post_number: 1 }), []);
  });

  test("of the others, the nearest that fit the limit", function (assert) {
    const long = { cooked: CODE.padEnd(MAX_HTML / 2) };
    const loaded = { 1: long, 2: long, 3: long, 4: long, 5: long };
    const post = { post_number: 6, reply_to_post_number: 2 };

    assert.deepEqual(search(post, loaded), [1, 2, 4, 5]);
  });
});
