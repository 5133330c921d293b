import { tracked } from "@glimmer/tracking";

import { schedule } from "@ember/runloop";
import Service from "@ember/service";
import DiscourseURL from "discourse/lib/url";
import CodeLinesMenu from "../components/code-lines-menu";
import { lifetimeOf } from "../core";
import { sourceOf } from "../lib/blocks/fullscreen";
import { FULLSCREEN_CODE } from "../lib/forum/code-blocks";
import { cancelAddressRewrite } from "../lib/forum/navigation";

import { findPost } from "../lib/forum/posts";
import { scrollIntoSight, visiblePart } from "../lib/layout/sight";
import { floatMenu } from "../lib/picking/floating-menu";
import { pickByKeys } from "../lib/picking/keyboard";
import { indexesOf } from "../lib/picking/pick";
import { pickByPointer } from "../lib/picking/pointer";
import { bandOf, SPANS } from "../lib/picking/surface";
import { parseFragment } from "../lib/references/fragment";
import { homeOf } from "../lib/references/homes";
import { pathOf, pickAnew } from "../lib/references/picks";

/** Shown around a pick that has moved to another copy of its block. */
const CONTEXT = 100;

/** The lines that a reader or an author has picked. A page has one pick at most. */
export default class CodeLinesPick extends Service {
  @tracked current;

  /** What the last action came to, as a key under `pick` in the locale. */
  @tracked outcome;

  /** The kind of block that the pick is in. */
  surface = SPANS;

  /** The menu renders in here. */
  host = document.createElement("div");

  #surfaces = [SPANS];
  #owner;
  #updateMenu;
  #painted;
  #painter = SPANS;
  #opener = null;

  constructor(owner) {
    super(owner);
    const signal = lifetimeOf(this);

    this.#owner = owner;
    this.#updateMenu = floatMenu(
      this,
      owner.lookup("service:menu"),
      CodeLinesMenu,
      signal
    );
    pickByPointer(this, signal);
    pickByKeys(this, signal);
  }

  get post() {
    return this.current && homeOf(sourceOf(this.current.code))?.post;
  }

  /** The path that leads to the pick. */
  get path() {
    return this.current && pathOf(inPost(this.current));
  }

  /** Lets lines be picked in another kind of block. */
  offer(surface) {
    this.#surfaces.unshift(surface);
  }

  surfaceOf(code) {
    return this.#surfaces.find((surface) => code.matches(surface.blocks));
  }

  preview(pick) {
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
  show(pick) {
    this.preview(pick);
    this.surface = this.#painter;
    this.current = pick;
    this.outcome = undefined;
    this.#updateMenu();
  }

  /** Picks on the user's behalf: the address and the focus follow. */
  choose(pick) {
    if (!this.host.contains(document.activeElement)) {
      this.#opener = document.activeElement;
    }

    this.show(pick);

    if (!this.surface.actions) {
      this.syncAddress();
      getSelection()?.removeAllRanges();
    }
    schedule("afterRender", () =>
      this.host.querySelector(".lines-menu")?.focus({ preventScroll: true })
    );
  }

  /** Chooses lines, and scrolls to the end that moves. */
  goTo(pick) {
    // Marking can lay the lines out anew, so it comes before measuring.
    this.preview(pick);
    this.#painter.approach?.(pick.code, pick.head);
    scrollIntoSight(pick.code, this.#painter.boxOf(pick.code, pick.head));
    this.choose(pick);
  }

  /** Begins a pick from the keyboard, by default at the first line in sight. */
  begin(code, index) {
    const { top } = visiblePart(code) ?? code.getBoundingClientRect();

    index ??= (this.surfaceOf(code) ?? SPANS).indexAt(code, top + 1);
    this.goTo({ code, anchor: index, head: index });
  }

  report(outcome) {
    this.outcome = outcome;
    this.#updateMenu();
  }

  clear() {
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
  forget() {
    this.current = undefined;
    this.#opener = null;
    this.#updateMenu();
    this.preview(undefined);
  }

  /** Puts the link to the pick in the address, or takes an old one out. */
  syncAddress() {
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
  restore() {
    if (!this.current) {
      return;
    }

    const original = inPost(this.current);
    const copy = document.querySelector(FULLSCREEN_CODE);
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
function inPost(pick) {
  return { ...pick, code: sourceOf(pick.code) };
}
