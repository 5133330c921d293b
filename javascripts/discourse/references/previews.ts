// Shows lines of another place: in a onebox, or in a tooltip.
import highlightSyntax from "discourse/lib/highlight-syntax";
import { say } from "../core.ts";
import { create, preOf } from "../lib/blocks/elements.ts";
import { excerptOf } from "../lib/references/excerpt.ts";
import type { Found } from "../lib/references/find.ts";
import { origins } from "../lib/references/picks.ts";
import type CodeLinesBlocks from "../services/code-lines-blocks.ts";

/** Gives the service of that name. */
export type Lookup = <T>(name: string) => T;

interface Tooltip {
  show(trigger: Element, options: object): unknown;
  close(identifier: string): Promise<void>;
}

const MAX_LINES = 20;
const TOOLTIP = "code-lines-preview";

/** The last event that opened or closed the tooltip. */
let latest: Event | undefined;

/** The first of these lines, as their post draws them. */
export async function buildPreview(
  lookup: Lookup,
  found: Found
): Promise<HTMLElement> {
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

  for (const code of lookup<CodeLinesBlocks>("code-lines-blocks").decorate(
    box
  )) {
    origins.set(code, block);
    preOf(code).classList.add("lines-pickable");
  }
  return box;
}

/** Previews lines while `trigger` is under the pointer or was tabbed to. */
export function offerPreview(
  lookup: Lookup,
  trigger: Element,
  found: Found,
  lines: string
): void {
  const tooltip = lookup<Tooltip>("tooltip");

  const update = async (event: Event): Promise<void> => {
    const wanted =
      event.type === "focus"
        ? trigger.matches(":focus-visible")
        : event.type === "pointerenter" &&
          (event as PointerEvent).pointerType !== "touch";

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
