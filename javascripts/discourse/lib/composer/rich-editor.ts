import type { Node } from "prosemirror-model";
import type { PluginSpec } from "prosemirror-state";
import type * as ProseMirrorView from "prosemirror-view";
import type { Decoration, DecorationSet } from "prosemirror-view";
import type { Preferences } from "../blocks/preferences.ts";
import { resolvePresentation } from "../blocks/presentation.ts";
import { isExcluded } from "../blocks/settings.ts";
import { predictCooking } from "../fences/cooking.ts";
import { type Forum, reviewHeader } from "../fences/header.ts";

/** A theme cannot import ProseMirror; core hands it to each extension. */
type View = Pick<typeof ProseMirrorView, "Decoration" | "DecorationSet">;

export interface Context extends Forum {
  preferences: Preferences;
  /** Gives the text of a note, by its key under `composer` in the locale. */
  explain(key: string, values?: Record<string, number>): string;
}

/** The editor visits every numbered line at each keystroke. */
const MAX_EDITOR_LINES = 2000;

const LINE_END = { class: "code-lines-editor__break" };

/**
 * Numbers code blocks with decorations alone, so the document, and with it the
 * saved Markdown, is never touched.
 */
export function numberingPlugin(
  view: View,
  getContext: () => Context
): PluginSpec<unknown> {
  let drawn:
    | { doc: Node; preferences: Preferences; set: DecorationSet }
    | undefined;

  return {
    props: {
      decorations({ doc }) {
        const context = getContext();
        const { settings, preferences } = context;
        if (!settings.show_in_preview) {
          return null;
        }

        if (drawn?.doc !== doc || drawn.preferences !== preferences) {
          const decorations = decorate(doc, view, context);
          const set = view.DecorationSet.create(doc, decorations);
          drawn = { doc, preferences, set };
        }

        return drawn.set;
      },
    },
  };
}

function decorate(doc: Node, view: View, context: Context): Decoration[] {
  const { settings, preferences, defaultLanguage = "", explain } = context;
  const limit = Math.min(MAX_EDITOR_LINES, settings.max_lines);
  const decorations: Decoration[] = [];
  let room = limit;

  doc.descendants((node, position) => {
    if (node.type.name !== "code_block") {
      return !node.isTextblock;
    }

    const info: string = node.attrs.params ?? "";
    const cooked = predictCooking(info);
    const language = cooked?.language || defaultLanguage;
    if (isExcluded(language, settings)) {
      return false;
    }

    const fence = cooked?.options ?? {};
    const lines = node.textContent.split("\n");
    const { numbers } = resolvePresentation(
      {
        lineCount: lines.length,
        language,
        fence,
        inPartialQuote: isPartlyQuoted(doc, position),
      },
      settings,
      preferences
    );
    const decorateBlock = (attributes: Record<string, string>): number =>
      decorations.push(
        view.Decoration.node(position, position + node.nodeSize, attributes)
      );

    decorateBlock({ class: "code-lines-editor" });

    if (numbers && lines.length <= room) {
      room -= lines.length;
      decorateBlock(gutterAttributes(fence.start ?? 1, lines.length));
      decorations.push(...lineEnds(lines, position + 1, view));
    } else if (numbers) {
      decorateBlock({ "data-lines-note": explain("rich_limit", { limit }) });
    }

    if (reviewHeader(info, context)?.conversion) {
      decorateBlock({ "data-lines-note": explain("rich_convertible") });
    }

    return false;
  });

  return decorations;
}

function gutterAttributes(
  start: number,
  lineCount: number
): Record<string, string> {
  const digits = `${start + lineCount - 1}`.length;
  const column = Array.from({ length: lineCount }, (_, line) => start + line);

  return {
    class: "--numbered",
    style: [
      `--lines-before: ${start - 1}`,
      `--lines-digits: ${digits}`,
      `--lines-column: "${column.join("\\a ")}"`,
    ].join(";"),
  };
}

/**
 * CSS hangs each number on the line end before it. A widget would stand in the
 * caret's way, and a span at a line's start would split the word being composed.
 */
function lineEnds(lines: string[], from: number, view: View): Decoration[] {
  return lines.slice(0, -1).map(({ length }) => {
    from += length + 1;
    return view.Decoration.inline(from - 1, from, LINE_END);
  });
}

function isPartlyQuoted(doc: Node, position: number): boolean {
  const place = doc.resolve(position);

  for (let depth = place.depth; depth > 0; depth--) {
    const { type, attrs } = place.node(depth);
    if (type.name === "quote") {
      return attrs.full !== "true";
    }
  }

  return false;
}
