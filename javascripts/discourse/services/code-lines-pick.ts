import { tracked } from "@glimmer/tracking";
import { action } from "@ember/object";
import type Owner from "@ember/owner";
import { getOwner } from "@ember/owner";
import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import DiscourseURL from "discourse/lib/url";
import CodeLinesMenu from "../components/code-lines-menu.gts";
import { sourceOf } from "../lib/blocks/fullscreen.ts";
import { FULLSCREEN_CODE } from "../lib/forum/code-blocks.ts";
import { lifetimeOf } from "../lib/forum/lifetime.ts";
import { cancelAddressRewrite } from "../lib/forum/navigation.ts";
import type { MenuService } from "../lib/forum/page.ts";
import { findPost, type Post } from "../lib/forum/posts.ts";
import {
  type Band,
  scrollIntoSight,
  scrollPanesTo,
  visiblePart,
} from "../lib/layout/sight.ts";
import { FloatingMenu } from "../lib/picking/floating-menu.ts";
import { pickByKeys } from "../lib/picking/keyboard.ts";
import { indexesOf, type LinePick } from "../lib/picking/pick.ts";
import { pickByPointer } from "../lib/picking/pointer.ts";
import { type Picker, SPANS, type Surface } from "../lib/picking/surface.ts";
import { parseFragment } from "../lib/references/fragment.ts";
import { homeOf } from "../lib/references/homes.ts";
import { pathOf, pickAnew } from "../lib/references/picks.ts";

/** Shown around a pick that has moved to another copy of its block. */
const CONTEXT = 100;

/** The lines that a reader or an author has picked. A page has one pick at most. */
export default class CodeLinesPick extends Service implements Picker {
  @service declare menu: MenuService;

  @tracked current: LinePick | undefined;

  /** What the last action came to, as a key under `pick` in the locale. */
  @tracked outcome: string | undefined;

  /** The kind of block that the pick is in. */
  surface: Surface = SPANS;

  #surfaces = [SPANS];
  #floating: FloatingMenu;
  #painted: [Surface, HTMLElement] | undefined;
  #opener: Element | null = null;

  constructor(owner: Owner) {
    super(owner);
    const signal = lifetimeOf(this);

    this.#floating = new FloatingMenu(
      this.menu,
      CodeLinesMenu,
      { lines: () => this.#band(), lost: () => this.restore() },
      signal
    );
    pickByPointer(this, signal);
    pickByKeys(this, signal);
  }

  /** The menu renders in here. */
  get host(): HTMLElement {
    return this.#floating.host;
  }

  get post(): Post | undefined {
    return this.#inPost && homeOf(this.#inPost.code)?.post;
  }

  /** The path that leads to the pick. */
  get path(): string | undefined {
    return this.#inPost && pathOf(this.#inPost);
  }

  /** The pick in the post's own block, even while it is shown in fullscreen. */
  get #inPost(): LinePick | undefined {
    const { current } = this;
    return current && { ...current, code: sourceOf(current.code) };
  }

  /** Lets lines be picked in another kind of block. */
  offer(surface: Surface): void {
    this.#surfaces.unshift(surface);
  }

  surfaceOf(code: Element): Surface | undefined {
    return this.#surfaces.find(({ blocks }) => code.matches(blocks));
  }

  preview(pick: LinePick | undefined): void {
    const [surface, code] = this.#painted ?? [];

    if (code && code !== pick?.code) {
      surface?.paint(code);
    }

    this.#painted = pick && [this.surfaceOf(pick.code) ?? SPANS, pick.code];
    this.#painted?.[0].paint(pick!.code, indexesOf(pick!));
  }

  /** Marks the lines and offers the menu. */
  show(pick: LinePick): void {
    this.preview(pick);
    this.surface = this.surfaceOf(pick.code) ?? SPANS;
    this.current = pick;
    this.outcome = undefined;
    this.#floating.follow(pick.code);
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
    schedule("afterRender", () => this.#floating.focus());
  }

  /** Chooses lines, and scrolls to the end that moves. */
  goTo(pick: LinePick): void {
    const { code, head } = pick;

    // Marking can lay the lines out anew, so it comes before measuring.
    this.preview(pick);
    scrollIntoSight(code, (this.surfaceOf(code) ?? SPANS).boxOf(code, head));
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
    this.#floating.place();
  }

  @action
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
    this.#floating.follow();
    this.preview(undefined);
  }

  /** Puts the link to the pick in the address, or takes an old one out. */
  syncAddress(): void {
    const path = this.post && this.path;
    const { pathname, search, hash } = location;

    if (path) {
      cancelAddressRewrite(getOwner(this));
      DiscourseURL.replaceState(path.split("#").join(`${search}#`));
    } else if (parseFragment(hash)) {
      DiscourseURL.replaceState(pathname + search);
    }
  }

  /** Follows the lines into fullscreen and back, and into a post rendered anew. */
  restore(): void {
    const inPost = this.#inPost;
    if (!inPost) {
      return;
    }

    const copy = document.querySelector<HTMLElement>(FULLSCREEN_CODE);
    const code = copy && sourceOf(copy) === inPost.code ? copy : inPost.code;
    const pick = code.isConnected ? { ...inPost, code } : pickAnew(inPost);

    if (!pick) {
      // Core takes a distant post off the page until the reader scrolls back.
      if (!this.post || findPost(this.post.id)) {
        this.clear();
      }
    } else if (pick.code !== this.current?.code) {
      this.show(pick);

      const { top, bottom } = this.#band();
      scrollPanesTo(pick.code, {
        top: top - CONTEXT,
        bottom: bottom + CONTEXT,
      });

      // An edit can give the lines other numbers.
      if (parseFragment(location.hash)) {
        this.syncAddress();
      }
    }
  }

  #band(): Band {
    const { code } = this.current!;
    const { from, to } = indexesOf(this.current!);

    return {
      top: this.surface.boxOf(code, from).top,
      bottom: this.surface.boxOf(code, to).bottom,
    };
  }
}
