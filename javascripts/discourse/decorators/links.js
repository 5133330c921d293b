import { service } from "@ember/service";
import { inQuote } from "../lib/forum/cooked";
import {
  addressOf,
  EXPANDED_QUOTE,
  inSpoiler,
  isOneboxOf,
  ONEBOX_LINK,
  oneboxBodyOf,
  QUOTE,
} from "../lib/forum/posts";

import { canBeShown, findLink } from "../lib/references/find";
import { parseFragment } from "../lib/references/fragment";

import Decorator, { afterRender } from "./decorator";

export const LINE_LINK = 'a[href*="-code-" i]';

/** Shows the lines that a pasted link leads to, in its onebox or on hover. */
export default class LinksDecorator extends Decorator {
  @service("code-lines-links") links;
  @service("code-lines-previews") previews;
  @service("code-lines-sources") sources;

  /** Core decorates a post, and then each of its quotes again. */
  #handled = new WeakSet();

  decorate(root, post) {
    if (
      !settings.line_links ||
      !(inQuote(root) || root.querySelector(LINE_LINK))
    ) {
      return;
    }

    afterRender(() => this.#decorateLinks(root, post));

    // The preview swaps a link for its onebox, and then runs no decorators.
    if (!post && root.querySelector(ONEBOX_LINK)) {
      new MutationObserver(() => this.#decorateLinks(root)).observe(root, {
        childList: true,
        subtree: true,
      });
    }
  }

  #decorateLinks(root, post) {
    const scope = root.closest(QUOTE) ?? root;

    for (const anchor of scope.querySelectorAll(LINE_LINK)) {
      this.#decorateLink(root, anchor, post);
    }
  }

  #decorateLink(root, anchor, post) {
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
    }

    this.sources.follow(root, async (derivation) => {
      const blocks = await this.sources.blocksOf(
        { ...addressOf(anchor), postId: link.postId },
        { element: anchor, post, derivation }
      );
      const lines = blocks && findLink(blocks, link, derivation.budget);

      if (!lines || !canBeShown(lines)) {
        return;
      }

      if (!onebox) {
        this.#labelLink(anchor, lines, derivation);
      } else if (isOneboxOf(anchor, lines.block.post)) {
        await this.#fillOnebox(onebox, lines, derivation);
      }
    });
  }

  async #fillOnebox(onebox, lines, derivation) {
    const excerpt = await this.previews.excerptOf(lines, [], derivation.budget);

    derivation.draw(onebox, () => {
      const prose = [...onebox.childNodes];

      // The reader may have expanded the onebox meanwhile.
      if (!onebox.closest(EXPANDED_QUOTE)) {
        onebox.replaceChildren(excerpt);
      }
      return () => excerpt.replaceWith(...prose);
    });
  }

  #labelLink(anchor, lines, derivation) {
    this.previews.attachTooltip(anchor, lines, derivation);

    if (anchor.matches(ONEBOX_LINK)) {
      derivation.draw(anchor.parentElement ?? anchor, () => {
        anchor.dataset.linesLabel = this.previews.labelOf(lines);
        return () => delete anchor.dataset.linesLabel;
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
