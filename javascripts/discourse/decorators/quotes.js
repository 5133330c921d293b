import { service } from "@ember/service";
import { applyPresentation, renumber } from "../lib/blocks/build";
import { allBlocks, linesOf, preOf } from "../lib/blocks/elements";
import { splitLines, textOf } from "../lib/blocks/text";
import { groupBy } from "../lib/collections";
import { readFenceOptions } from "../lib/fences/options";
import { inPartialQuote, isCopy, quoteAround } from "../lib/forum/cooked";
import { inSpoiler, QUOTE, quotedAddress } from "../lib/forum/posts";

import { canBeShown } from "../lib/references/find";
import { findQuote, findWholeBlocks } from "../lib/references/quotes";
import { setSource } from "../lib/references/source-blocks";

import Decorator, { afterRender } from "./decorator";

/** Gives quoted and copied code its source: its numbers, and where links lead. */
export default class QuotesDecorator extends Decorator {
  @service("code-lines-preferences") preferences;
  @service("code-lines-sources") sources;

  /** Core decorates a post, and then each of its quotes again. */
  #handled = new WeakSet();

  decorate(root, post) {
    if (isCopy(root, post) || root.querySelector(QUOTE)) {
      afterRender(() => this.#traceAll(root, post));
    }
  }

  #traceAll(root, post) {
    const copiedRoot = isCopy(root, post) ? root : undefined;
    const untraced = allBlocks(root.closest(QUOTE) ?? root).filter(
      (code) => !this.#handled.has(code) && needsSource(code)
    );

    groupBy(untraced, (code) => quoteAround(code) ?? copiedRoot).forEach(
      (codes, copy) => copy && this.#trace(root, copy, codes, post)
    );
  }

  #trace(root, copy, codes, post) {
    // Now, before the placeholder component changes the text.
    const quoted = codes.map(readQuoted);

    codes.forEach((code) => this.#handled.add(code));
    this.sources.follow(root, async (derivation) => {
      const { budget } = derivation;
      const blocks = await this.sources.blocksOf(quotedAddress(copy, post), {
        element: copy,
        post,
        derivation,
      });

      if (blocks && inPartialQuote(copy)) {
        codes.forEach((code, index) =>
          this.#adopt(
            code,
            findQuote(blocks, quoted[index], budget),
            derivation
          )
        );
      } else if (blocks) {
        findWholeBlocks(blocks, quoted, budget).forEach(
          (block, index) => block && tie(codes[index], block, derivation)
        );
      }
    });
  }

  #adopt(code, lines, derivation) {
    if (lines && canBeShown(lines)) {
      tie(code, lines.block, derivation);
      derivation.draw(code, () => this.#number(code, lines));
    }
  }

  /** Returns what takes the numbers away again. */
  #number(code, { block, from, to }) {
    // Another component may have taken the block over meanwhile.
    if (!code.parentElement || !needsNumbers(code)) {
      return () => {};
    }

    const { dataset } = preOf(code);
    const hidesNumbers = !block.numbered && !dataset.codeLines;
    const surplus = linesOf(code).slice(to - from + 1);

    const show = (isOn) => {
      surplus.forEach((line) => line.classList.toggle("lines-surplus", isOn));
      renumber(code, isOn ? from : 1);

      if (!isOn) {
        delete dataset.codeStart;
      }
      if (hidesNumbers) {
        dataset.codeLines = isOn ? "off" : "";
      }
      applyPresentation(code, settings, this.preferences.current);
    };

    show(true);
    return () => code.parentElement && show(false);
  }
}

function tie(code, source, { signal }) {
  if (!signal.aborted) {
    setSource(code, source);
    signal.addEventListener("abort", () => setSource(code, undefined));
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
