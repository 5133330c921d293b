import Service, { service } from "@ember/service";
import highlightSyntax from "discourse/lib/highlight-syntax";
import { i18n } from "discourse-i18n";
import { preOf } from "../lib/blocks/elements.ts";
import { Budget, reportFault } from "../lib/budget.ts";
import { remembered } from "../lib/collections.ts";
import { createElement } from "../lib/dom.ts";
import type { Session } from "../lib/forum/code-blocks.ts";
import type { TooltipService } from "../lib/forum/page.ts";
import { isDraft } from "../lib/forum/posts.ts";
import type { Derivation } from "../lib/references/derivations.ts";
import { paidExcerptOf, spendOnColours } from "../lib/references/excerpt.ts";
import type { SourceLines } from "../lib/references/find.ts";
import {
  setSource,
  type SourceBlock,
} from "../lib/references/source-blocks.ts";
import type CodeLinesBlocks from "./code-lines-blocks.ts";
import type CodeLinesSources from "./code-lines-sources.ts";

const MAX_LINES = 20;
const TOOLTIP = "code-lines-preview";

interface Preview {
  lines: SourceLines;
  /** What to say under them. */
  notes?: string[];
}

interface Opening {
  /** Pays for the preview, unless it has been shown before. */
  budget?: Budget;
  closeOnScroll?: boolean;
  /** Gives the preview a button that leads on to its lines. */
  follow?: () => void;
}

/** Shows lines of another place: in a onebox, or in a tooltip. */
export default class CodeLinesPreviews extends Service {
  @service("code-lines-blocks") declare blocks: CodeLinesBlocks;
  @service("code-lines-sources") declare sources: CodeLinesSources;
  @service declare session: Session;
  @service declare siteSettings: object;
  @service declare tooltip: TooltipService;

  #highlighting = new WeakMap<SourceBlock, Promise<void>>();

  /** A reader may hover as often as they like: each preview is paid for once. */
  #paid = new WeakSet<Preview>();

  /** Counts openings and closings, so that a slow opening knows if it is the last. */
  #turn = 0;

  /** "Line 3", or "Lines 3–5". */
  labelOf({ from, to }: SourceLines): string {
    return i18n(themePrefix(from < to ? "pick.lines" : "pick.line"), {
      from,
      to,
    });
  }

  /** The first of these lines, as their post draws them. */
  async excerptOf(
    lines: SourceLines,
    remarks: string[] = [],
    budget = new Budget()
  ): Promise<HTMLElement> {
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
  attachTooltip(
    trigger: HTMLElement,
    lines: SourceLines,
    derivation?: Derivation
  ): void {
    const preview = { lines };

    this.attachTooltips(
      trigger,
      (target) => (target === trigger ? preview : undefined),
      derivation
    );
  }

  /** The same for each element in `scope` that has a preview, now or later. */
  attachTooltips(
    scope: Element,
    previewOf: (target: Element) => Preview | undefined,
    derivation?: Derivation
  ): void {
    const signal = derivation?.signal;
    const update = (event: Event): void => {
      const trigger = event.target as Element;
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

  openTooltip(trigger: Element, preview: Preview, opening: Opening): void {
    this.#openTooltip(trigger, preview, opening).catch(reportFault);
  }

  async #openTooltip(
    trigger: Element,
    preview: Preview,
    { budget, closeOnScroll = true, follow }: Opening
  ): Promise<void> {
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

  #followButton(follow: () => void): HTMLElement {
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

  #closeTooltip(): void {
    this.#turn++;
    void this.tooltip.close(TOOLTIP);
  }

  #captionOf(source: SourceLines, key: string): string {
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

  #highlight(block: SourceBlock, budget: Budget): Promise<void> {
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

function asksForTooltip(event: Event, trigger: Element): boolean {
  return event instanceof PointerEvent
    ? event.type === "pointerenter" && event.pointerType !== "touch"
    : event.type === "focus" && trigger.matches(":focus-visible");
}
