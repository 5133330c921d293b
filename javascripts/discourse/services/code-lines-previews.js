import Service, { service } from "@ember/service";
import highlightSyntax from "discourse/lib/highlight-syntax";
import { i18n } from "discourse-i18n";
import { preOf } from "../lib/blocks/elements";
import { Budget, reportFault } from "../lib/budget";
import { remembered } from "../lib/collections";
import { createElement } from "../lib/dom";

import { isDraft } from "../lib/forum/posts";

import { paidExcerptOf, spendOnColours } from "../lib/references/excerpt";

import { setSource } from "../lib/references/source-blocks";

const MAX_LINES = 20;
const TOOLTIP = "code-lines-preview";

/** Shows lines of another place: in a onebox, or in a tooltip. */
export default class CodeLinesPreviews extends Service {
  @service("code-lines-blocks") blocks;
  @service("code-lines-sources") sources;
  @service session;
  @service siteSettings;
  @service tooltip;

  #highlighting = new WeakMap();

  /** A reader may hover as often as they like: each preview is paid for once. */
  #paid = new WeakSet();

  /** Counts openings and closings, so that a slow opening knows if it is the last. */
  #turn = 0;

  /** "Line 3", or "Lines 3–5". */
  labelOf({ from, to }) {
    return i18n(themePrefix(from < to ? "pick.lines" : "pick.line"), {
      from,
      to,
    });
  }

  /** The first of these lines, as their post draws them. */
  async excerptOf(lines, remarks = [], budget = new Budget()) {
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

    await this.#highlight(block, budget);

    const excerpt = createElement("div", { className: "lines-excerpt" }, [
      paidExcerptOf({ block, from, to }, budget),
    ]);

    // A member can write any name over a onebox, so the lines carry their own.
    excerpt.dataset.before = this.#captionOf(lines, "code_by");
    excerpt.dataset.after = notes.join(" · ");

    for (const code of this.blocks.decorate(excerpt)) {
      setSource(code, block);
      preOf(code).classList.add("lines-pickable");
    }
    return excerpt;
  }

  /** Previews lines while `trigger` is under the pointer or was tabbed to. */
  attachTooltip(trigger, lines, derivation) {
    const preview = { lines };

    this.attachTooltips(
      trigger,
      (target) => (target === trigger ? preview : undefined),
      derivation
    );
  }

  /** The same for each element in `scope` that has a preview, now or later. */
  attachTooltips(scope, previewOf, derivation) {
    const signal = derivation?.signal;
    const update = (event) => {
      const trigger = event.target;
      const preview = previewOf(trigger);

      if (preview && asksForTooltip(event, trigger)) {
        // Tabbing to a link may scroll the page.
        this.openTooltip(trigger, preview, {
          budget: derivation?.budget,
          closeOnScroll: event.type !== "focus",
        });
      } else if (preview) {
        this.#closeTooltip();
      }
    };

    // These do not bubble.
    for (const type of ["pointerenter", "pointerleave", "focus", "blur"]) {
      scope.addEventListener(type, update, { capture: true, signal });
    }
    scope.addEventListener("click", () => this.#closeTooltip(), { signal });
    signal?.addEventListener("abort", () => this.#closeTooltip());
  }

  openTooltip(trigger, preview, opening) {
    this.#openTooltip(trigger, preview, opening).catch(reportFault);
  }

  async #openTooltip(
    trigger,
    preview,
    { budget, closeOnScroll = true, follow }
  ) {
    const turn = ++this.#turn;
    const { lines, notes } = preview;

    await this.tooltip.close(TOOLTIP);

    const excerpt = await this.excerptOf(
      lines,
      notes,
      this.#paid.has(preview) ? undefined : budget
    );
    const isHere = lines.block.post.topic_id === this.sources.topic?.id;

    this.#paid.add(preview);
    excerpt.dataset.before = this.#captionOf(
      lines,
      isHere ? "code_in_post" : "code_in_topic"
    );

    // The pointer may have left while highlight.js was loading.
    if (turn === this.#turn) {
      this.tooltip.show(trigger, {
        identifier: TOOLTIP,
        content: createElement(
          "div",
          { className: "lines-preview" },
          follow ? [excerpt, this.#followButton(follow)] : [excerpt]
        ),
        maxWidth: Math.min(700, innerWidth - 20),
        closeOnScroll,
      });
    }
  }

  #followButton(follow) {
    return createElement("button", {
      className: "btn btn-default lines-follow-cmd",
      type: "button",
      textContent: i18n(themePrefix("references.go_to_lines")),
      onclick: () => {
        this.#closeTooltip();
        follow();
      },
    });
  }

  #closeTooltip() {
    this.#turn++;
    void this.tooltip.close(TOOLTIP);
  }

  #captionOf(source, key) {
    const lines = this.labelOf(source);
    const { post } = source.block;

    return isDraft(post)
      ? lines
      : i18n(themePrefix(`references.${key}`), {
          lines,
          username: post.username,
          post: post.post_number,
        });
  }

  #highlight(block, budget) {
    return remembered(this.#highlighting, block, () => {
      spendOnColours(block, budget);

      // Without highlight.js the code is plain in its own post too.
      return highlightSyntax(
        preOf(block.code),
        this.siteSettings,
        this.session
      ).catch(() => {});
    });
  }
}

function asksForTooltip(event, trigger) {
  return event instanceof PointerEvent
    ? event.type === "pointerenter" && event.pointerType !== "touch"
    : event.type === "focus" && trigger.matches(":focus-visible");
}
