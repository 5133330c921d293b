import { service } from "@ember/service";
import getURL from "discourse/lib/get-url";
import { wantsNewWindow } from "discourse/lib/intercept-click";
import { i18n } from "discourse-i18n";
import { allBlocks, lineCountOf, linesOf } from "../lib/blocks/elements";
import { fullscreenCopyOf } from "../lib/blocks/fullscreen";
import { coreIcon } from "../lib/buttons/button";
import { OpenBlocks } from "../lib/buttons/open-blocks";
import {
  closeComparison,
  isComparing,
  openComparison,
} from "../lib/changes/comparison";
import { createHeading } from "../lib/changes/heading";
import { markChanges, unmarkChanges } from "../lib/changes/marks";
import { scrollToChange } from "../lib/changes/sight";
import { textsOf } from "../lib/changes/texts";
import { findRevisions, pathToChange } from "../lib/changes/versions";
import { inQuote } from "../lib/forum/cooked";
import { POST } from "../lib/forum/posts";
import { holdStill } from "../lib/layout/anchoring";
import { whenNearViewport } from "../lib/layout/approach";

import { hasComparableLength } from "../lib/references/likeness";
import { positionOf, postedTextOf } from "../lib/references/positions";

import Decorator, { afterRender } from "./decorator";

/** Shows what changed in a block that revises an earlier one of its topic. */
export default class ChangesDecorator extends Decorator {
  @service("code-lines-buttons") buttons;
  @service("code-lines-links") links;
  @service("code-lines-sources") sources;

  #offers = new WeakMap();
  #open = new OpenBlocks();

  constructor(owner) {
    super(owner);

    this.buttons.register({
      className: "lines-compare-cmd",
      icon: coreIcon("code-compare"),
      kind: "head",
      stateOf: (code) => {
        const offer = this.#offers.get(code);
        return offer && { ...offer.button, pressed: isComparing(code) };
      },
      press: (code) => this.#toggle(code),
    });
  }

  decorate(root, post) {
    if (!post || !settings.show_changes) {
      return;
    }

    // Blocks in Solved's box have no positions, and are known by their text.
    const codes = new Map(
      allBlocks(root)
        .filter((code) => mayBeRevision(code, post))
        .map((code) => [positionOf(code)?.position ?? postedTextOf(code), code])
    );

    if (codes.size > 0) {
      afterRender(() => {
        if (root.closest(POST)) {
          this.sources.follow(root, (run) =>
            this.#find(root, post, codes, run)
          );
        }
      });
    }
  }

  async #find(element, drawn, codes, derivation) {
    if (!this.#open.hasAnyOf(drawn)) {
      await whenNearViewport(element);
    }

    const post = await this.sources.completePost(drawn, element, derivation);
    if (!post) {
      return;
    }

    // Other components change code on the page, so it is read as it was posted.
    const thread = this.sources.threadOf({ element, post, derivation });

    for (const revision of await findRevisions(post, thread)) {
      const { position, lines, code: posted } = revision.block;
      const code = codes.get(position) ?? codes.get(postedTextOf(posted));

      if (code && linesOf(code).length === lines.length) {
        const offer = this.#offerFor(revision, drawn, derivation);
        this.#show(code, offer, derivation);
      }
    }
  }

  #offerFor(revision, post, { budget }) {
    const { block, original, changes, isOutdated } = revision;
    const path = pathToChange(original, changes[0]);
    const texts = textsOf(revision, (key, values) =>
      i18n(themePrefix(`changes.${key}`), values)
    );
    const heading = createHeading(texts.heading, getURL(path), (event) => {
      if (!wantsNewWindow(event)) {
        event.preventDefault();
        this.links.follow(path);
      }
    });

    return {
      ...texts,
      heading,
      changes,
      budget,
      isOutdated,
      block: { post, position: block.position },
    };
  }

  #show(code, offer, derivation) {
    const show = () => {
      this.#setOffer(code, offer);
      return () => this.#setOffer(code, undefined);
    };

    // A post that is drawn anew fills the room that it left, comparison and all.
    // Holding the page still would make that room a second time.
    derivation.draw(code, show, {
      atOnce: this.#open.has(offer.block) && !this.#offers.has(code),
    });
  }

  #setOffer(code, offer) {
    const before = this.#offers.get(code);

    if (before) {
      withdraw(code, before);
    }
    if (offer && !offer.isOutdated) {
      markChanges(code, offer.changes);
    }
    if (offer && this.#open.has(offer.block)) {
      openComparison(code, offer);
    }

    this.#offers.set(code, offer);
    this.buttons.update(code);
  }

  #toggle(code) {
    const offer = this.#offers.get(code);
    if (!offer) {
      return;
    }

    if (isComparing(code)) {
      holdStill({ resized: [code] }, () => closeComparison(code, offer));
    } else {
      holdStill({ resized: [code] }, () => openComparison(code, offer));
      scrollToChange(code);
    }
    this.#open.set(offer.block, isComparing(code));
  }
}

/** Fullscreen has a copy of all that was drawn. */
function withdraw(code, offer) {
  for (const each of [code, fullscreenCopyOf(code)]) {
    if (each) {
      closeComparison(each, offer);
      unmarkChanges(each);
    }
  }
}

/** What can be told at once. Nothing comes before a topic's first block. */
function mayBeRevision(code, post) {
  return (
    (post.post_number > 1 || positionOf(code)?.position !== 1) &&
    hasComparableLength(lineCountOf(code)) &&
    !inQuote(code)
  );
}
