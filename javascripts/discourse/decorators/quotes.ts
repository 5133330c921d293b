import { service } from "@ember/service";
import { applyPresentation, renumber } from "../lib/blocks/build.ts";
import { allBlocks, linesOf, preOf } from "../lib/blocks/elements.ts";
import { splitLines, textOf } from "../lib/blocks/text.ts";
import { groupBy } from "../lib/collections.ts";
import { readFenceOptions } from "../lib/fences/options.ts";
import { inPartialQuote, isCopy, quoteAround } from "../lib/forum/cooked.ts";
import {
  inSpoiler,
  type Post,
  QUOTE,
  quotedAddress,
} from "../lib/forum/posts.ts";
import type { Derivation } from "../lib/references/derivations.ts";
import { canBeShown, type SourceLines } from "../lib/references/find.ts";
import {
  findQuote,
  findWholeBlocks,
  type QuotedBlock,
} from "../lib/references/quotes.ts";
import {
  setSource,
  type SourceBlock,
} from "../lib/references/source-blocks.ts";
import type CodeLinesPreferences from "../services/code-lines-preferences.ts";
import type CodeLinesSources from "../services/code-lines-sources.ts";
import Decorator, { afterRender } from "./decorator.ts";

/** Gives quoted and copied code its source: its numbers, and where links lead. */
export default class QuotesDecorator extends Decorator {
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;
  @service("code-lines-sources") declare sources: CodeLinesSources;

  /** Core decorates a post, and then each of its quotes again. */
  #handled = new WeakSet<Element>();

  decorate(root: Element, post?: Post): void {
    if (isCopy(root, post) || root.querySelector(QUOTE)) {
      afterRender(() => this.#traceAll(root, post));
    }
  }

  #traceAll(root: Element, post?: Post): void {
    const copiedRoot = isCopy(root, post) ? root : undefined;
    const untraced = allBlocks(root.closest(QUOTE) ?? root).filter(
      (code) => !this.#handled.has(code) && needsSource(code)
    );

    groupBy(untraced, (code) => quoteAround(code) ?? copiedRoot).forEach(
      (codes, copy) => copy && this.#trace(root, copy, codes, post)
    );
  }

  #trace(
    root: Element,
    copy: Element,
    codes: HTMLElement[],
    post?: Post
  ): void {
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

  #adopt(
    code: HTMLElement,
    lines: SourceLines | undefined,
    derivation: Derivation
  ): void {
    if (lines && canBeShown(lines)) {
      tie(code, lines.block, derivation);
      derivation.draw(code, () => this.#number(code, lines));
    }
  }

  /** Returns what takes the numbers away again. */
  #number(code: HTMLElement, { block, from, to }: SourceLines): () => void {
    // Another component may have taken the block over meanwhile.
    if (!code.parentElement || !needsNumbers(code)) {
      return () => {};
    }

    const { dataset } = preOf(code);
    const hidesNumbers = !block.numbered && !dataset.codeLines;
    const surplus = linesOf(code).slice(to - from + 1);

    const show = (isOn: boolean): void => {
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

function tie(code: Element, source: SourceBlock, { signal }: Derivation): void {
  if (!signal.aborted) {
    setSource(code, source);
    signal.addEventListener("abort", () => setSource(code, undefined));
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
