import { tracked } from "@glimmer/tracking";

import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";

import CodeLinesMenu from "../components/code-lines-menu";
import { linesOf } from "../lib/blocks/elements";
import { blockBehind, fullscreenCopyOf } from "../lib/blocks/fullscreen";
import { createElement } from "../lib/dom";
import { keepFocusInModal } from "../lib/forum/page";
import { findPost } from "../lib/forum/posts";
import {
  scrollPageTo,
  scrollPanesTo,
  visiblePart,
} from "../lib/layout/viewport";
import { lifetimeOf } from "../lib/lifetime";
import { FloatingMenu } from "../lib/picking/floating-menu";
import { pickByKeys } from "../lib/picking/keyboard";
import { LINE_SPANS } from "../lib/picking/line-spans";
import { indexesOf } from "../lib/picking/pick";

import { pickByPointer } from "../lib/picking/pointer";
import { bandOf, isAuthors, visibleBandOf } from "../lib/picking/surface";
import { parseFragment } from "../lib/references/fragment";
import { pathToPick, pickForLink } from "../lib/references/picks";
import { positionOf } from "../lib/references/positions";

/** Pixels shown around a pick that has moved to another copy of its block. */
const CONTEXT = 100;

/** The lines that a reader or an author has picked. A page has one pick at most. */
export default class CodeLinesPick extends Service {
  @service("code-lines-address") address;
  @service menu;

  @tracked current;

  /** The result of the last action, such as "link_copied": a key under `pick`. */
  @tracked outcome;

  /** The kind of block that the pick is in. */
  surface = LINE_SPANS;

  /** The menu renders in here. */
  host = createElement("div", {
    className: "lines-menu-host",
  });

  #surfaces = [LINE_SPANS];
  #floatingMenu;
  #painted;

  /** What had the focus before the menu took it. It may be in any post. */
  #opener;

  /**
   * Core takes a distant post off the page until the reader scrolls back.
   * Meanwhile its pick is kept as a link, so that its elements can be freed.
   */
  #away;

  constructor(owner) {
    super(owner);
    const signal = lifetimeOf(this);

    // Ahead of the menu's own listeners, which measure the picked lines.
    for (const type of ["scroll", "resize"]) {
      addEventListener(type, () => this.#clearIfOverwritten(), {
        capture: true,
        signal,
      });
    }

    this.#floatingMenu = new FloatingMenu(
      this,
      this.menu,
      CodeLinesMenu,
      signal
    );
    pickByPointer(this, signal);
    pickByKeys(this, signal);
  }

  get post() {
    return this.current
      ? positionOf(blockBehind(this.current.code))?.post
      : this.#away?.post;
  }

  /** The path that leads to the pick in its post, even from fullscreen. */
  get path() {
    const pick = this.current;

    return pick
      ? pathToPick({ ...pick, code: blockBehind(pick.code) })
      : this.#away?.path;
  }

  /** Whether the post was edited, so that these may not be the lines meant. */
  get hasChanged() {
    return Boolean((this.current ?? this.#away)?.changed);
  }

  /** Whether any of the picked lines can be seen. */
  get isInSight() {
    return !this.#isOverwritten && !!visibleBandOf(this.current, this.surface);
  }

  /** An AI reply is streamed into the post's own elements, and no decorator runs. */
  get #isOverwritten() {
    const { current, post } = this;

    return (
      current !== undefined &&
      post !== undefined &&
      linesOf(blockBehind(current.code)).length === 0
    );
  }

  get #menuHasFocus() {
    return this.host.contains(document.activeElement);
  }

  /** Lets lines be picked in another kind of block. */
  offer(surface) {
    this.#surfaces.unshift(surface);
  }

  /** Gives nothing for a block whose lines cannot be picked. */
  surfaceOf(code) {
    return this.#surfaces.find((surface) => code.matches(surface.blocks));
  }

  /** Marks lines while the pointer is still down. */
  preview(pick) {
    const painted = this.#painted;

    if (painted && painted.code !== pick?.code) {
      painted.surface.paint(painted.code);
    }

    this.#painted = undefined;

    if (pick) {
      this.#painted = { code: pick.code, surface: this.#surfaceFor(pick.code) };
      this.#painted.surface.paint(pick.code, indexesOf(pick));
    }
  }

  /** Marks the lines and offers the menu. */
  show(pick) {
    this.preview(pick);
    this.surface = this.#surfaceFor(pick.code);
    this.current = pick;
    this.#away = undefined;
    this.outcome = undefined;
    this.#floatingMenu.update();
  }

  /** Shows a pick that the user has made, so the address and the focus follow. */
  choose(pick) {
    if (!this.#menuHasFocus) {
      this.#opener = new WeakRef(document.activeElement ?? document.body);
    }

    this.show(pick);

    if (!isAuthors(this.surface)) {
      this.syncAddress();
      getSelection()?.removeAllRanges();
    }
    schedule("afterRender", () =>
      this.host.querySelector(".lines-menu")?.focus({ preventScroll: true })
    );
  }

  /** Chooses lines, and scrolls to the pick's `head`. */
  goTo(pick) {
    const { code, head } = pick;
    const surface = this.#surfaceFor(code);

    // Marking can lay the lines out anew, so it comes before measuring.
    this.preview(pick);
    surface.approach?.(code, head);
    scrollPageTo(code, surface.boxOf(code, head));
    this.choose(pick);
  }

  /** Begins a pick from the keyboard, by default at the first line in sight. */
  begin(code, index) {
    const { top } = visiblePart(code) ?? code.getBoundingClientRect();

    index ??= this.#surfaceFor(code).indexAt(code, top + 1);
    this.goTo({ code, anchor: index, head: index });
  }

  report(outcome) {
    this.outcome = outcome;
    this.#floatingMenu.update();
  }

  /** Drops the pick, takes its link out of the address, and gives the focus back. */
  clear() {
    const opener = this.#menuHasFocus ? this.#opener?.deref() : undefined;
    const wasAuthors = this.current !== undefined && isAuthors(this.surface);

    this.forget();

    if (!wasAuthors) {
      this.syncAddress();
    }

    if (opener instanceof HTMLElement) {
      opener.focus({ preventScroll: true });
    }
  }

  /** Drops the pick and leaves the address alone. */
  forget() {
    keepFocusInModal(this.host);
    this.current = undefined;
    this.#away = undefined;
    this.#opener = undefined;
    this.#floatingMenu.update();
    this.preview(undefined);
  }

  /** Puts the link to the pick in the address, or takes an old one out. */
  syncAddress() {
    this.address.sync();
  }

  /** Follows the lines into fullscreen and back, and into a post rendered anew. */
  restore() {
    this.#clearIfOverwritten();

    if (!this.current && !this.#away) {
      return;
    }

    const pick = this.#findByElement() ?? this.#findByLink();

    if (!pick) {
      this.#awaitPost();
    } else if (pick.code !== this.current?.code) {
      this.#moveTo(pick);
    }
  }

  #findByElement() {
    if (!this.current) {
      return undefined;
    }

    const block = blockBehind(this.current.code);
    const code = this.surface.redrawn?.() ?? fullscreenCopyOf(block) ?? block;

    return code.isConnected ? { ...this.current, code } : undefined;
  }

  /** A quote's link leads to another block, so a pick in a quote is not followed. */
  #findByLink() {
    const link = this.post && parseFragment(this.path?.split("#")[1] ?? "");
    const pick = link && pickForLink(link);

    return pick && { ...pick, changed: pick.changed || this.hasChanged };
  }

  /** Keeps a link if the post has left the page. Otherwise the lines are gone. */
  #awaitPost() {
    const { current, post, path, hasChanged } = this;

    if (!post || !path || findPost(post.id)) {
      this.clear();
    } else if (current) {
      this.forget();
      this.#away = { post, path, changed: hasChanged };
    }
  }

  #clearIfOverwritten() {
    if (this.#isOverwritten) {
      this.clear();
    }
  }

  #moveTo(pick) {
    const oldPath = this.path;

    // The opener was drawn anew too, or is on the other side of the modal.
    this.#opener = undefined;

    this.show(pick);
    this.surface.approach?.(pick.code, indexesOf(pick).from);

    const { top, bottom } = bandOf(pick, this.surface);
    scrollPanesTo(pick.code, { top: top - CONTEXT, bottom: bottom + CONTEXT });

    // An edit changes the link. An address that has lost the old one stays as it is.
    if (this.path !== oldPath && parseFragment(location.hash)) {
      this.syncAddress();
    }
  }

  #surfaceFor(code) {
    return this.surfaceOf(code) ?? LINE_SPANS;
  }
}
