// Ties quoted code to its source. Where that is not certain, finds none.
import { languageOf } from "../blocks/elements.ts";
import { countLineEnds } from "../blocks/text.ts";
import type { Budget } from "../budget.ts";
import { groupBy, remembered, soleItem } from "../collections.ts";
import { colouredLanguage } from "../forum/cooked.ts";
import type { SourceLines } from "./find.ts";
import { firstTwoOffsets } from "./search.ts";
import { type SourceBlock, spendOnPass } from "./source-blocks.ts";

/** A block in a quote, or in a copy of a whole post. */
export interface QuotedBlock {
  lines: string[];
  /** Its fence's own first number. */
  start?: number;
}

type Spelling = "exact" | "evened";

const texts = new WeakMap<SourceBlock, Record<Spelling, string>>();

/** A few lines alone may be taken for another language than their block was. */
export function languageForQuote(code: Element): string {
  const language = languageOf(code);
  return language === "auto" ? (colouredLanguage(code) ?? "text") : language;
}

/**
 * The lines that quoted text is from. It may begin and end inside a line. Blank
 * lines at its end that the source lacks are left out of the result.
 */
export function findQuote(
  blocks: SourceBlock[],
  { lines, start }: QuotedBlock,
  budget: Budget
): SourceLines | undefined {
  if (start !== undefined) {
    spendOnPass(blocks, budget);
    return findAtNumber(blocks, lines, start);
  }

  const { exact, evened } = spellingsOf(lines);

  if (evened.trim() === "") {
    return undefined;
  }

  const attempts: [Spelling, string][] = [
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
export function findWholeBlocks(
  blocks: SourceBlock[],
  copies: QuotedBlock[],
  budget: Budget
): (SourceBlock | undefined)[] {
  spendOnPass(blocks, budget);

  const twins = groupBy([...blocks].reverse(), ({ firstNumber, lines }) =>
    [firstNumber, ...lines].join("\n")
  );

  return copies.map(({ lines, start = 1 }) =>
    twins.get([start, ...lines].join("\n"))?.pop()
  );
}

function findAtNumber(
  blocks: SourceBlock[],
  lines: string[],
  from: number
): SourceLines | undefined {
  const block = soleItem(
    blocks.filter((each) =>
      lines.every(
        (line, index) => line === each.lines[from - each.firstNumber + index]
      )
    )
  );

  return block && { block, from, to: from + lines.length - 1 };
}

function findIn(
  block: SourceBlock,
  spelling: Spelling,
  quote: string
): SourceLines[] {
  const text = remembered(texts, block, () => spellingsOf(block.lines))[
    spelling
  ];

  return firstTwoOffsets(text, quote).map((offset) => {
    const from = block.firstNumber + countLineEnds(text.slice(0, offset));
    return { block, from, to: from + countLineEnds(quote) };
  });
}

/** Quoting and editing change the white space in lines, but not their count. */
function spellingsOf(lines: string[]): Record<Spelling, string> {
  return {
    exact: lines.join("\n"),
    evened: lines.map((line) => line.trim().replace(/\s+/g, " ")).join("\n"),
  };
}
