import { service } from "@ember/service";
import getURL from "discourse/lib/get-url";
import { wantsNewWindow } from "discourse/lib/intercept-click";
import { i18n } from "discourse-i18n";
import { allBlocks, lineCountOf, linesOf } from "../lib/blocks/elements";
import { compareButton, setComparison } from "../lib/changes/button";
import { closeComparison } from "../lib/changes/comparison";
import { createHeading } from "../lib/changes/heading";
import { markChanges, unmarkChanges } from "../lib/changes/marks";
import { hasComparableLength } from "../lib/changes/original";
import { findRevisions, pathToChange } from "../lib/changes/versions";

import { whenNearViewport } from "../lib/layout/approach";

import { positionOf } from "../lib/references/positions";

import Decorator, { afterRender } from "./decorator";

/** Shows what changed in a block that revises an earlier one of its topic. */
export default class ChangesDecorator extends Decorator {
  @service("code-lines-buttons") buttons;
  @service("code-lines-links") links;
  @service("code-lines-sources") sources;

  constructor(owner) {
    super(owner);
    this.buttons.register(compareButton);
  }

  decorate(root, post) {
    if (!post || !settings.show_changes) {
      return;
    }

    const codes = new Map();

    for (const code of allBlocks(root)) {
      const position = positionOf(code)?.position;

      if (position && mayBeRevision(code, post, position)) {
        codes.set(position, code);
      }
    }

    if (codes.size === 0) {
      return;
    }

    afterRender(() =>
      this.sources.follow(root, async (derivation) => {
        await whenNearViewport(root);

        // Other components change code on the page, so it is read as it was posted.
        const thread = this.sources.threadOf({
          element: root,
          post,
          derivation,
        });

        for (const revision of await findRevisions(post, thread)) {
          const code = codes.get(revision.block.position);

          if (code && linesOf(code).length === revision.block.lines.length) {
            this.#show(code, revision, derivation);
          }
        }
      })
    );
  }

  #show(code, revision, derivation) {
    const comparison = this.#comparisonOf(revision, derivation);

    derivation.draw(code, () => {
      markChanges(code, revision.changes);
      setComparison(code, comparison);
      this.buttons.update(code);

      return () => {
        closeComparison(code, comparison);
        unmarkChanges(code);
        setComparison(code, undefined);
        this.buttons.update(code);
      };
    });
  }

  #comparisonOf({ block, original, changes }, { budget }) {
    const path = pathToChange(original, changes[0]);
    const inPost = original.post.id === block.post.id;
    const name = (key) =>
      i18n(themePrefix(`changes.${key}.${inPost ? "block" : "post"}`), {
        block: original.position,
        post: original.post.post_number,
        username: original.post.username,
      });

    return {
      changes,
      budget,
      label: name("compare"),
      heading: createHeading(name("original"), getURL(path), (event) =>
        this.#follow(path, event)
      ),
      describeRemoved: (text) => i18n(themePrefix("changes.removed"), { text }),
    };
  }

  #follow(path, event) {
    if (!wantsNewWindow(event)) {
      event.preventDefault();
      this.links.follow(path);
    }
  }
}

/** What can be told at once. Nothing comes before a topic's first block. */
function mayBeRevision(code, post, position) {
  return (
    (post.post_number > 1 || position > 1) &&
    hasComparableLength(lineCountOf(code))
  );
}
