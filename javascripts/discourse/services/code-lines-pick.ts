import { tracked } from "@glimmer/tracking";
import { action } from "@ember/object";
import type Owner from "@ember/owner";
import { getOwner } from "@ember/owner";
import { schedule } from "@ember/runloop";
import Service from "@ember/service";
import DiscourseURL from "discourse/lib/url";
import { linesOf } from "../lib/blocks/elements.ts";
import { lifetimeOf } from "../lib/forum/lifetime.ts";
import { cancelAddressRewrite } from "../lib/forum/navigation.ts";
import { POST, type Post } from "../lib/forum/posts.ts";
import {
  holdStill,
  keepLineInBlock,
  keepLineInSight,
  topVisibleLine,
} from "../lib/layout/scrolling.ts";
import { pickAfterKey } from "../lib/picking/keyboard.ts";
import { fitsBetterAbove, placeMenuHost } from "../lib/picking/menu-host.ts";
import { paintPick } from "../lib/picking/paint.ts";
import { indexesOf, type LinePick, PICKABLE } from "../lib/picking/pick.ts";
import { pickByPointer, type Picker } from "../lib/picking/pointer.ts";
import { parseFragment } from "../lib/references/fragment.ts";
import { homeOf } from "../lib/references/homes.ts";
import { pathOf, pickAnew } from "../lib/references/picks.ts";

/** Elsewhere Escape belongs to the field, menu or modal that has the focus. */
const READING = `body, ${POST}, ${POST} *`;

/** The lines that the reader has picked. A page has one pick at most. */
export default class CodeLinesPick extends Service implements Picker {
  @tracked current: LinePick | undefined;

  /** The menu renders in here. */
  readonly host: HTMLElement = document.createElement("div");

  #painted: HTMLElement | undefined;
  #opener: Element | null = null;

  constructor(owner: Owner) {
    super(owner);
    const signal = lifetimeOf(this);

    this.host.className = "lines-menu-host";
    pickByPointer(this, signal);

    // Ahead of core's shortcuts: its Home and End would leave the post.
    document.addEventListener("keydown", (event) => this.#onKey(event), {
      capture: true,
      signal,
    });

    // Core would put the menu's words into a quote of a selection across it.
    document.addEventListener(
      "selectionchange",
      () => {
        const selection = this.current && getSelection();

        if (selection?.type === "Range" && selection.containsNode(this.host)) {
          this.clear();
        }
      },
      { signal }
    );
  }

  get post(): Post | undefined {
    return this.current && homeOf(this.current.code)?.post;
  }

  /** The path that leads to the pick. */
  get path(): string | undefined {
    return this.current && pathOf(this.current);
  }

  preview(pick: LinePick | undefined): void {
    if (this.#painted && this.#painted !== pick?.code) {
      paintPick(this.#painted);
    }

    if (pick) {
      paintPick(pick.code, indexesOf(pick));
    }
    this.#painted = pick?.code;
  }

  /** Marks the lines and offers the menu. */
  show(pick: LinePick, menuAbove: boolean = false): void {
    placeMenuHost(this.host, pick.code, menuAbove);
    this.preview(pick);
    this.current = pick;
  }

  /** Picks on the reader's behalf: the address and the focus follow. */
  choose(pick: LinePick): void {
    if (!this.host.contains(document.activeElement)) {
      this.#opener = document.activeElement;
    }

    getSelection()?.removeAllRanges();
    this.show(pick, fitsBetterAbove(pick.code));
    this.syncAddress();

    schedule("afterRender", () => {
      this.host.querySelector<HTMLElement>(".lines-menu")?.focus({
        preventScroll: true,
      });
    });
  }

  /** Begins a pick from the keyboard, at the first line in sight. */
  begin(code: HTMLElement): void {
    const line = (linesOf(code) as Element[]).indexOf(topVisibleLine(code));
    this.#chooseInSight({ code, anchor: line, head: line });
  }

  @action
  clear(): void {
    const opener = this.host.contains(document.activeElement) && this.#opener;

    this.forget();
    this.syncAddress();

    if (opener instanceof HTMLElement) {
      opener.focus({ preventScroll: true });
    }
  }

  /** Drops the pick and leaves the address alone. */
  forget(): void {
    if (this.current) {
      holdStill(this.current.code, () => this.host.remove());
    }

    this.preview(undefined);
    this.current = undefined;
    this.#opener = null;
  }

  /** Puts the link to the pick in the address, or takes an old one out. */
  syncAddress(): void {
    const { path } = this;

    if (path) {
      cancelAddressRewrite(getOwner(this));
      DiscourseURL.replaceState(path);
    } else if (parseFragment(location.hash)) {
      DiscourseURL.replaceState(location.pathname + location.search);
    }
  }

  /** Core renders a post anew when the reader scrolls back to it. */
  restore(): void {
    const { current } = this;
    const pick = current && !current.code.isConnected && pickAnew(current);

    if (pick) {
      this.show(pick);
      keepLineInBlock(pick.code, linesOf(pick.code)[pick.anchor]);
    }
  }

  #chooseInSight(pick: LinePick): void {
    // Marking lays the lines out anew, so it comes before measuring.
    this.preview(pick);
    keepLineInSight(pick.code, linesOf(pick.code)[pick.head]);
    this.choose(pick);
  }

  #onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const { current } = this;
    const inMenu = current && this.host.contains(target);
    const moved = inMenu && pickAfterKey(current, event);

    if (moved) {
      claim(event);
      this.#chooseInSight(moved);
    } else if (event.key === "Enter" && target.matches?.(PICKABLE)) {
      claim(event);
      this.begin(target);
    } else if (event.key === "Escape" && inMenu) {
      claim(event);
      this.clear();
    } else if (event.key === "Escape" && current && target.matches?.(READING)) {
      this.clear();
    }
  }
}

function claim(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
