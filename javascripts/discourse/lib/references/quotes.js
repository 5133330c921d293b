// Ties quoted code to its source. Where that is not certain, finds none.
import { languageOf } from "../blocks/elements";
import { countLineEnds } from "../blocks/text";

import { groupBy, remembered, soleItem } from "../collections";
import { colouredLanguage } from "../forum/cooked";

import { firstTwoOffsets } from "./search";
import { spendOnPass } from "./source-blocks";

const texts = new WeakMap();

/** A few lines alone may be taken for another language than their block was. */
export function languageForQuote(code) {
  const language = languageOf(code);
  return language === "auto" ? (colouredLanguage(code) ?? "text") : language;
}

/**
 * The lines that quoted text is from. It may begin and end inside a line. Blank
 * lines at its end that the source lacks are left out of the result.
 */
export function findQuote(blocks, { lines, start }, budget) {
  if (start !== undefined) {
    spendOnPass(blocks, budget);
    return findAtNumber(blocks, lines, start);
  }

  const { exact, evened } = spellingsOf(lines);

  if (evened.trim() === "") {
    return undefined;
  }

  const attempts = [
    ["exact", exact],
    ["evened", evened],
    ["evened", evened.trimEnd()],
  ];

  for (const [spelling, quote] of attempts) {
    spendOnPass(blocks, budget);

    const matches = blocks.flatMap((block) => findIn(block, spelling, quote));

    if (matches.length > 0) {
      return soleItem(matches);
    }
  }
}

/** The source of each block of a whole post's copy. Twins go by their order. */
export function findWholeBlocks(blocks, copies, budget) {
  spendOnPass(blocks, budget);

  const twins = groupBy([...blocks].reverse(), ({ firstNumber, lines }) =>
    [firstNumber, ...lines].join("\n")
  );

  return copies.map(({ lines, start = 1 }) =>
    twins.get([start, ...lines].join("\n"))?.pop()
  );
}

function findAtNumber(blocks, lines, from) {
  const block = soleItem(
    blocks.filter((each) =>
      lines.every(
        (line, index) => line === each.lines[from - each.firstNumber + index]
      )
    )
  );

  return block && { block, from, to: from + lines.length - 1 };
}

function findIn(block, spelling, quote) {
  const text = remembered(texts, block, () => spellingsOf(block.lines))[
    spelling
  ];

  return firstTwoOffsets(text, quote).map((offset) => {
    const from = block.firstNumber + countLineEnds(text.slice(0, offset));
    return { block, from, to: from + countLineEnds(quote) };
  });
}

/** Quoting and editing change the white space in lines, but not their count. */
function spellingsOf(lines) {
  return {
    exact: lines.join("\n"),
    evened: lines.map((line) => line.trim().replace(/\s+/g, " ")).join("\n"),
  };
}
