import { service } from "@ember/service";
import getURL from "discourse/lib/get-url";
import { wantsNewWindow } from "discourse/lib/intercept-click";
import { i18n } from "discourse-i18n";
import { allBlocks, lineCountOf, linesOf } from "../lib/blocks/elements";
import { Budget } from "../lib/changes/budget";
import { compareButton, setComparison } from "../lib/changes/button";
import { compare } from "../lib/changes/compare";
import { postsToSearch } from "../lib/changes/earlier";
import { createHeading } from "../lib/changes/heading";
import { isCode } from "../lib/changes/listing";
import { markChanges } from "../lib/changes/marks";
import { findOriginal, hasComparableLength } from "../lib/changes/original";
import { pathToChange, takesPart, versionOf } from "../lib/changes/versions";

import { whenNearViewport } from "../lib/layout/viewport";
import { positionOf } from "../lib/references/positions";

import Decorator from "./decorator";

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

    const search = { post, budget: new Budget() };

    for (const code of allBlocks(root)) {
      const position = positionOf(code)?.position;

      if (position && mayBeRevision(code, post, position)) {
        this.#showChanges(code, position, search).catch(reportError);
      }
    }
  }

  async #showChanges(code, position, search) {
    await whenNearViewport(code);

    const { post, budget } = search;
    const postNumbers = (search.postNumbers ??= postsToSearch(post));
    const comesFirst = postNumbers.length === 0 && position === 1;

    if (comesFirst || budget.exhausted || !takesPart(code)) {
      return;
    }

    // Other components change code on the page, so it is read as it was posted.
    const own = await (search.own ??= this.#read(
      [post.post_number],
      code,
      post
    ));
    const index = own.findIndex(({ block }) => block.position === position);
    const revision = own[index];

    if (!revision || !isCode(revision)) {
      return;
    }

    const others = await (search.others ??= this.#read(
      postNumbers,
      code,
      post
    ));
    const earlier = [...others, ...own.slice(0, index)];
    const original = findOriginal(revision, earlier, budget);
    const changes = (original && compare(original, revision, budget)) ?? [];
    const isIntact = linesOf(code).length === revision.lines.length;

    if (original && changes.length > 0 && isIntact) {
      markChanges(code, changes);
      this.#offerComparison(code, original.block, changes);
    }
  }

  async #read(postNumbers, element, post) {
    const blocks = await Promise.all(
      postNumbers.map((postNumber) =>
        this.sources.blocksOf(
          { topicId: post.topic_id, postNumber },
          { element, post }
        )
      )
    );

    return blocks
      .flatMap((each) => each ?? [])
      .filter((block) => takesPart(block.code))
      .map(versionOf);
  }

  #offerComparison(code, original, changes) {
    const path = pathToChange(original, changes[0]);
    const inPost = original.post.id === positionOf(code)?.post.id;
    const name = (key) =>
      i18n(themePrefix(`changes.${key}.${inPost ? "block" : "post"}`), {
        block: original.position,
        post: original.post.post_number,
        username: original.post.username,
      });

    setComparison(code, {
      changes,
      label: name("compare"),
      heading: createHeading(name("original"), getURL(path), (event) =>
        this.#follow(path, event)
      ),
      describeRemoved: (text) => i18n(themePrefix("changes.removed"), { text }),
    });
    this.buttons.update(code);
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
