import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import { inQuote } from "../lib/forum/cooked";
import {
  addressOf,
  inSpoiler,
  ONEBOX_LINK,
  oneboxBodyOf,
  QUOTE,
} from "../lib/forum/posts";
import { changeWithoutJump } from "../lib/layout/anchoring";
import { canBeShown, findLink } from "../lib/references/find";
import { parseFragment } from "../lib/references/fragment";

import Decorator from "./decorator";

export const LINE_LINK = 'a[href*="-code-" i]';

/** A link may cost a pass over its source, so a post has a limit. */
const MAX_LINKS = 100;

/** Shows the lines that a pasted link leads to, in its onebox or on hover. */
export default class LinksDecorator extends Decorator {
  @service("code-lines-links") links;
  @service("code-lines-previews") previews;
  @service("code-lines-sources") sources;

  /** Core decorates a post, and then each of its quotes again. */
  #handled = new WeakSet();

  decorate(root, post) {
    if (
      settings.line_links &&
      (inQuote(root) || root.querySelector(LINE_LINK))
    ) {
      // Core may yet rebuild the quotes, and a quote's root is not in one yet.
      schedule("afterRender", () =>
        this.#decorateLinks(root.closest(QUOTE) ?? root, post)
      );
    }
  }

  #decorateLinks(scope, post) {
    const anchors = [...scope.querySelectorAll(LINE_LINK)];

    for (const anchor of anchors.slice(0, MAX_LINKS)) {
      void this.#decorateLink(anchor, post);
    }
  }

  async #decorateLink(anchor, post) {
    const link = parseFragment(anchor.hash);
    const onebox = oneboxBodyOf(anchor);

    if (!link || !canDecorate(anchor) || this.#handled.has(onebox ?? anchor)) {
      return;
    }

    this.#handled.add(onebox ?? anchor);

    if (post) {
      anchor.addEventListener("click", (event) =>
        this.links.clicked(anchor.hash, event)
      );
    } else if (anchor.matches(ONEBOX_LINK)) {
      this.#awaitOnebox(anchor);
    }

    const address = { ...addressOf(anchor), postId: link.postId };
    const blocks = await this.sources.blocksOf(address, {
      element: anchor,
      post,
    });
    const lines = blocks && findLink(blocks, link);

    if (!lines || !canBeShown(lines)) {
      return;
    }

    if (onebox) {
      await this.#fillOnebox(anchor, onebox, lines);
    } else {
      this.#labelLink(anchor, lines);
    }
  }

  /** The preview swaps a link for its onebox, and then runs no decorators. */
  #awaitOnebox({ parentElement: parent }) {
    if (parent) {
      const observer = new MutationObserver(() => this.#decorateLinks(parent));
      observer.observe(parent, { childList: true });
    }
  }

  async #fillOnebox(anchor, onebox, lines) {
    const excerpt = await this.previews.excerptOf(lines);

    // The reader may have expanded the onebox meanwhile.
    if (onebox === oneboxBodyOf(anchor)) {
      changeWithoutJump(onebox, () => onebox.replaceChildren(excerpt));
    }
  }

  #labelLink(anchor, lines) {
    this.previews.attachTooltip(anchor, lines);

    if (anchor.matches(ONEBOX_LINK)) {
      changeWithoutJump(anchor.parentElement ?? anchor, () => {
        anchor.dataset.linesLabel = this.previews.labelOf(lines);
      });
    }
  }
}

function canDecorate(anchor) {
  return (
    anchor.host === location.host &&
    !anchor.closest("code") &&
    !inSpoiler(anchor)
  );
}
