import { loadHighlighter } from "../../app/core/highlighter.js";
import { switches } from "../../app/switches.js";

// Both count the characters of `innerHTML`, so they count a theme's markup too.
const MAX_LENGTH = 30_000;
const MAX_LENGTH_TO_DETECT_IN_3_5 = 1_000;

// This counts characters of text.
const SAMPLE_LENGTH = 2_000;

export default async function highlightSyntax(root, siteSettings, session) {
  const blocks = root.querySelectorAll(
    siteSettings.autohighlight_all_code ? "pre code" : "pre code[class]"
  );

  if (blocks.length > 0) {
    const hljs = await ensureHighlightJs(session.highlightJsPath);
    const highlight = switches.oldCore ? highlightAsIn35 : highlightAsToday;

    blocks.forEach((code) => highlight(code, hljs));
  }
}

/** Never answers at once, so a theme's decorators run before any highlighting. */
export async function ensureHighlightJs(path) {
  return await loadHighlighter(path);
}

function highlightAsToday(code, hljs) {
  const language = languageOf(code);

  code.classList.remove("lang-auto");

  if (code.innerHTML.length > MAX_LENGTH) {
    return;
  }

  if (language === "auto") {
    highlightFromSample(code, hljs);
  } else {
    highlightIfKnown(code, language, hljs);
  }
}

function highlightAsIn35(code, hljs) {
  const language = languageOf(code);
  const limit = language === "auto" ? MAX_LENGTH_TO_DETECT_IN_3_5 : MAX_LENGTH;

  if (code.innerHTML.length > limit) {
    return;
  }

  if (language === "auto") {
    code.classList.remove("lang-auto");
    hljs.highlightElement(code);
  } else {
    highlightIfKnown(code, language, hljs);
  }
}

/** A long block whose start suggests no language stays plain. */
function highlightFromSample(code, hljs) {
  const { textContent } = code;
  const sample = textContent.trimStart().slice(0, SAMPLE_LENGTH);
  const detected = hljs.highlightAuto(sample).language;

  if (detected) {
    code.classList.add(`language-${detected}`);
  }
  if (detected || textContent.length <= SAMPLE_LENGTH) {
    hljs.highlightElement(code);
  }
}

function highlightIfKnown(code, language, hljs) {
  if (hljs.getLanguage(language)) {
    hljs.highlightElement(code);
  } else {
    code.dataset.unknownHljsLang = language;
  }
}

function languageOf(code) {
  return code.className.match(/(?:^|\s)lang(?:uage)?-(\S+)/)?.[1];
}
