import Service, { service } from "@ember/service";
import highlightSyntax from "discourse/lib/highlight-syntax";
import { i18n } from "discourse-i18n";
import { preOf } from "../lib/blocks/elements";
import { createElement } from "../lib/dom";

import { excerptOf } from "../lib/references/excerpt";

import { setSource } from "../lib/references/source-blocks";

const MAX_LINES = 20;
const TOOLTIP = "code-lines-preview";

/** Shows lines of another place: in a onebox, or in a tooltip. */
export default class CodeLinesPreviews extends Service {
  @service("code-lines-blocks") blocks;
  @service session;
  @service siteSettings;
  @service tooltip;

  #highlighting = new WeakMap();

  /** The event that the tooltip is being opened for. */
  #openedBy;

  /** "Line 3", or "Lines 3–5". */
  labelOf({ from, to }) {
    return i18n(themePrefix(from < to ? "pick.lines" : "pick.line"), {
      from,
      to,
    });
  }

  /** The first of these lines, as their post draws them. */
  async excerptOf(lines, remarks = []) {
    const { block, from } = lines;
    const to = Math.min(lines.to, from + MAX_LINES - 1);
    const notes = [...remarks];

    if (to < lines.to) {
      notes.push(
        i18n(themePrefix("references.more"), { count: lines.to - to })
      );
    }
    if (lines.changed) {
      notes.push(i18n(themePrefix("pick.changed")));
    }

    await this.#highlight(block);

    const excerpt = createElement("div", { className: "lines-excerpt" }, [
      excerptOf(block, from, to),
    ]);
    excerpt.dataset.after = notes.join(" · ");

    for (const code of this.blocks.decorate(excerpt)) {
      setSource(code, block);
      preOf(code).classList.add("lines-pickable");
    }
    return excerpt;
  }

  /** Previews lines while `trigger` is under the pointer or was tabbed to. */
  attachTooltip(trigger, lines) {
    this.attachTooltips(trigger, (target) =>
      target === trigger ? { lines } : undefined
    );
  }

  /** The same for each element in `scope` that has a preview, now or later. */
  attachTooltips(scope, previewOf) {
    const update = (event) => {
      const trigger = event.target;
      const preview = previewOf(trigger);

      if (preview && asksForTooltip(event, trigger)) {
        void this.#openTooltip(trigger, preview, event);
      } else if (preview) {
        this.#closeTooltip();
      }
    };

    // These do not bubble.
    for (const type of ["pointerenter", "pointerleave", "focus", "blur"]) {
      scope.addEventListener(type, update, { capture: true });
    }
    scope.addEventListener("click", () => this.#closeTooltip());
  }

  async #openTooltip(trigger, preview, event) {
    this.#openedBy = event;
    await this.tooltip.close(TOOLTIP);

    const content = await this.excerptOf(preview.lines, preview.notes);
    const lines = this.labelOf(preview.lines);
    const { username } = preview.lines.block.post;

    // A draft has no author yet.
    content.dataset.before = username
      ? i18n(themePrefix("references.code_by"), { lines, username })
      : lines;

    // The pointer may have left while highlight.js was loading.
    if (this.#openedBy === event) {
      this.tooltip.show(trigger, {
        identifier: TOOLTIP,
        content,
        maxWidth: Math.min(700, innerWidth - 20),
        // Tabbing to a link may scroll the page.
        closeOnScroll: event.type !== "focus",
      });
    }
  }

  #closeTooltip() {
    this.#openedBy = undefined;
    void this.tooltip.close(TOOLTIP);
  }

  #highlight(block) {
    // Without highlight.js the code is plain in its own post too.
    const done =
      this.#highlighting.get(block) ??
      highlightSyntax(preOf(block.code), this.siteSettings, this.session).catch(
        () => {}
      );

    this.#highlighting.set(block, done);
    return done;
  }
}

function asksForTooltip(event, trigger) {
  return event instanceof PointerEvent
    ? event.type === "pointerenter" && event.pointerType !== "touch"
    : event.type === "focus" && trigger.matches(":focus-visible");
}
