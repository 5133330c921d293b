const QUOTED = `"[^"]*"|'[^']*'|“[^”]*”`;
const BRACED = `\\{(?:"[^"]*"|[^{}"])*\\}`;
// Only a mark can be a pattern: `title=/etc, a=b/c` is two options.
const PATTERN = `(?:(?:mark|ins|del)=)?/(?:\\\\.|[^\\\\/])+/[^\\s,]*`;
// In `How to wrap text`, a word of a title only looks like a flag.
const PROSE = `(?:wrap|lines) (?!wrap|line)\\w[a-z]*(?![^\\s,])`;
// The commas of `mark=1,3` and the spaces of `hl_lines=[1 3]` end no option.
const LIST = `\\[[\\d\\s,;"'-]*\\]`;
const NUMBERS = `(?:${LIST}|[\\d"[\\]-]+(?:[,;] *[\\d"[\\]-]+)*)(?=[\\s,{]|$)`;
const WORD = new RegExp(
  `([\\s,]*)(${PATTERN}|${PROSE}|:?[\\w.-]+=(?:${QUOTED}|${BRACED}|${NUMBERS}|[^\\s,]*)` +
    `|(?:${QUOTED}|[:[])[^\\s,{]*|${BRACED}|(?:${BRACED}|[^\\s,])+)`,
  "g"
);

/** Pandoc's `{.class #id key=value}`, as opposed to marks such as `{1,3}`. */
const ATTRIBUTE_LIST = /^\{\s*(?:[.#]|[\w-]+(:[^"]*)?=).*\}$/;

/** Splits at spaces and commas, but not inside quotes, marks or a pattern. */
export function splitWords(options) {
  return [...options.matchAll(WORD)].flatMap(([, gap, text]) => {
    const [, key = text, value] = /^([\w.-]+)=(.*)/.exec(text) ?? [];

    return ATTRIBUTE_LIST.test(text)
      ? splitWords(text.slice(1, -1))
      : { text, gap, key: key.toLowerCase(), value };
  });
}
