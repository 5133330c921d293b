import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import { applyPresentation, renumber } from "../lib/blocks/build.ts";
import { allBlocks, linesOf, preOf } from "../lib/blocks/elements.ts";
import { splitLines, textOf } from "../lib/blocks/text.ts";
import { readFenceOptions } from "../lib/fences/options.ts";
import { inPartialQuote, isCopy, quoteAround } from "../lib/forum/cooked.ts";
import {
  inSpoiler,
  type Post,
  QUOTE,
  quotedAddress,
} from "../lib/forum/posts.ts";
import { changeWithoutJump } from "../lib/layout/anchoring.ts";
import { canBeShown, type SourceLines } from "../lib/references/find.ts";
import {
  findOriginals,
  findQuote,
  type QuotedBlock,
} from "../lib/references/quotes.ts";
import { setSource } from "../lib/references/source-blocks.ts";
import type CodeLinesPreferences from "../services/code-lines-preferences.ts";
import type CodeLinesSources from "../services/code-lines-sources.ts";
import Decorator from "./decorator.ts";

/** Gives quoted and copied code its source: its numbers, and where links lead. */
export default class QuotesDecorator extends Decorator {
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;
  @service("code-lines-sources") declare sources: CodeLinesSources;

  /** Core decorates a post, and then each of its quotes again. */
  #handled = new WeakSet<Element>();

  decorate(root: Element, post?: Post): void {
    if (isCopy(root, post) || root.querySelector(QUOTE)) {
      // Core may yet rebuild the quotes, and a quote's root is not in one yet.
      schedule("afterRender", () => this.#traceAll(root, post));
    }
  }

  #traceAll(root: Element, post?: Post): void {
    const copiedRoot = isCopy(root, post) ? root : undefined;
    const blocksByCopy = new Map<Element, HTMLElement[]>();

    for (const code of allBlocks(root.closest(QUOTE) ?? root)) {
      const copy = quoteAround(code) ?? copiedRoot;

      if (copy && !this.#handled.has(code) && needsSource(code)) {
        this.#handled.add(code);
        blocksByCopy.set(copy, [...(blocksByCopy.get(copy) ?? []), code]);
      }
    }

    blocksByCopy.forEach((codes, copy) => void this.#trace(copy, codes, post));
  }

  async #trace(
    copy: Element,
    codes: HTMLElement[],
    post?: Post
  ): Promise<void> {
    // Now, before the placeholder component changes the text.
    const quoted = codes.map(readQuoted);
    const blocks = await this.sources.blocksOf(quotedAddress(copy, post), {
      element: copy,
      post,
    });

    if (!blocks) {
      return;
    }

    if (inPartialQuote(copy)) {
      codes.forEach((code, index) =>
        this.#adopt(code, findQuote(blocks, quoted[index]))
      );
    } else {
      findOriginals(blocks, quoted).forEach(
        (block, index) => block && setSource(codes[index], block)
      );
    }
  }

  #adopt(code: HTMLElement, lines: SourceLines | undefined): void {
    // Another component may have taken the block over meanwhile.
    if (!lines || !canBeShown(lines) || !code.parentElement) {
      return;
    }

    setSource(code, lines.block);

    if (needsNumbers(code)) {
      this.#number(code, lines);
    }
  }

  #number(code: HTMLElement, { block, from, to }: SourceLines): void {
    const pre = preOf(code);

    if (!block.numbered) {
      pre.dataset.codeLines ??= "off";
    }

    for (const line of linesOf(code).slice(to - from + 1)) {
      line.classList.add("lines-surplus");
    }

    changeWithoutJump(pre, () => {
      renumber(code, from);
      applyPresentation(code, settings, this.preferences.current);
    });
  }
}

function readQuoted(code: HTMLElement): QuotedBlock {
  const { start } = readFenceOptions(preOf(code));
  return { lines: splitLines(textOf(code)), start };
}

/** A block that has its numbers needs a source only for a link to its lines. */
function needsSource(code: HTMLElement): boolean {
  return needsNumbers(code) || preOf(code).matches(".lines-pickable");
}

function needsNumbers(code: HTMLElement): boolean {
  return (
    inPartialQuote(code) &&
    !inSpoiler(code) &&
    readFenceOptions(preOf(code)).start === undefined
  );
}
