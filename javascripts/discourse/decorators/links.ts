import { service } from "@ember/service";
import { inQuote } from "../lib/forum/cooked.ts";
import {
  addressOf,
  EXPANDED_QUOTE,
  inSpoiler,
  isOneboxOf,
  ONEBOX_LINK,
  oneboxBodyOf,
  type Post,
  QUOTE,
} from "../lib/forum/posts.ts";
import type { Derivation } from "../lib/references/derivations.ts";
import {
  canBeShown,
  findLink,
  type SourceLines,
} from "../lib/references/find.ts";
import { parseFragment } from "../lib/references/fragment.ts";
import type CodeLinesLinks from "../services/code-lines-links.ts";
import type CodeLinesPreviews from "../services/code-lines-previews.ts";
import type CodeLinesSources from "../services/code-lines-sources.ts";
import Decorator, { afterRender } from "./decorator.ts";

export const LINE_LINK = 'a[href*="-code-" i]';

/** Shows the lines that a pasted link leads to, in its onebox or on hover. */
export default class LinksDecorator extends Decorator {
  @service("code-lines-links") declare links: CodeLinesLinks;
  @service("code-lines-previews") declare previews: CodeLinesPreviews;
  @service("code-lines-sources") declare sources: CodeLinesSources;

  /** Core decorates a post, and then each of its quotes again. */
  #handled = new WeakSet<Element>();

  decorate(root: Element, post?: Post): void {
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

  #decorateLinks(root: Element, post?: Post): void {
    const scope = root.closest(QUOTE) ?? root;

    for (const anchor of scope.querySelectorAll<HTMLAnchorElement>(LINE_LINK)) {
      this.#decorateLink(root, anchor, post);
    }
  }

  #decorateLink(root: Element, anchor: HTMLAnchorElement, post?: Post): void {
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

  async #fillOnebox(
    onebox: Element,
    lines: SourceLines,
    derivation: Derivation
  ): Promise<void> {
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

  #labelLink(
    anchor: HTMLElement,
    lines: SourceLines,
    derivation: Derivation
  ): void {
    this.previews.attachTooltip(anchor, lines, derivation);

    if (anchor.matches(ONEBOX_LINK)) {
      derivation.draw(anchor.parentElement ?? anchor, () => {
        anchor.dataset.linesLabel = this.previews.labelOf(lines);
        return () => delete anchor.dataset.linesLabel;
      });
    }
  }
}

function canDecorate(anchor: HTMLAnchorElement): boolean {
  return (
    anchor.host === location.host &&
    !anchor.closest("code") &&
    !inSpoiler(anchor)
  );
}
