// The posts that references name, off the page, and excerpts of their blocks.
import { preOf } from "../blocks/elements";
import { textOf } from "../blocks/text";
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

/**
 * A cooked block of just these lines. It is cut from the whole block once that
 * is coloured, since a line's colours depend on all that comes before it.
 */
export function excerptOf(block, from, to) {
  const pre = preOf(block.code).cloneNode();
  let number = block.first;

  function copy(parent) {
    const copied = parent.cloneNode();

    for (const node of parent.childNodes) {
      if (node.firstChild) {
        const element = copy(node);

        if (element.firstChild) {
          copied.append(element);
        }
        continue;
      }

      for (const part of textOf(node).split(/(?<=\n)/)) {
        if (from <= number && number <= to) {
          const isText = node.nodeType === Node.TEXT_NODE;
          copied.append(isText ? part : node.cloneNode());
        }
        number += Number(part.endsWith("\n"));
      }
    }
    return copied;
  }

  const code = pre.appendChild(copy(block.code));

  // Code that was too long to colour stays plain, however short its excerpt.
  code.dataset.highlighted = "yes";
  pre.dataset.codeStart = `${from}`;
  return pre;
}
