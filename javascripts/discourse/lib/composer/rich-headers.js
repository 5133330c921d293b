import { countLineEnds } from "../blocks/text";
import { predictCooking } from "../fences/cooking";
import { editHeader, reviewHeader, withLanguage } from "../fences/header";
import { movedMarks } from "../fences/marking";
import { CODE_BLOCK, HISTORY_META } from "../forum/editor";

/** Set on our own transactions. */
const OWN_META = "codeLines";

/** Visits each code block, with the position before it. */
export function eachBlock(doc, visit) {
  doc.descendants((node, position) => {
    if (node.type.name === CODE_BLOCK) {
      visit(node, position);
    }
    return !node.isTextblock;
  });
}

export function setHeader(tr, position, info) {
  return tr.setNodeAttribute(position, "params", info).setMeta(OWN_META, true);
}

/**
 * Keeps headers true to what the author has just done. A post that is being
 * opened replaces every block without a paste, so its headers stay as they are.
 */
export function followChanges(
  transactions,
  before,
  { doc, tr },
  { pmTransform, pmHistory },
  context
) {
  const hasMeta = (meta) => transactions.some((each) => each.getMeta(meta));

  if (doc === before.doc || hasMeta(OWN_META) || hasMeta(HISTORY_META)) {
    return;
  }

  const mapping = new pmTransform.Mapping(
    transactions.flatMap((each) => each.mapping.maps)
  );
  const back = mapping.invert();

  eachBlock(doc, (node, position) => {
    const origin = back.mapResult(position + 1, -1);
    const old = before.doc.resolve(origin.pos);
    const isNew = origin.deletedAcross || old.parent.type !== node.type;
    const { params } = node.attrs;
    let info;

    if (isNew) {
      info = hasMeta("paste")
        ? reviewHeader(params, context)?.conversion
        : undefined;

      if (info) {
        // The first Undo is to bring back the header as it was pasted.
        pmHistory.closeHistory(tr);
      }
    } else if (params !== old.parent.attrs.params) {
      // Until late in 2026, the language menu replaces the whole header.
      const isLanguageAlone = !/\s/.test(params);

      if (isLanguageAlone) {
        info = withLanguage(old.parent.attrs.params, params);
      }
    } else if (node !== old.parent) {
      info = withMovedMarks(old, node, position + 1, mapping, context);
    }

    if (info !== undefined && info !== params) {
      setHeader(tr, position, info);
    }
  });

  return tr.docChanged ? tr : undefined;
}

function withMovedMarks(
  old,
  { attrs, textContent: text },
  start,
  mapping,
  context
) {
  const options = predictCooking(attrs.params)?.options;
  if (!options?.mark && !options?.ins && !options?.del) {
    return;
  }

  const first = options.start ?? 1;
  const lines = [...`${old.parent.textContent}\n`.matchAll(/([^\n]*)\n/g)];
  let moved = false;

  const marks = movedMarks(options, (number) => {
    const line = lines[number - first];
    if (!line) {
      return;
    }

    const position = startAfterChange(
      old.start() + line.index,
      line[1].length,
      mapping
    );
    const isInBlock =
      position !== undefined &&
      position >= start &&
      position <= start + text.length;
    const now = isInBlock
      ? first + countLineEnds(text.slice(0, position - start))
      : undefined;

    moved ||= now !== number;
    return now;
  });

  return moved ? editHeader(attrs.params, marks, context) : undefined;
}

/**
 * Where a line's text begins after a change. A line is gone once it has lost
 * all of its text and one of the line ends around it.
 */
function startAfterChange(from, length, mapping) {
  const to = from + length;
  const start = mapping.map(from, length > 0 ? 1 : -1);
  const gone =
    start >= mapping.map(to, -1) &&
    (mapping.mapResult(from, -1).deleted || mapping.mapResult(to, 1).deleted);

  return gone ? undefined : start;
}
