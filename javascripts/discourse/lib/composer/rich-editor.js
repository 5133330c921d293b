import { CUES } from "../blocks/marks";
import { isExcluded, resolvePresentation } from "../blocks/presentation";
import { predictCooking } from "../fences/cooking";
import { reviewHeader } from "../fences/header";
import { MARK_KINDS } from "../fences/options";

import { picked, watchEditor } from "./rich-blocks";
import { eachBlock, followChanges } from "./rich-headers";

/** The editor visits every numbered line at each keystroke. */
const MAX_EDITOR_LINES = 2000;

/**
 * Firefox puts a caret on the line above if a line end closes a text node. There
 * the stylesheet draws the numbers as one column, and no span ends on a line end.
 */
const SINGLE_COLUMN = CSS.supports("-moz-appearance", "none");

export function codeLinesPlugin(params, composer) {
  const { Decoration, DecorationSet } = params.pmView;
  let inputs = [];
  let drawn;

  return {
    view: (view) => watchEditor(view, () => composer.pick.forget()),

    appendTransaction: (transactions, before, after) =>
      followChanges(transactions, before, after, params, composer),

    props: {
      decorations({ doc }) {
        const current = [doc, composer.preferences.current, picked];

        if (current.some((input, index) => input !== inputs[index])) {
          inputs = current;
          drawn = DecorationSet.create(
            doc,
            decorate(doc, Decoration, composer)
          );
        }

        return drawn;
      },
    },
  };
}

/** Draws with decorations alone, so the saved Markdown is never touched. */
function decorate(doc, Decoration, composer) {
  const { settings, defaultLanguage = "", preferences, say } = composer;
  const limit = Math.min(MAX_EDITOR_LINES, settings.max_lines);
  const decorations = [];
  let room = limit;

  eachBlock(doc, (node, position) => {
    const info = node.attrs.params ?? "";
    const cooked = predictCooking(info);
    const language = cooked?.language || defaultLanguage;
    if (!settings.show_in_preview || isExcluded(language, settings)) {
      return;
    }

    const fence = cooked?.options ?? {};
    const first = fence.start ?? 1;
    const lines = node.textContent.split("\n");
    const { numbers } = resolvePresentation(
      {
        lineCount: lines.length,
        language,
        fence,
        inPartialQuote: isPartlyQuoted(doc, position),
      },
      settings,
      preferences.current
    );
    const decorateBlock = (attributes) =>
      decorations.push(
        Decoration.node(position, position + node.nodeSize, attributes)
      );

    const review = reviewHeader(info, composer);
    let note;
    if (review && !review.survives) {
      note = review.conversion ? "convertible" : "unreadable";
    }

    const hasGutter = numbers || MARK_KINDS.some((kind) => fence[kind]);

    if (hasGutter && lines.length <= room) {
      const pick =
        picked?.doc === doc && picked.start === position + 1 && picked.range;
      const kinds = lines.map((_, index) =>
        MARK_KINDS.findLast((kind) =>
          fence[kind]?.some((range) => covers(range, first + index))
        )
      );
      const classes = kinds.map(
        (kind, index) =>
          (kind ? ` --${kind}` : "") +
          (pick && covers(pick, index) ? " --picked" : "")
      );

      room -= lines.length;
      decorateBlock({
        class: `--gutter${numbers ? " --numbered" : ""}${classes[0]}`,
        style: gutterStyle(first, kinds, numbers),
      });
      decorations.push(...drawLines(lines, classes, position + 1, Decoration));
    } else if (hasGutter) {
      note ??= "limit";
    }

    decorateBlock({
      class: "code-lines-editor",
      "data-lines-caption": fence.title,
      "data-lines-note": note && say(`composer.rich_${note}`, { limit }),
    });
  });

  return decorations;
}

function covers({ from, to }, line) {
  return from <= line && line <= to;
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
  const span = (start, end, name) =>
    decorations.push(Decoration.inline(start, end, { class: name }));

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
