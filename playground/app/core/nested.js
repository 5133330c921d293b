const ROOTS = 20;
const CHILDREN = 3;
const DEPTH = 3;

/**
 * The replies that core has loaded of a nested-replies topic, in the tree's
 * order. `branch` is the post that the address names, and `expanded` has the
 * posts whose further replies the reader has asked for.
 */
export function loadedReplies({ posts, branch, expanded }) {
  const replies = posts.filter(({ post_number }) => post_number > 1);
  const childrenOf = (number) =>
    replies.filter((post) => (post.reply_to_post_number ?? 1) === number);

  function treeOf(post, depth = DEPTH) {
    const children = childrenOf(post.post_number);
    const loaded = expanded.includes(post.post_number)
      ? children
      : children.slice(0, depth > 0 ? CHILDREN : 0);

    return [post, ...loaded.flatMap((child) => treeOf(child, depth - 1))];
  }

  function lineageOf(number) {
    const post = replies.find(({ post_number }) => post_number === number);
    return post ? [...lineageOf(post.reply_to_post_number), post] : [];
  }

  const lineage = lineageOf(branch);

  return lineage.length > 0
    ? [...lineage.slice(0, -1), ...treeOf(lineage.at(-1))]
    : childrenOf(1)
        .slice(0, ROOTS)
        .flatMap((root) => treeOf(root));
}
