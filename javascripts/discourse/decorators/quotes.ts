import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import { applyPresentation, renumber } from "../lib/blocks/build.ts";
import { allBlocks, preOf } from "../lib/blocks/elements.ts";
import { textOf } from "../lib/blocks/text.ts";
import { readFenceOptions } from "../lib/fences/options.ts";
import { inPartialQuote, inQuote } from "../lib/forum/cooked.ts";
import { inSpoiler, type Post, QUOTE } from "../lib/forum/posts.ts";
import { changeWithoutJump } from "../lib/layout/anchoring.ts";
import {
  canBeShown,
  findQuote,
  type SourceLines,
} from "../lib/references/find.ts";
import { setSource } from "../lib/references/source-blocks.ts";
import type CodeLinesPreferences from "../services/code-lines-preferences.ts";
import type CodeLinesSources from "../services/code-lines-sources.ts";
import Decorator from "./decorator.ts";

/** Gives quoted code the numbers that it has in the quoted post. */
export default class QuotesDecorator extends Decorator {
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;
  @service("code-lines-sources") declare sources: CodeLinesSources;

  /** Core decorates a post, and then each of its quotes again. */
  #handled = new WeakSet<Element>();

  decorate(root: Element, post?: Post): void {
    if (inQuote(root) || root.querySelector(QUOTE)) {
      // Core may yet rebuild the quotes, and a quote's root is not in one yet.
      schedule("afterRender", () => {
        for (const code of allBlocks(root.closest(QUOTE) ?? root)) {
          void this.#findSource(code, post);
        }
      });
    }
  }

  async #findSource(code: HTMLElement, post?: Post): Promise<void> {
    const quote = code.closest<HTMLElement>(QUOTE);

    if (!quote || this.#handled.has(code) || !needsNumbers(code)) {
      return;
    }

    this.#handled.add(code);

    const address = {
      topicId: Number(quote.dataset.topic ?? post?.topic_id),
      postNumber: Number(quote.dataset.post),
    };
    const blocks = await this.sources.blocksOf(address, {
      element: code,
      post,
    });
    const lines = blocks && findQuote(blocks, textOf(code).replace(/\n$/, ""));

    if (lines && canBeShown(lines)) {
      this.#number(code, lines);
    }
  }

  #number(code: HTMLElement, { block, from }: SourceLines): void {
    const pre = preOf(code);

    if (!block.numbered) {
      pre.dataset.codeLines ??= "off";
    }

    setSource(code, block);
    changeWithoutJump(pre, () => {
      renumber(code, from);
      applyPresentation(code, settings, this.preferences.current);
    });
  }
}

function needsNumbers(code: HTMLElement): boolean {
  return (
    inPartialQuote(code) &&
    !inSpoiler(code) &&
    readFenceOptions(preOf(code)).start === undefined
  );
}
