import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import { applyPresentation, renumber } from "../lib/blocks/build";
import { allBlocks, linesOf, preOf } from "../lib/blocks/elements";
import { splitLines, textOf } from "../lib/blocks/text";
import { readFenceOptions } from "../lib/fences/options";
import { inPartialQuote, isCopy, quoteAround } from "../lib/forum/cooked";
import { inSpoiler, QUOTE, quotedAddress } from "../lib/forum/posts";
import { changeWithoutJump } from "../lib/layout/anchoring";
import { canBeShown } from "../lib/references/find";
import { findOriginals, findQuote } from "../lib/references/quotes";
import { setSource } from "../lib/references/source-blocks";

import Decorator from "./decorator";

/** Gives quoted and copied code its source: its numbers, and where links lead. */
export default class QuotesDecorator extends Decorator {
  @service("code-lines-preferences") preferences;
  @service("code-lines-sources") sources;

  /** Core decorates a post, and then each of its quotes again. */
  #handled = new WeakSet();

  decorate(root, post) {
    if (isCopy(root, post) || root.querySelector(QUOTE)) {
      // Core may yet rebuild the quotes, and a quote's root is not in one yet.
      schedule("afterRender", () => this.#traceAll(root, post));
    }
  }

  #traceAll(root, post) {
    const copiedRoot = isCopy(root, post) ? root : undefined;
    const blocksByCopy = new Map();

    for (const code of allBlocks(root.closest(QUOTE) ?? root)) {
      const copy = quoteAround(code) ?? copiedRoot;

      if (copy && !this.#handled.has(code) && needsSource(code)) {
        this.#handled.add(code);
        blocksByCopy.set(copy, [...(blocksByCopy.get(copy) ?? []), code]);
      }
    }

    blocksByCopy.forEach((codes, copy) => void this.#trace(copy, codes, post));
  }

  async #trace(copy, codes, post) {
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

  #adopt(code, lines) {
    // Another component may have taken the block over meanwhile.
    if (!lines || !canBeShown(lines) || !code.parentElement) {
      return;
    }

    setSource(code, lines.block);

    if (needsNumbers(code)) {
      this.#number(code, lines);
    }
  }

  #number(code, { block, from, to }) {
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

function readQuoted(code) {
  const { start } = readFenceOptions(preOf(code));
  return { lines: splitLines(textOf(code)), start };
}

/** A block that has its numbers needs a source only for a link to its lines. */
function needsSource(code) {
  return needsNumbers(code) || preOf(code).matches(".lines-pickable");
}

function needsNumbers(code) {
  return (
    inPartialQuote(code) &&
    !inSpoiler(code) &&
    readFenceOptions(preOf(code)).start === undefined
  );
}
