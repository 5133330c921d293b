// Draws with decorations alone, so the saved Markdown is never touched.

import { CUES } from "../blocks/marks";
import { resolvePresentation } from "../blocks/presentation";
import { predictCooking } from "../fences/cooking";
import { reviewHeader } from "../fences/header";
import { MARK_KINDS } from "../fences/options";
import { covers } from "../line-range";
import { isExcluded } from "../settings";

import { eachBlock } from "./rich-headers";
import { pickedRangeIn } from "./rich-surface";

/** The editor visits every numbered line at each keystroke. */
const MAX_EDITOR_LINES = 2000;

/**
 * Firefox puts a caret on the line above if a line end closes a text node. There
 * the stylesheet draws the numbers as one column, and no span ends on a line end.
 */
const SINGLE_COLUMN = CSS.supports("-moz-appearance", "none");

export function decorationsFor(doc, Decoration, context) {
  const { settings, defaultLanguage = "", preferences } = context;
  const limit = Math.min(MAX_EDITOR_LINES, settings.max_lines);
  const decorations = [];
  let linesLeft = limit;

  eachBlock(doc, (node, position) => {
    const info = node.attrs.params ?? "";
    const cooked = predictCooking(info);
    const language = cooked?.language || defaultLanguage;
    if (!settings.show_in_preview || isExcluded(language, settings)) {
      return;
    }

    const fence = cooked?.options ?? {};
    const lines = node.textContent.split("\n");
    const inPartialQuote = isPartlyQuoted(doc, position);
    const { numbers } = resolvePresentation(
      { lineCount: lines.length, language, fence, inPartialQuote },
      settings,
      preferences
    );
    const hasGutter = numbers || MARK_KINDS.some((kind) => fence[kind]);
    let note = headerNote(info, context);

    if (hasGutter && lines.length <= linesLeft) {
      const picked = pickedRangeIn(doc, position);
      const gutter = { node, position, lines, fence, numbers, picked };

      linesLeft -= lines.length;
      decorations.push(...drawGutter(gutter, Decoration));
    } else if (hasGutter) {
      note ??= "composer.rich_limit";
    }

    decorations.push(
      Decoration.node(position, position + node.nodeSize, {
        class: "code-lines-editor",
        "data-lines-caption": fence.title,
        "data-lines-note": note && context.translate(note, { limit }),
      })
    );
  });

  return decorations;
}

/** The locale key of the note for a header that cooking would spoil. */
function headerNote(info, context) {
  const review = reviewHeader(info, context);

  if (review && !review.survives) {
    return review.conversion
      ? "composer.rich_convertible"
      : "composer.rich_unreadable";
  }
}

function drawGutter(
  { node, position, lines, fence, numbers, picked },
  Decoration
) {
  const first = fence.start ?? 1;
  const kinds = lines.map((_, index) =>
    MARK_KINDS.findLast((kind) =>
      fence[kind]?.some((range) => covers(range, first + index))
    )
  );
  const classes = kinds.map(
    (kind, index) =>
      (kind ? ` --${kind}` : "") +
      (picked && covers(picked, index) ? " --picked" : "")
  );

  return [
    Decoration.node(position, position + node.nodeSize, {
      class: `--gutter${numbers ? " --numbered" : ""}${classes[0]}`,
      style: gutterStyle(first, kinds, numbers),
    }),
    ...drawLines(lines, classes, position + 1, Decoration),
  ];
}

function gutterStyle(first, kinds, numbers) {
  const digits = numbers ? `${first + kinds.length - 1}`.length : 0;
  const column = kinds.map(
    (kind, index) =>
      (kind ? `${CUES[kind].sign} ` : "") + (numbers ? first + index : "")
  );

  return [
    `--lines-before: ${first - 1}`,
    `--lines-digits: ${digits + (kinds.some(Boolean) ? 2 : 0)}`,
    `--lines-column: "${column.join("\\a ")}"`,
  ].join(";");
}

/**
 * CSS hangs each number on the line end before it. A widget would stand in the
 * caret's way, and a span on a line's first letter would split the word being
 * composed.
 */
function drawLines(lines, classes, from, Decoration) {
  const decorations = [];
  const span = (start, end, name) => {
    decorations.push(Decoration.inline(start, end, { class: name }));
  };

  lines.forEach(({ length }, index) => {
    if (index > 0 && !SINGLE_COLUMN) {
      span(from - 1, from, `code-lines-editor__break${classes[index]}`);
    }
    if (length > 0 && classes[index]) {
      const start = index > 0 && SINGLE_COLUMN ? from - 1 : from;
      span(start, from + length, `code-lines-editor__text${classes[index]}`);
    }
    from += length + 1;
  });

  return decorations;
}

function isPartlyQuoted(doc, position) {
  const place = doc.resolve(position);

  for (let depth = place.depth; depth > 0; depth--) {
    const { type, attrs } = place.node(depth);
    if (type.name === "quote") {
      return attrs.full !== "true";
    }
  }

  return false;
}
