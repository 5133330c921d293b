import { AI_FLAG } from "./cooking.ts";
import { formatOptions } from "./format.ts";
import { type Forum, reviewHeader, writeHeader } from "./header.ts";
import { movedMarks } from "./marking.ts";
import type { FenceOptions } from "./options.ts";

/** What a header asks for, in whichever dialect: where an edit starts from. */
export function optionsOf(info: string, forum: Forum): FenceOptions {
  return reviewHeader(info, forum)?.options ?? {};
}

/**
 * Sets options, and removes those given as `undefined`. A new `start` takes all
 * marks along, those in `changes` too. Gives nothing if part of the header's
 * meaning would be lost.
 */
export function editHeader(
  info: string,
  changes: FenceOptions,
  forum: Forum
): string | undefined {
  const review = reviewHeader(info, forum);
  if (!review?.survives && !review?.conversion) {
    return;
  }

  const wanted = { ...review.options, ...changes };
  if (`${formatOptions(wanted)}` === `${formatOptions(review.options)}`) {
    return info;
  }

  const { start = 1 } = review.options;
  const shift = (wanted.start ?? 1) - start;
  const options = shift
    ? {
        ...movedMarks({ ...wanted, start }, (line) => line + shift),
        start: wanted.start,
      }
    : wanted;

  return writeHeader(info, { ...review, options }, forum);
}

/** Replaces a header's language. Options need one, so none becomes `auto`. */
export function withLanguage(info: string, language: string): string {
  // Core takes the first word for the language, even one that it cannot read.
  const rest = info.replace(AI_FLAG, "auto ").replace(/\S+/, "").trim();

  return rest ? `${language || "auto"} ${rest}` : language;
}
