import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { inQuote } from "../lib/forum/cooked.ts";
import { COMPOSER, PREVIEW } from "../lib/forum/editor.ts";
import type { Post } from "../lib/forum/posts.ts";
import type { ComposerService } from "../lib/forum/replying.ts";
import { findCandidates } from "../lib/mentions/candidates.ts";
import { draftAsPost, isDraft, revealInDraft } from "../lib/mentions/draft.ts";
import {
  actAsLinks,
  indexOfMention,
  unwrapMentions,
  wrapMentions,
} from "../lib/mentions/element.ts";
import { mayHoldError } from "../lib/mentions/errors.ts";
import { mentionPattern } from "../lib/mentions/phrases.ts";
import { type ProseLine, proseOf } from "../lib/mentions/prose.ts";
import { type Mention, resolveMentions } from "../lib/mentions/resolve.ts";
import { pathToLines } from "../lib/references/picks.ts";
import { parseBlocks } from "../lib/references/source-blocks.ts";
import type CodeLinesLinks from "../services/code-lines-links.ts";
import type CodeLinesPreviews from "../services/code-lines-previews.ts";
import type CodeLinesSources from "../services/code-lines-sources.ts";
import Decorator from "./decorator.ts";

const DIGIT = /[\d０-９]/;

/** Makes errors, and words such as "line 14", lead to the lines that they mean. */
export default class MentionsDecorator extends Decorator {
  @service declare composer: ComposerService;
  @service("code-lines-links") declare links: CodeLinesLinks;
  @service("code-lines-previews") declare previews: CodeLinesPreviews;
  @service("code-lines-sources") declare sources: CodeLinesSources;

  #mentions = new WeakMap<Element, Mention[]>();
  #pattern: RegExp | undefined;

  get pattern(): RegExp {
    return (this.#pattern ??= mentionPattern(
      `${phrases("line")}|${phrases("lines")}`
    ));
  }

  decorate(root: Element, post?: Post): void {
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
  #mayNameLines(root: Element): boolean {
    return [...root.childNodes].some(({ nodeName, textContent }) => {
      const text = textContent ?? "";
      const mayHoldWords = nodeName !== "PRE" && DIGIT.test(text);

      return (
        mayHoldError(text) || (mayHoldWords && text.search(this.pattern) >= 0)
      );
    });
  }

  async #link(root: Element, prose: ProseLine[], author: Post): Promise<void> {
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

  #resolve(root: Element, prose: ProseLine[], post: Post): Promise<Mention[]> {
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

  #show(root: Element, mentions: Mention[]): void {
    const mentionAt = (target: Element): Mention | undefined =>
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

  #follow(root: Element, mention: Mention | undefined): void {
    if (mention && isDraft(mention.lines.block.post)) {
      revealInDraft(root, mention.lines);
    } else if (mention) {
      this.links.follow(pathToLines(mention.lines));
    }
  }
}

function notesOn({ lines, number, isEdited }: Mention): string[] {
  const notes: string[] = [];

  if (number !== lines.from) {
    notes.push(i18n(themePrefix("references.other_number"), { number }));
  }
  if (isEdited) {
    notes.push(i18n(themePrefix("references.edited")));
  }
  return notes;
}

/** The reader's phrases, with their placeholders left in. */
function phrases(key: "line" | "lines"): string {
  return i18n(themePrefix(`references.mentions.${key}`), {
    from: "%{from}",
    to: "%{to}",
  });
}
