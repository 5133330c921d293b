import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { inQuote } from "../lib/forum/cooked";
import { COMPOSER, PREVIEW } from "../lib/forum/editor";
import { isDraft } from "../lib/forum/posts";

import { whenNearViewport } from "../lib/layout/approach";
import { findCandidates } from "../lib/mentions/candidates";
import { draftAsPost, revealInDraft } from "../lib/mentions/draft";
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

import Decorator, { afterRender } from "./decorator";

const DIGIT = /[\d０-９]/;

/** Makes errors, and words such as "line 14", lead to the lines that they mean. */
export default class MentionsDecorator extends Decorator {
  @service composer;
  @service currentUser;
  @service("code-lines-links") links;
  @service("code-lines-previews") previews;
  @service("code-lines-sources") sources;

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
    let prose = proseOf(root);
    const author =
      post && !isPreview
        ? post
        : draftAsPost(
            this.composer,
            root.innerHTML,
            this.currentUser?.username
          );

    afterRender(() => {
      // Other forms have a preview too, but their text is not part of a topic.
      if (isPreview && !root.closest(COMPOSER)) {
        return;
      }

      this.sources.follow(root, async (derivation) => {
        // A draft's links would otherwise blink at each keystroke.
        if (!isPreview) {
          await whenNearViewport(root);
        }

        // A later run reads the prose again, since this one splits its nodes.
        const unsplit = prose ?? proseOf(root);

        prose = undefined;
        await this.#link(root, unsplit, author, derivation);
      });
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

  async #link(element, prose, author, derivation) {
    const { budget } = derivation;
    const post = isDraft(author)
      ? author
      : await this.sources.completePost(author, element, derivation);

    if (post) {
      const candidates = findCandidates(element, prose, this.pattern, budget);
      const thread = this.sources.threadOf({ element, post, derivation });
      const mentions = await resolveMentions(candidates, post, thread);

      this.#show(element, mentions, derivation);
    }
  }

  #show(root, mentions, derivation) {
    if (mentions.length === 0 || derivation.signal.aborted) {
      return;
    }

    const previews = mentions.map((mention) => ({
      lines: mention.lines,
      notes: notesOn(mention),
    }));

    // First, since a click closes the preview that is open.
    this.previews.attachTooltips(
      root,
      (target) => previews[indexOfMention(target)],
      derivation
    );

    actAsLinks(
      root,
      (target, wasTapped) => {
        const preview = previews[indexOfMention(target)];
        const follow = () => this.#follow(root, preview.lines);

        // A finger cannot hover, and a jump would cost the reader their place.
        if (wasTapped) {
          this.previews.openTooltip(target, preview, {
            budget: derivation.budget,
            follow,
          });
        } else {
          follow();
        }
      },
      derivation.signal
    );

    wrapMentions(mentions.map(({ anchor }) => anchor));
    derivation.signal.addEventListener("abort", () => unwrapMentions(root));
  }

  #follow(root, lines) {
    if (isDraft(lines.block.post)) {
      revealInDraft(root, lines);
    } else {
      this.links.follow(pathToLines(lines));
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
