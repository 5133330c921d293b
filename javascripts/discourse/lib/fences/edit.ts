import { predictCooking } from "./cooking.ts";
import { formatOptions } from "./format.ts";
import { type Forum, reviewHeader, writeHeader } from "./header.ts";
import { mapMarks } from "./marking.ts";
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
  const [before, options] = [review.options, wanted].map((each) =>
    renumbered(each, review.options.start)
  );
  if (`${formatOptions(options)}` === `${formatOptions(before)}`) {
    return info;
  }

  // A good value replaces a bad one. But `ins="text"` is another tool's mark.
  const bad = review.bad.filter(
    ({ key }) => typeof (changes[key as keyof FenceOptions] ?? []) === "object"
  );

  return writeHeader({ ...review, options, bad }, forum);
}

/** Replaces a header's language. Options need one, so none becomes `auto`. */
export function withLanguage(info: string, language: string): string {
  // Core takes the first word for the language, even one that it cannot read.
  const rest =
    predictCooking(info)?.language === ""
      ? info.trim()
      : info.trim().replace(/^\S*\s*/, "");

  return rest ? `${language || "auto"} ${rest}` : language;
}

/** Renumbers marks that were counted from another first number. */
function renumbered(options: FenceOptions, oldStart = 1): FenceOptions {
  const shift = (options.start ?? 1) - oldStart;

  return mapMarks(options, (ranges) =>
    ranges.map(({ from, to }) => ({
      from: Math.max(from + shift, 0),
      to: to + shift,
    }))
  );
}
