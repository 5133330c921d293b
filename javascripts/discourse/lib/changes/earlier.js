/** So many posts just before are searched as long as any budget is left. */
const NEAREST = 10;

/**
 * The numbers of the posts that may hold an original, the likeliest first: the
 * first post and the one answered, loaded or not, then the post itself, then
 * the others from near to far.
 */
export function* postsToSearch(post, thread) {
  const answered = Math.min(post.reply_to_post_number ?? 1, post.post_number);
  const likeliest = new Set([1, answered, post.post_number]);

  yield* likeliest;

  const nearestFirst = [...thread.earlier().posts].reverse();

  // A post that is still loading has no HTML.
  for (const [
    distance,
    { post_number, cooked = "" },
  ] of nearestFirst.entries()) {
    if (distance >= NEAREST && thread.budget.isHalfSpent) {
      return;
    }

    thread.budget.spend(cooked.length, "characters");

    // This spares most posts being parsed.
    if (!likeliest.has(post_number) && cooked.includes("<pre")) {
      yield post_number;
    }
  }
}
