/** What is said of a revision. `translate` takes the keys under `changes`. */
export function textsOf({ block, original, changes, isOutdated }, translate) {
  const post = original.post.post_number;

  // Either author may have made each change, so neither is named.
  if (isOutdated) {
    const heading = translate("outdated.original", { post });

    return {
      button: {
        label: translate("outdated.summary", { post }),
        title: heading,
      },
      heading,
      describeRemoved: (text) => translate("outdated.removed", { post, text }),
    };
  }

  const place = original.post.id === block.post.id ? "block" : "post";
  const hasAdded = changes.some(({ added }) => added.length > 0);
  const say = (key) =>
    translate(`${key}.${place}`, {
      post,
      block: original.position,
      username: original.post.username,

      // A line that replaces another is one change, not two.
      count: changes
        .map(({ added, removed }) => Math.max(added.length, removed.length))
        .reduce((sum, count) => sum + count),
    });

  return {
    button: {
      label: say(hasAdded ? "lines_changed" : "lines_removed"),
      title: say("compare"),
    },
    heading: say("original"),
    describeRemoved: (text) => translate("removed", { text }),
  };
}
