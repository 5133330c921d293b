import { isExcluded, type Settings } from "../blocks/settings.ts";
import { predictCooking } from "./cooking.ts";
import { formatOptions } from "./format.ts";
import { type Intent, readIntent } from "./intent.ts";

/** What the forum's admin has set that bears on a header. */
export interface Forum {
  settings: Settings;
  /** The site setting `default_code_lang`. */
  defaultLanguage?: string;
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

  const intent = readIntent(info);
  if (isExcluded(intent.language, forum.settings)) {
    return;
  }

  const survives = cooksAsMeant(info, intent);
  if (survives || !isRecognised(info, intent)) {
    return { ...intent, survives };
  }

  return { ...intent, survives, conversion: writeHeader(intent, forum) };
}

function cooksAsMeant(info: string, intent: Intent): boolean {
  const cooked = predictCooking(info);

  return (
    !!cooked &&
    !intent.contradictory &&
    `${formatOptions(cooked.options)}` === `${formatOptions(intent.options)}`
  );
}

/** It holds an option of ours, or a language in Pandoc's braces. */
function isRecognised(info: string, { language, options }: Intent): boolean {
  return Object.keys(options).length > 0 || (!!language && /^\s*\{/.test(info));
}

/** Gives nothing unless the header would cook to what was meant. */
export function writeHeader(intent: Intent, forum: Forum): string | undefined {
  const { language, options, bad, unknown } = intent;
  // Cooking keeps a key's last value, so a bad one must come before a good one.
  const pieces = [
    ...bad.map(({ text }) => text),
    ...formatOptions(options),
    ...unknown.map(({ text }) => text),
  ];
  const header =
    `${language || forum.defaultLanguage || "auto"} ${pieces.join(", ")}`.trim();

  // Leftovers stay as they were written, and could read differently in their
  // new place, so the result is checked before it is offered.
  return header.length <= MAX_HEADER_LENGTH &&
    cooksAsMeant(header, intent) &&
    cooksAsMeant(header, readIntent(header))
    ? header
    : undefined;
}
