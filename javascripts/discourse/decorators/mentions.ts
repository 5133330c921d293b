import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import DiscourseURL from "discourse/lib/url";
import { i18n } from "discourse-i18n";
import { inQuote } from "../lib/forum/cooked.ts";
import type { Post } from "../lib/forum/posts.ts";
import { wrapMention } from "../lib/mentions/element.ts";
import { mentionPattern, rangeOf } from "../lib/mentions/phrases.ts";
import { proseOf } from "../lib/mentions/prose.ts";
import { canBeShown, findNumbers } from "../lib/references/find.ts";
import { pathToLines } from "../lib/references/picks.ts";
import type { SourceBlock } from "../lib/references/source-blocks.ts";
import type CodeLinesLinks from "../services/code-lines-links.ts";
import type CodeLinesPreviews from "../services/code-lines-previews.ts";
import type CodeLinesSources from "../services/code-lines-sources.ts";
import Decorator from "./decorator.ts";

/** A mention may cost a pass over its source, so a post has a limit. */
const MAX_MENTIONS = 100;

/** Makes words such as "line 14" lead to that line. */
export default class MentionsDecorator extends Decorator {
  @service("code-lines-links") declare links: CodeLinesLinks;
  @service("code-lines-previews") declare previews: CodeLinesPreviews;
  @service("code-lines-sources") declare sources: CodeLinesSources;

  #pattern: RegExp | undefined;

  decorate(root: Element, post?: Post): void {
    const isOn = settings.line_links && settings.link_line_mentions;
    if (!isOn || !post || inQuote(root)) {
      return;
    }

    // Now, before components add words of their own.
    const prose = proseOf(root);

    if (prose.length > 0) {
      schedule("afterRender", () => this.#findMentions(root, prose, post));
    }
  }

  #findMentions(root: Element, prose: Text[], post: Post): void {
    this.#pattern ??= mentionPattern(`${phrases("line")}|${phrases("lines")}`);

    let left = MAX_MENTIONS;

    for (const text of prose) {
      const matches = [...text.data.matchAll(this.#pattern)].slice(0, left);

      if (matches.length > 0) {
        left -= matches.length;
        void this.#link(root, text, matches, post);
      }
    }
  }

  async #link(
    root: Element,
    text: Text,
    matches: RegExpExecArray[],
    post: Post
  ): Promise<void> {
    const blocks = await this.#candidates(text.parentElement ?? root, post);

    // From the end, so that each match is still where it was found.
    for (const match of matches.reverse()) {
      const lines = findNumbers(blocks, rangeOf(match));
      const isIntact = text.data.startsWith(match[0], match.index);

      if (lines && canBeShown(lines) && isIntact) {
        const path = pathToLines(lines);
        const mention = wrapMention(root, text, match, (event) =>
          this.#follow(path, event)
        );

        this.previews.attachTooltip(mention, lines);
      }
    }
  }

  /** The blocks of a post and of the post it answers, if both can be had. */
  async #candidates(element: Element, post: Post): Promise<SourceBlock[]> {
    const blocksOf = (postNumber: number): Promise<SourceBlock[] | undefined> =>
      this.sources.blocksOf(
        { topicId: post.topic_id, postNumber },
        { element, post }
      );

    const own = await blocksOf(post.post_number);
    const answered = own && (await blocksOf(post.reply_to_post_number ?? 1));

    if (!own || !answered) {
      return [];
    }

    // A topic's first post answers itself.
    return own === answered ? own : [...own, ...answered];
  }

  #follow(path: string, event: Event): void {
    DiscourseURL.routeTo(path, {});
    this.links.clicked(new URL(path, location.href).hash, event);
  }
}

/** The reader's phrases, with their placeholders left in. */
function phrases(key: "line" | "lines"): string {
  return i18n(themePrefix(`references.mentions.${key}`), {
    from: "%{from}",
    to: "%{to}",
  });
}
