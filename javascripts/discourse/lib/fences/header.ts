import { isExcluded, type Settings } from "../blocks/settings.ts";
import { predictCooking } from "./cooking.ts";
import { formatOptions } from "./format.ts";
import { type GetLanguage, type Intent, readIntent } from "./intent.ts";

/** What the forum has that bears on a header. */
export interface Forum {
  settings: Settings;
  /** The site setting `default_code_lang`. */
  defaultLanguage?: string;
  /** Absent, or knows no name, until highlight.js has loaded. */
  getLanguage?: GetLanguage;
}

export interface HeaderReview extends Intent {
  /** Whether cooking keeps what the author meant. */
  survives: boolean;
  /** If it does not: a header with the same meaning that does. */
  conversion?: string;
}

/** No author writes more, and splitting a header is not linear at worst. */
const MAX_HEADER_LENGTH = 1000;

/** Gives nothing for a header that is not ours to judge. */
export function reviewHeader(
  info: string,
  forum: Forum
): HeaderReview | undefined {
  if (info.length > MAX_HEADER_LENGTH) {
    return;
  }

  const intent = readIntent(info, forum.getLanguage);
  if (isExcluded(intent.language, forum.settings)) {
    return;
  }

  const survives = cooksAsMeant(info, intent);
  const conversion =
    !survives && intent.recognised
      ? writeHeader(info, intent, forum)
      : undefined;

  return { ...intent, survives, conversion };
}

function cooksAsMeant(info: string, intent: Intent): boolean {
  const cooked = predictCooking(info);

  return (
    !!cooked &&
    !intent.contradictory &&
    `${formatOptions(cooked.options)}` === `${formatOptions(intent.options)}`
  );
}

/** Writes a header in place of `info`, if it would cook to what is meant. */
export function writeHeader(
  info: string,
  intent: Intent,
  forum: Forum
): string | undefined {
  const { language, options, bad, unknown } = intent;
  // Cooking keeps a key's last value, so a bad one must come before a good one.
  const pieces = [...bad.map(({ text }) => text), ...formatOptions(options)];
  // Only a comma lets a value through cooking. Other words keep their gaps: a
  // comma would turn the `ai` of `Using ai` into core's flag.
  unknown.forEach(({ text, gap, value }, index) =>
    pieces.push(index && !value ? pieces.pop() + (gap || " ") + text : text)
  );
  const indent = /^\s*/.exec(info);
  const header =
    `${indent}${language || forum.defaultLanguage || "auto"} ${pieces.join(", ")}`.trimEnd();

  // Leftovers stay as they were written, and could read differently in their
  // new place, so the result is checked before it is offered.
  return header.length <= MAX_HEADER_LENGTH &&
    cooksAsMeant(header, intent) &&
    cooksAsMeant(header, readIntent(header))
    ? header
    : undefined;
}
