// Ties a post's quotes, links and mentions to the lines that they mean.

import { schedule } from "@ember/runloop";
import { ajax } from "discourse/lib/ajax";
import DiscourseURL from "discourse/lib/url";
import { say } from "../core";
import { applyPresentation, renumber } from "../lib/blocks/build";
import { allBlocks, preOf } from "../lib/blocks/elements";
import { textOf } from "../lib/blocks/text";
import { readFenceOptions } from "../lib/fences/options";
import { inPartialQuote, inQuote } from "../lib/forum/cooked";
import {
  addressOf,
  ONEBOX_LINK,
  oneboxBodyOf,
  POST,
  proseOf,
  QUOTE,
  SPOILER,
} from "../lib/forum/posts";
import { holdStill, topOf } from "../lib/layout/scrolling";
import { findLink, findNumbers, findQuote } from "../lib/references/find";
import { parseFragment } from "../lib/references/fragment";

import {
  mentionPattern,
  rangeOf,
  wrapMention,
} from "../lib/references/mentions";
import { origins, pathTo } from "../lib/references/picks";
import { createSources } from "../lib/references/sources";

import { buildPreview, offerPreview } from "./previews";

const LINK = 'a[href*="-code-" i]';
export const REFERENCES = `${QUOTE}, ${LINK}`;

/** A link or a mention may cost a pass over its source, so a post has a limit. */
const MAX_OF_A_KIND = 100;

export function referenceDecorator(lookup) {
  // Core decorates a post, and then each of its quotes again.
  const seen = new WeakSet();
  let sources = createSources(ajax);
  let pattern;

  lookup("router").on("routeDidChange", () => {
    sources = createSources(ajax);
  });

  function claim(element) {
    return (
      !seen.has(element) &&
      !element.closest(`code *, ${SPOILER}`) &&
      seen.add(element)
    );
  }

  function load(element, address, post) {
    const topic = (post ?? lookup("composer").model)?.topic;
    const loaded = [post, ...(topic?.postStream?.posts ?? [])];

    return sources(element, address, post, loaded);
  }

  async function numberQuote(code, post) {
    const pre = preOf(code);

    if (
      !inPartialQuote(code) ||
      readFenceOptions(pre).start !== undefined ||
      !claim(code)
    ) {
      return;
    }

    const quote = code.closest(QUOTE).dataset;
    const topic = Number(quote.topic ?? post?.topic_id);
    const blocks = await load(code, [topic, Number(quote.post)], post);
    const found = blocks && findQuote(blocks, textOf(code).replace(/\n$/, ""));

    if (isShown(found)) {
      const { current } = lookup("code-lines-preferences");

      if (!found.block.numbered) {
        pre.dataset.codeLines ??= "off";
      }
      origins.set(code, found.block);
      changeQuietly(pre, () => {
        renumber(code, found.from);
        applyPresentation(code, settings, current);
      });
    }
  }

  async function showLink(element, url, post) {
    const link = parseFragment(url.hash);
    const parent = element.parentElement;
    const body = oneboxBodyOf(element);
    const titled = element.matches(ONEBOX_LINK);

    if (!link || !claim(body ?? element)) {
      return;
    }

    element.addEventListener("click", (event) =>
      lookup("code-lines-links").clicked(url.hash, event)
    );

    // The preview swaps the link for its onebox, and then runs no decorators.
    if (titled && !post) {
      new MutationObserver(() => scan(parent)).observe(parent, {
        childList: true,
      });
    }

    const blocks = await load(element, addressOf(url, link.postId), post);
    const found = blocks && findLink(blocks, link);

    if (!isShown(found)) {
      return;
    }

    if (body) {
      const box = await buildPreview(lookup, found);

      if (body === oneboxBodyOf(element)) {
        changeQuietly(body, () => body.replaceChildren(box));
      }
    } else {
      const { from, to } = found;
      const label = say(`pick.${from < to ? "lines" : "line"}`, { from, to });

      offerPreview(lookup, element, found, label);

      if (titled) {
        changeQuietly(parent, () => (element.dataset.linesLabel = label));
      }
    }
  }

  function scan(scope, post) {
    const anchors = [...scope.querySelectorAll(LINK)];

    allBlocks(scope).forEach((code) => numberQuote(code, post));

    for (const anchor of anchors.slice(0, MAX_OF_A_KIND)) {
      if (settings.line_links && anchor.host === location.host) {
        void showLink(anchor, anchor, post);
      }
    }
  }

  function linkMentions(root, prose, post) {
    let left = MAX_OF_A_KIND;

    prose.forEach(async (text) => {
      pattern ??= mentionPattern(`${phrases("line")}|${phrases("lines")}`);

      const matches = [...text.data.matchAll(pattern)].slice(0, left);
      const near = text.parentElement ?? root;
      const blocksOf = (number) => load(near, [post.topic_id, number], post);

      left -= matches.length;

      const own = matches[0] && (await blocksOf(post.post_number));
      const answered = own && (await blocksOf(post.reply_to_post_number ?? 1));

      // From the end, so that each match is still where it was found.
      for (const match of answered ? matches.reverse() : []) {
        // A topic's first post answers itself.
        const blocks = own === answered ? own : [...own, ...answered];
        const found = findNumbers(blocks, rangeOf(match));

        if (isShown(found) && text.data.startsWith(match[0], match.index)) {
          const path = pathTo(found);
          const go = () => DiscourseURL.routeTo(path, {});
          const mention = wrapMention(root, text, match, go);

          void showLink(mention, new URL(path, location.href), post);
        }
      }
    });
  }

  return (root, plain, post) => {
    const quoted = inQuote(root);

    // Now, before components add words of their own.
    const prose =
      post && !quoted && settings.line_links && settings.link_line_mentions
        ? proseOf(root, [])
        : [];

    if (prose[0] || quoted || (!plain && root.querySelector(REFERENCES))) {
      // Core may yet rebuild the quotes, and a quote's root is not in one yet.
      schedule("afterRender", () => {
        scan(root.closest(QUOTE) ?? root, post);
        linkMentions(root, prose, post);
      });
    }
  };
}

function phrases(key) {
  return say(`references.mentions.${key}`, { from: "%{from}", to: "%{to}" });
}

/** Code in a spoiler counts as a match, but is never given away. */
function isShown(found) {
  return !!found && !found.block.code.closest(SPOILER);
}

/**
 * Changes a part of a post. If that begins above the screen, the page is
 * scrolled so that what follows it stays put. Not every browser does so itself.
 */
function changeQuietly(element, change) {
  if (topOf(element) < 0 && element.closest(POST)) {
    holdStill(element, "bottom", change);
  } else {
    change();
  }
}
