// The posts that references name, off the page.
import { type Address, type Post, requestPost } from "../forum/posts.ts";
import { type Block, readBlocks, settleBlocks } from "./homes.ts";

const MAX_REQUESTS = 10;

/** Gives the blocks of the post that `element`, in the post `asker`, refers to. */
export type Sources = (
  element: Element,
  address: Address,
  asker: Post | undefined,
  loaded: (Post | undefined)[]
) => Promise<Block[] | undefined>;

/** What it fetches it keeps, failures too, so it is good for one page. */
export function createSources(ajax: (path: string) => Promise<Post>): Sources {
  const requests = new Map<string, Promise<Post | undefined>>();
  const parsed = new Map<string, Block[]>();

  // By the id of the post that asked. Places that are no post share a count.
  const spent = new Map<number | undefined, number>();

  return async (element, [topic, number, id], asker, loaded) => {
    const key = `${topic}/${number}`;

    const known = (): Post | Promise<Post | undefined> | undefined =>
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

function nearScreen(element: Element): Promise<void> {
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
