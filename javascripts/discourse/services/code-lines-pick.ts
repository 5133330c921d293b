import { tracked } from "@glimmer/tracking";
import type Owner from "@ember/owner";
import { schedule } from "@ember/runloop";
import Service from "@ember/service";
import DiscourseURL from "discourse/lib/url";
import CodeLinesMenu from "../components/code-lines-menu.gts";
import { lifetimeOf } from "../core.ts";
import { sourceOf } from "../lib/blocks/fullscreen.ts";
import { FULLSCREEN_CODE } from "../lib/forum/code-blocks.ts";
import { cancelAddressRewrite } from "../lib/forum/navigation.ts";
import type { MenuService } from "../lib/forum/page.ts";
import { findPost, type Post } from "../lib/forum/posts.ts";
import { scrollIntoSight, visiblePart } from "../lib/layout/sight.ts";
import { floatMenu } from "../lib/picking/floating-menu.ts";
import { pickByKeys } from "../lib/picking/keyboard.ts";
import { indexesOf, type LinePick } from "../lib/picking/pick.ts";
import { pickByPointer } from "../lib/picking/pointer.ts";
import {
  bandOf,
  type Picker,
  SPANS,
  type Surface,
} from "../lib/picking/surface.ts";
import { parseFragment } from "../lib/references/fragment.ts";
import { homeOf } from "../lib/references/homes.ts";
import { pathOf, pickAnew } from "../lib/references/picks.ts";

/** Shown around a pick that has moved to another copy of its block. */
const CONTEXT = 100;

/** The lines that a reader or an author has picked. A page has one pick at most. */
export default class CodeLinesPick extends Service implements Picker {
  @tracked current: LinePick | undefined;

  /** What the last action came to, as a key under `pick` in the locale. */
  @tracked outcome: string | undefined;

  /** The kind of block that the pick is in. */
  surface: Surface = SPANS;

  /** The menu renders in here. */
  readonly host: HTMLElement = document.createElement("div");

  #surfaces = [SPANS];
  #owner: Owner;
  #updateMenu: () => void;
  #painted: HTMLElement | undefined;
  #painter = SPANS;
  #opener: Element | null = null;

  constructor(owner: Owner) {
    super(owner);
    const signal = lifetimeOf(this);

    this.#owner = owner;
    this.#updateMenu = floatMenu(
      this,
      owner.lookup("service:menu") as unknown as MenuService,
      CodeLinesMenu,
      signal
    );
    pickByPointer(this, signal);
    pickByKeys(this, signal);
  }

  get post(): Post | undefined {
    return this.current && homeOf(sourceOf(this.current.code))?.post;
  }

  /** The path that leads to the pick. */
  get path(): string | undefined {
    return this.current && pathOf(inPost(this.current));
  }

  /** Lets lines be picked in another kind of block. */
  offer(surface: Surface): void {
    this.#surfaces.unshift(surface);
  }

  surfaceOf(code: Element): Surface | undefined {
    return this.#surfaces.find((surface) => code.matches(surface.blocks));
  }

  preview(pick: LinePick | undefined): void {
    if (this.#painted && this.#painted !== pick?.code) {
      this.#painter.paint(this.#painted);
    }

    this.#painted = pick?.code;

    if (pick) {
      this.#painter = this.surfaceOf(pick.code) ?? SPANS;
      this.#painter.paint(pick.code, indexesOf(pick));
    }
  }

  /** Marks the lines and offers the menu. */
  show(pick: LinePick): void {
    this.preview(pick);
    this.surface = this.#painter;
    this.current = pick;
    this.outcome = undefined;
    this.#updateMenu();
  }

  /** Picks on the user's behalf: the address and the focus follow. */
  choose(pick: LinePick): void {
    if (!this.host.contains(document.activeElement)) {
      this.#opener = document.activeElement;
    }

    this.show(pick);

    if (!this.surface.actions) {
      this.syncAddress();
      getSelection()?.removeAllRanges();
    }
    schedule("afterRender", () =>
      this.host
        .querySelector<HTMLElement>(".lines-menu")
        ?.focus({ preventScroll: true })
    );
  }

  /** Chooses lines, and scrolls to the end that moves. */
  goTo(pick: LinePick): void {
    // Marking can lay the lines out anew, so it comes before measuring.
    this.preview(pick);
    this.#painter.approach?.(pick.code, pick.head);
    scrollIntoSight(pick.code, this.#painter.boxOf(pick.code, pick.head));
    this.choose(pick);
  }

  /** Begins a pick from the keyboard, by default at the first line in sight. */
  begin(code: HTMLElement, index?: number): void {
    const { top } = visiblePart(code) ?? code.getBoundingClientRect();

    index ??= (this.surfaceOf(code) ?? SPANS).indexAt(code, top + 1);
    this.goTo({ code, anchor: index, head: index });
  }

  report(outcome: string): void {
    this.outcome = outcome;
    this.#updateMenu();
  }

  clear(): void {
    const opener = this.host.contains(document.activeElement) && this.#opener;
    const byAuthor = this.current && this.surface.actions;

    this.forget();

    if (!byAuthor) {
      this.syncAddress();
    }

    if (opener instanceof HTMLElement) {
      opener.focus({ preventScroll: true });
    }
  }

  /** Drops the pick and leaves the address alone. */
  forget(): void {
    this.current = undefined;
    this.#opener = null;
    this.#updateMenu();
    this.preview(undefined);
  }

  /** Puts the link to the pick in the address, or takes an old one out. */
  syncAddress(): void {
    const path = this.post && this.path;
    const { pathname, search, hash } = location;

    if (path) {
      cancelAddressRewrite(this.#owner);
      DiscourseURL.replaceState(path.split("#").join(`${search}#`));
    } else if (parseFragment(hash)) {
      DiscourseURL.replaceState(pathname + search);
    }
  }

  /** Follows the lines into fullscreen and back, and into a post rendered anew. */
  restore(): void {
    if (!this.current) {
      return;
    }

    const original = inPost(this.current);
    const copy = document.querySelector<HTMLElement>(FULLSCREEN_CODE);
    const code =
      copy && sourceOf(copy) === original.code ? copy : original.code;
    const pick = code.isConnected ? { ...original, code } : pickAnew(original);

    if (!pick) {
      // Core takes a distant post off the page until the reader scrolls back.
      if (!this.post || findPost(this.post.id)) {
        this.clear();
      }
    } else if (pick.code !== this.current.code) {
      const { path } = this;

      this.show(pick);
      this.surface.approach?.(pick.code, indexesOf(pick).from);

      const { top, bottom } = bandOf(this);
      scrollIntoSight(
        pick.code,
        { top: top - CONTEXT, bottom: bottom + CONTEXT },
        true
      );

      // Only an edit changes the link. The address may have moved on to another.
      if (path !== this.path && parseFragment(location.hash)) {
        this.syncAddress();
      }
    }
  }
}

/** A pick in the post's own block, even if it was made in fullscreen. */
function inPost(pick: LinePick): LinePick {
  return { ...pick, code: sourceOf(pick.code) };
}
