// Compares pieces of code that have passed through a tool, or through cooking.

/** Words that say nothing about which program a line is from. */
const KEYWORDS =
  /\b(?:return|yield|raise|throw|await|if|else|for|in|while|try|catch|except|break|continue|not|is|as|new|let|var|const|self|this|super|__\w+__|true|false|none|null|nil|void|int|main|select|from|where)\b/gi;

const MIN_PROOF = 8;

const TAG = /<\/?[a-z][^<>]*>/gi;

/**
 * The code's tokens, each between spaces, so that white space does not count
 * and `includes` finds whole names only.
 */
export function tokensOf(code) {
  const straight = code.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
  return ` ${straight.match(/\w+|\S/g)?.join(" ") ?? ""} `;
}

/**
 * What is left of code whether or not it was cooked as prose, which eats tags,
 * emphasis and empty brackets, and restyles quotes, arrows, dashes and dots.
 */
export function cookedFormOf(code) {
  return code
    .replace(TAG, "")
    .replace(/[\s"'“”‘’„‚«»‹›*_`\\[\]]/g, "")
    .replaceAll("→", "->")
    .replaceAll("←", "<-")
    .replace(/[-–—]+/g, "-")
    .replace(/…|\.{3,}/g, "...");
}

export function tagsIn(code) {
  return code.match(TAG) ?? [];
}

export function isImport(code) {
  return /^(?:import|from \S+ import|use|using|# ?include)\b/.test(code);
}

/** A file's name, such that `endsWith` compares whole parts of it. */
export function pathOf(file) {
  return `/${file.replaceAll("\\", "/").toLowerCase()}`;
}

/** Whether two programs are unlikely to share this code by chance. */
export function isDistinctive(code) {
  const rest = code.replace(KEYWORDS, "").replace(/[\s(){}[\];:,]/g, "");
  return rest.length >= MIN_PROOF;
}
