import Service, { service } from "@ember/service";
import highlightSyntax from "discourse/lib/highlight-syntax";
import { i18n } from "discourse-i18n";
import { preOf } from "../lib/blocks/elements.ts";
import { excerptOf } from "../lib/references/excerpt.ts";
import type { Found } from "../lib/references/find.ts";
import type { Block } from "../lib/references/homes.ts";
import { origins } from "../lib/references/picks.ts";
import type CodeLinesBlocks from "./code-lines-blocks.ts";

const MAX_LINES = 20;
const TOOLTIP = "code-lines-preview";

/** Shows lines of another place: in a onebox, or in a tooltip. */
export default class CodeLinesPreviews extends Service {
  @service("code-lines-blocks") declare blocks: CodeLinesBlocks;
  @service declare session: object;
  @service declare siteSettings: object;

  @service
  declare tooltip: {
    show(trigger: Element, options: object): unknown;
    close(identifier: string): Promise<void>;
  };

  #coloured = new WeakMap<Block, Promise<void>>();

  /** The last event that opened or closed the tooltip. */
  #latest: Event | undefined;

  /** The first of these lines, as their post draws them. */
  async build(found: Found): Promise<HTMLElement> {
    const { block, from, changed } = found;
    const to = Math.min(found.to, from + MAX_LINES - 1);
    const count = found.to - to;
    const box = document.createElement("div");

    if (!this.#coloured.has(block)) {
      this.#coloured.set(
        block,
        highlightSyntax(preOf(block.code), this.siteSettings, this.session)
          // Without highlight.js the code is plain in its own post too.
          .catch(() => {})
      );
    }
    await this.#coloured.get(block);

    box.className = "lines-excerpt";
    box.dataset.after = [
      count && i18n(themePrefix("references.more"), { count }),
      changed && i18n(themePrefix("pick.changed")),
    ]
      .filter(Boolean)
      .join(" · ");
    box.append(excerptOf({ block, from, to }));

    for (const code of this.blocks.decorate(box)) {
      origins.set(code, block);
      preOf(code).classList.add("lines-pickable");
    }
    return box;
  }

  label({ from, to }: Found): string {
    return i18n(themePrefix(`pick.${from < to ? "lines" : "line"}`), {
      from,
      to,
    });
  }

  /** Previews lines while `trigger` is under the pointer or was tabbed to. */
  offer(trigger: Element, lines: () => Found | undefined): void {
    const update = async (event: Event): Promise<void> => {
      const wanted =
        event.type === "focus"
          ? trigger.matches(":focus-visible")
          : event.type === "pointerenter" &&
            (event as PointerEvent).pointerType !== "touch";
      const found = wanted && lines();

      await this.close(event);
      const content = found && (await this.build(found));

      if (content && this.#latest === event) {
        content.dataset.before = i18n(themePrefix("references.code_by"), {
          lines: this.label(found),
          username: found.block.post.username,
        });
        this.tooltip.show(trigger, {
          identifier: TOOLTIP,
          content,
          maxWidth: Math.min(700, innerWidth - 20),
          // Tabbing to a link may scroll the page.
          closeOnScroll: false,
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

  close(event?: Event): Promise<void> {
    this.#latest = event;
    return this.tooltip.close(TOOLTIP);
  }
}
