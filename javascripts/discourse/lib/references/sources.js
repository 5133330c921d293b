// The posts that references name, off the page.
import { requestPost } from "../forum/posts";
import { readBlocks, settleBlocks } from "./homes";

const MAX_REQUESTS = 10;

/** What it fetches it keeps, failures too, so it is good for one page. */
export function createSources(ajax) {
  const requests = new Map();
  const parsed = new Map();

  // By the id of the post that asked. Places that are no post share a count.
  const spent = new Map();

  return async (element, [topic, number, id], asker, loaded) => {
    const key = `${topic}/${number}`;

    const known = () =>
      loaded.find((post) =>
        id
          ? post?.id === id
          : post?.topic_id === topic && post.post_number === number
      ) ?? requests.get(key);

    if (!known() && topic && number) {
      await nearScreen(element);
      const count = spent.get(asker?.id) ?? 0;

      if (!known() && count < MAX_REQUESTS) {
        spent.set(asker?.id, count + 1);
        requests.set(key, requestPost(ajax, key));
      }
    }

    const post = await known();

    // Staff are sent hidden and deleted posts.
    if (
      post &&
      !post.hidden &&
      !post.deleted_at &&
      post.id === (id ?? post.id)
    ) {
      const version = `${post.id} ${post.cooked}`;

      if (!parsed.has(version)) {
        // Nothing loads or runs in such a document.
        const { body } = new DOMParser().parseFromString(
          post.cooked,
          "text/html"
        );

        settleBlocks(body, post, settings);
        parsed.set(version, readBlocks(body, post.id, settings));
      }
      return parsed.get(version);
    }
  };
}

function nearScreen(element) {
  return new Promise((resolve) =>
    new IntersectionObserver(
      (entries, observer) => {
        if (entries.some((entry) => entry.isIntersecting)) {
          observer.disconnect();
          resolve();
        }
      },
      { rootMargin: "100%" }
    ).observe(element)
  );
}
