import { readFenceOptions } from "../fences/options";
import { inPartialQuote, inQuote, namedLanguage } from "../forum/cooked";

import { languageOf, lineCountOf, preOf } from "./elements";
import { groupsOf, inGroups } from "./groups";
import { markLines } from "./marks";
import { resolvePresentation } from "./presentation";
import { createLines, fillLines } from "./spans";
import { columnsOf, countLines } from "./text";

/** The stylesheet has a class for each indentation up to this. */
const MAX_INDENT = 32;

/** Gives one block its line spans, marks, caption and classes. */
export function buildBlock(code, text, settings, preferences) {
  const pre = preOf(code);
  const count = countLines(text);
  const fence = readFenceOptions(pre);

  if (count > 0) {
    const texts = text.split("\n", count);
    const spans = createLines(code.ownerDocument, count);

    fillLines(spans, code);
    spans.forEach((line, index) => addWrapHints(line, texts[index]));
    code.append(inGroups(spans, texts));

    const markedLines = markLines(spans, fence);
    toggleClass(code, "lines-marked", markedLines.length > 0);
  }

  const caption = fence.title ?? (settings.show_language && namedLanguage(pre));
  if (caption) {
    pre.dataset.linesCaption = caption;
  }

  pre.dataset.lines = `${count}`;
  setCounters(code, fence.start ?? 1);

  toggleClass(code, "lines-decorator", true);
  toggleClass(code, `lines-count-${count}`, true);
  applyPresentation(code, settings, preferences);
}

/** Gives a decorated block another first number, as its own `start` would. */
export function renumber(code, start) {
  preOf(code).dataset.codeStart = `${start}`;
  setCounters(code, start);
}

function setCounters(code, first) {
  const digits = `${first + lineCountOf(code) - 1}`.length;

  preOf(code).style.setProperty("--lines-digits", `${digits}`);

  // A counter does not cross a group that is skipped, so each sets its own.
  let before = first - 1;

  for (const group of groupsOf(code)) {
    group.firstElementChild?.setAttribute(
      "style",
      `counter-reset: lines-line ${before}`
    );
    before += group.childElementCount;
  }
}

/** What the stylesheet needs to know of a line in order to wrap it. */
function addWrapHints(line, text) {
  const indentation = text.slice(0, text.search(/[^ \t]|$/));
  const indent = Math.min(columnsOf(indentation), MAX_INDENT);

  if (indent > 0) {
    line.className += ` lines-indent-${indent}`;
  }

  // A first word that is too long for a row would leave the first row blank.
  if (/^(\S{20}|\s+\S{40})/.test(text)) {
    line.className += indent > 0 ? " lines-unbroken" : " lines-flush";
  }
}

/** Sets or clears a class on both `pre` and `code`. */
function toggleClass(code, className, on) {
  code.classList.toggle(className, on);
  preOf(code).classList.toggle(className, on);
}

/** Sets the classes that choose how a block is drawn. The lines stay put. */
export function applyPresentation(code, settings, preferences) {
  const { numbers, overflow } = resolvePresentation(
    {
      lineCount: lineCountOf(code),
      language: languageOf(code),
      inPartialQuote: inPartialQuote(code),
      fence: readFenceOptions(preOf(code)),
    },
    settings,
    preferences
  );

  toggleClass(code, "lines-number", numbers);
  toggleClass(code, "lines-wrap", overflow === "wrap");
  toggleClass(code, "lines-scroll", overflow === "scroll");
  toggleClass(
    code,
    "lines-shadow",
    overflow === "scroll" && settings.scroll_shadows
  );
  toggleClass(code, "lines-in-quote", inQuote(code));
}
