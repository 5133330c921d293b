import { indentationOf } from "../blocks/text";
import { isExcluded } from "../settings";
import { AI_FLAG, predictCooking } from "./cooking";
import { formatOptions, sameOptions } from "./format";
import { readIntent } from "./intent";
import { movedMarks } from "./marking";

/** No author writes more, and splitting a header is not linear at worst. */
const MAX_HEADER_LENGTH = 1000;

/** Gives nothing for a header that is not ours to judge. */
export function reviewHeader(info, context) {
  if (info.length > MAX_HEADER_LENGTH) {
    return;
  }

  const intent = readIntent(info, context.getLanguage);
  if (isExcluded(intent.language, context.settings)) {
    return;
  }

  const survives = cooksAsMeant(info, intent);
  const conversion =
    !survives && intent.recognised
      ? writeHeader(info, intent, context)
      : undefined;

  return { ...intent, survives, conversion };
}

/**
 * Sets options, and removes those given as `undefined`. A new `start` takes all
 * marks along, those in `changes` too. Gives nothing if part of the header's
 * meaning would be lost.
 */
export function editHeader(info, changes, context) {
  const review = reviewHeader(info, context);
  if (!review?.survives && !review?.conversion) {
    return;
  }

  const wanted = { ...review.options, ...changes };
  if (sameOptions(wanted, review.options)) {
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

  return writeHeader(info, { ...review, options }, context);
}

/** Replaces a header's language. Options need one, so none becomes `auto`. */
export function withLanguage(info, language) {
  // Core takes the first word for the language, even one that it cannot read.
  const rest = info.replace(AI_FLAG, "auto ").replace(/\S+/, "").trim();

  return rest ? `${language || "auto"} ${rest}` : language;
}

function cooksAsMeant(info, intent) {
  const cooked = predictCooking(info);

  return (
    cooked !== undefined &&
    !intent.contradictory &&
    sameOptions(cooked.options, intent.options)
  );
}

/** Writes a header in place of `info`, if it would cook to what is meant. */
function writeHeader(info, intent, context) {
  const { language, options, bad, unknown } = intent;
  // Cooking keeps a key's last value, so a bad one must come before a good one.
  const pieces = [...bad.map((word) => word.text), ...formatOptions(options)];
  // Only a comma lets a value through cooking. Other words keep their gaps: a
  // comma would turn the `ai` of `Using ai` into core's flag.
  for (const [index, { text, gap, value }] of unknown.entries()) {
    if (index === 0 || value) {
      pieces.push(text);
    } else {
      pieces[pieces.length - 1] += (gap || " ") + text;
    }
  }

  const header =
    `${indentationOf(info)}${language || context.defaultLanguage || "auto"} ${pieces.join(", ")}`.trimEnd();

  // Leftovers stay as they were written, and could read differently in their
  // new place, so the result is checked before it is offered.
  const isFaithful =
    header.length <= MAX_HEADER_LENGTH &&
    cooksAsMeant(header, intent) &&
    cooksAsMeant(header, readIntent(header));

  return isFaithful ? header : undefined;
}
