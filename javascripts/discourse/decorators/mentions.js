import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { inQuote } from "../lib/forum/cooked";
import { COMPOSER, PREVIEW } from "../lib/forum/editor";

import { findCandidates } from "../lib/mentions/candidates";
import { draftAsPost, isDraft, revealInDraft } from "../lib/mentions/draft";
import {
  actAsLinks,
  indexOfMention,
  unwrapMentions,
  wrapMentions,
} from "../lib/mentions/element";
import { mayHoldError } from "../lib/mentions/errors";
import { mentionPattern } from "../lib/mentions/phrases";
import { proseOf } from "../lib/mentions/prose";
import { resolveMentions } from "../lib/mentions/resolve";
import { pathToLines } from "../lib/references/picks";
import { parseBlocks } from "../lib/references/source-blocks";

import Decorator from "./decorator";

const DIGIT = /[\d０-９]/;

/** Makes errors, and words such as "line 14", lead to the lines that they mean. */
export default class MentionsDecorator extends Decorator {
  @service composer;
  @service("code-lines-links") links;
  @service("code-lines-previews") previews;
  @service("code-lines-sources") sources;

  #mentions = new WeakMap();
  #pattern;

  get pattern() {
    return (this.#pattern ??= mentionPattern(
      `${phrases("line")}|${phrases("lines")}`
    ));
  }

  decorate(root, post) {
    const isOn = settings.line_links && settings.link_line_mentions;
    const isPreview = root.matches(PREVIEW);

    if (
      !isOn ||
      !(post || isPreview) ||
      inQuote(root) ||
      !this.#mayNameLines(root)
    ) {
      return;
    }

    // Now, before components add words of their own.
    const prose = proseOf(root);
    const author = isPreview
      ? draftAsPost(this.composer, root.innerHTML)
      : post;

    schedule("afterRender", () => {
      // Other forms have a preview too, but their text is not part of a topic.
      if (author && (!isPreview || root.closest(COMPOSER))) {
        void this.#link(root, prose, author);
      }
    });
  }

  /** Most posts name no line, and cost only this. */
  #mayNameLines(root) {
    return [...root.childNodes].some(({ nodeName, textContent }) => {
      const text = textContent ?? "";
      const mayHoldWords = nodeName !== "PRE" && DIGIT.test(text);

      return (
        mayHoldError(text) || (mayHoldWords && text.search(this.pattern) >= 0)
      );
    });
  }

  async #link(root, prose, author) {
    const takeover = isDraft(author) ? undefined : this.sources.nextTakeover();
    const post = isDraft(author)
      ? author
      : await this.sources.completePost(author, root);
    const mentions = post ? await this.#resolve(root, prose, post) : [];

    if (mentions.length > 0) {
      this.#show(root, mentions);
    }

    // A diagram that is drawn late has been taken for code until then.
    if (takeover) {
      await takeover;
      unwrapMentions(root);
      await this.#link(root, proseOf(root), author);
    }
  }

  #resolve(root, prose, post) {
    const referrer = { element: root, post: isDraft(post) ? undefined : post };

    return resolveMentions(
      findCandidates(root, prose, this.pattern),
      post,
      async (postNumber) =>
        isDraft(post) && postNumber === post.post_number
          ? parseBlocks(post, settings)
          : this.sources.blocksOf(
              { topicId: post.topic_id, postNumber },
              referrer
            )
    );
  }

  #show(root, mentions) {
    const mentionAt = (target) =>
      this.#mentions.get(root)?.[indexOfMention(target)];

    if (!this.#mentions.has(root)) {
      actAsLinks(root, (target) => this.#follow(root, mentionAt(target)));

      this.previews.attachTooltips(root, (target) => {
        const mention = mentionAt(target);
        return mention && { lines: mention.lines, notes: notesOn(mention) };
      });
    }

    this.#mentions.set(root, mentions);
    wrapMentions(
      root,
      mentions.map(({ anchor }) => anchor())
    );
  }

  #follow(root, mention) {
    if (mention && isDraft(mention.lines.block.post)) {
      revealInDraft(root, mention.lines);
    } else if (mention) {
      this.links.follow(pathToLines(mention.lines));
    }
  }
}

function notesOn({ lines, number, isEdited }) {
  const notes = [];

  if (number !== lines.from) {
    notes.push(i18n(themePrefix("references.other_number"), { number }));
  }
  if (isEdited) {
    notes.push(i18n(themePrefix("references.edited")));
  }
  return notes;
}

/** The reader's phrases, with their placeholders left in. */
function phrases(key) {
  return i18n(themePrefix(`references.mentions.${key}`), {
    from: "%{from}",
    to: "%{to}",
  });
}
