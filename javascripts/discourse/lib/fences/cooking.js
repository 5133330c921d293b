import { readOptions } from "./options";

/**
 * Since late 2026, a space before `ai` makes it core's own flag, on a block with
 * no language. So a header must reach us with its start untrimmed.
 */
export const AI_FLAG = /^\s+(?=ai(?:[\s,]|$))/;

/**
 * Predicts what is left of a header once Discourse has cooked it. Gives
 * nothing where Discourse would discard the header whole.
 */
export function predictCooking(info) {
  const [, language, rest = ""] =
    /^([\w+-]*)(?:\s+(.*))?$/s.exec(AI_FLAG.test(info) ? info : info.trim()) ??
    [];
  if (language === undefined) {
    return;
  }

  const values = new Map();
  // Discourse removes the first character outside ASCII, and only that one.
  for (const piece of rest.replace(/[\u0080-\uffff]/, "").split(",")) {
    const [, key, value] = /^\s*([^\s=]+)=([^\s=]+)/.exec(piece) ?? [];
    if (key) {
      values.set(key.toLowerCase(), value);
    }
  }

  return { language, options: readOptions((key) => values.get(key)) };
}
