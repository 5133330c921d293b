// Shows lines of another place: in a onebox, or in a tooltip.
import highlightSyntax from "discourse/lib/highlight-syntax";
import { say } from "../core";
import { create, preOf } from "../lib/blocks/elements";
import { excerptOf } from "../lib/references/excerpt";

import { origins } from "../lib/references/picks";

const MAX_LINES = 20;
const TOOLTIP = "code-lines-preview";

/** The last event that opened or closed the tooltip. */
let latest;

/** The first of these lines, as their post draws them. */
export async function buildPreview(lookup, found) {
  const { block, from } = found;
  const to = Math.min(found.to, from + MAX_LINES - 1);
  const count = found.to - to;
  const box = create("div", { className: "lines-excerpt" });

  // Without highlight.js the code is plain in its own post too.
  await (block.coloured ??= highlightSyntax(
    preOf(block.code),
    lookup("site-settings"),
    lookup("session")
  ).catch(() => {}));

  box.dataset.after = [
    count && say("references.more", { count }),
    found.changed && say("pick.changed"),
  ]
    .filter(Boolean)
    .join(" · ");
  box.append(excerptOf(block, from, to));

  for (const code of lookup("code-lines-blocks").decorate(box)) {
    origins.set(code, block);
    preOf(code).classList.add("lines-pickable");
  }
  return box;
}

/** Previews lines while `trigger` is under the pointer or was tabbed to. */
export function offerPreview(lookup, trigger, found, lines) {
  const tooltip = lookup("tooltip");

  const update = async (event) => {
    const wanted =
      event.type === "focus"
        ? trigger.matches(":focus-visible")
        : event.type === "pointerenter" && event.pointerType !== "touch";

    latest = event;
    await tooltip.close(TOOLTIP);
    const content = wanted && (await buildPreview(lookup, found));

    if (content && latest === event) {
      const { username } = found.block.post;

      content.dataset.before = say("references.code_by", { lines, username });
      tooltip.show(trigger, {
        identifier: TOOLTIP,
        content,
        maxWidth: Math.min(700, innerWidth - 20),
        // Tabbing to a link may scroll the page.
        closeOnScroll: event.type !== "focus",
      });
    }
  };

  for (const type of [
    "pointerenter",
    "pointerleave",
    "focus",
    "blur",
    "click",
  ]) {
    trigger.addEventListener(type, update);
  }
}
