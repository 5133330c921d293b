const LANGUAGE = /^[\w+-]+$/;
const AI_BADGE = '<span class="ai-badge" data-ai-label="AI"></span>';
const PLAIN_TEXT = ["text", "pre", "plain"];

/** A markdown-it plugin that loses as much of a fence's header as core does. */
export function fences(md) {
  const { escapeHtml, unescapeAll } = md.utils;

  md.renderer.rules.fence = (tokens, index) => {
    const { info, content } = tokens[index];
    // After a space, `ai` is a flag and no language.
    const header = /^\s+ai([\s,]|$)/.test(info) ? `auto${info}` : info.trim();
    const [, word, rest] = header.match(/^(\S*)(.*)/s);

    const understood = LANGUAGE.test(word);
    const options = understood ? readOptions(unescapeAll(rest)) : new Map();
    let language = understood ? word : "auto";

    if (PLAIN_TEXT.includes(language)) {
      language = "plaintext";
    } else if (language !== "auto") {
      options.set("wrap", language);
    }

    const attributes = [...options]
      .map(([key, value]) => ` data-code-${key}="${escapeHtml(value)}"`)
      .join("");

    const badge = options.has("ai") ? AI_BADGE : "";

    return `<pre${attributes}>${badge}<code class="lang-${language}">${escapeHtml(content)}</code></pre>\n`;
  };
}

/**
 * Of each piece between commas, only a leading `key=value` or a bare `ai`
 * counts. The first character outside ASCII is lost.
 */
function readOptions(text) {
  const pairs = text
    .replace(/[\u0080-\uffff]/, "")
    .split(",")
    .map((piece) => piece.trim().split(/\s/)[0])
    .map((word) =>
      word === "ai"
        ? [word, "true"]
        : word.match(/^(?!ai=)([\w-]+)=([^=]+)/)?.slice(1)
    );

  return new Map(pairs.filter(Boolean));
}
