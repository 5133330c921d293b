import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import DiscourseURL from "discourse/lib/url";
import { i18n } from "discourse-i18n";
import { renumber } from "../lib/blocks/build.ts";
import { applyPresentation } from "../lib/blocks/classes.ts";
import { allBlocks, preOf } from "../lib/blocks/elements.ts";
import { textOf } from "../lib/blocks/text.ts";
import { readFenceOptions } from "../lib/fences/options.ts";
import { inPartialQuote, inQuote } from "../lib/forum/cooked.ts";
import {
  addressOf,
  COOKED,
  INLINE_ONEBOX,
  oneboxBodyOf,
  PENDING_ONEBOX,
  type Post,
  QUOTE,
  quotedAddress,
  SPOILER,
} from "../lib/forum/posts.ts";
import {
  findLink,
  findNumbers,
  findQuote,
  type Found,
} from "../lib/references/find.ts";
import { parseFragment } from "../lib/references/fragment.ts";
import type { Block } from "../lib/references/homes.ts";
import {
  mentionPattern,
  proseOf,
  rangeOf,
  wrapMention,
} from "../lib/references/mentions.ts";
import { origins, pathTo } from "../lib/references/picks.ts";
import { changeQuietly } from "../lib/references/reveal.ts";
import type CodeLinesLinks from "./code-lines-links.ts";
import type CodeLinesPreferences from "./code-lines-preferences.ts";
import type CodeLinesPreviews from "./code-lines-previews.ts";
import type CodeLinesSources from "./code-lines-sources.ts";

const LINK = 'a[href*="-code-" i]';

/** A link or a mention may cost a pass over its source, so a post has a limit. */
const MAX_OF_A_KIND = 100;

/** Ties a post's quotes, links and mentions to the lines that they mean. */
export default class CodeLinesReferences extends Service {
  @service("code-lines-links") declare links: CodeLinesLinks;
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;
  @service("code-lines-previews") declare previews: CodeLinesPreviews;
  @service("code-lines-sources") declare sources: CodeLinesSources;

  #seen = new WeakSet<Element>();
  #pattern: RegExp | undefined;

  decorate(root: Element, post?: Post): void {
    const whole = post && root.matches(COOKED);

    // Now, before components add words of their own.
    const prose =
      whole && settings.line_links && settings.link_line_mentions
        ? proseOf(root)
        : [];

    if (whole) {
      this.sources.refresh(post);
      this.links.checkPick(post);
    }

    if (
      prose.length ||
      inQuote(root) ||
      root.querySelector(`${QUOTE}, ${LINK}`)
    ) {
      // Core may yet rebuild the quotes, and a quote's root is not in one yet.
      schedule("afterRender", () => {
        this.#scan(root.closest(QUOTE) ?? root, post);

        if (prose.length) {
          this.#mentions(root, prose, post!);
        }
      });
    }
  }

  /** Call when the reader goes to another page. */
  reset(): void {
    this.sources.reset();
    void this.previews.close();
  }

  #scan(scope: Element, post?: Post): void {
    allBlocks(scope).forEach((code) => this.#quote(code, post));

    const anchors = [...scope.querySelectorAll<HTMLAnchorElement>(LINK)];

    for (const anchor of anchors.slice(0, MAX_OF_A_KIND)) {
      if (settings.line_links && anchor.host === location.host) {
        this.#link(anchor, anchor, post);
      }
    }
  }

  /** Core decorates a post, and then each of its quotes again. */
  #claim(element: Element): unknown {
    return (
      !this.#seen.has(element) &&
      !element.closest(`code *, ${SPOILER}`) &&
      this.#seen.add(element)
    );
  }

  #quote(code: HTMLElement, post?: Post): void {
    const pre = preOf(code);
    const fence = readFenceOptions(pre);

    const number = (blocks: Block[]): void => {
      const found = shown(findQuote(blocks, textOf(code).replace(/\n$/, "")));

      origins.set(code, found?.block);
      changeQuietly(pre, () => {
        renumber(code, found?.from ?? 1);

        if (!found) {
          delete pre.dataset.codeStart;
        } else if (!found.block.numbered) {
          pre.dataset.codeLines ??= "off";
        }
        applyPresentation(code, settings, this.preferences.current);
      });
    };

    if (
      inPartialQuote(code) &&
      fence.start === undefined &&
      this.#claim(code)
    ) {
      void this.sources.follow(code, post, quotedAddress(code, post), number);
    }
  }

  #link(element: HTMLElement, url: URL | HTMLAnchorElement, post?: Post): void {
    const link = parseFragment(url.hash);
    const parent = element.parentElement!;
    const body = oneboxBodyOf(element);

    if (!link || !this.#claim(body ?? element)) {
      return;
    }

    const excerpt = [...(body?.childNodes ?? [])];
    const address = { ...addressOf(url.pathname), id: link.postId };
    let found: Found | undefined;

    element.addEventListener("click", (event) =>
      this.links.clicked(url.hash.slice(1), event)
    );

    // The preview swaps the link for its onebox, and then runs no decorators.
    if (element.matches(PENDING_ONEBOX)) {
      new MutationObserver(() => this.#scan(parent, post)).observe(parent, {
        childList: true,
      });
    }

    if (!body) {
      this.previews.offer(element, () => found);
    }

    void this.sources.follow(element, post, address, async (blocks) => {
      found = shown(findLink(blocks, link));
      const box = body && found && (await this.previews.build(found));

      if (body && body === oneboxBodyOf(element)) {
        changeQuietly(body, () =>
          body.replaceChildren(...(box ? [box] : excerpt))
        );
      } else if (element.matches(INLINE_ONEBOX)) {
        changeQuietly(parent, () => {
          if (found) {
            element.dataset.linesLabel = this.previews.label(found);
          } else {
            delete element.dataset.linesLabel;
          }
        });
      }
    });
  }

  #mentions(root: Element, prose: Text[], post: Post): void {
    this.#pattern ??= mentionPattern(
      ["line", "lines"]
        .map((key) =>
          i18n(themePrefix(`references.mentions.${key}`), {
            from: "%{from}",
            to: "%{to}",
          })
        )
        .join("|")
    );

    const address = {
      topic: post.topic_id,
      number: post.reply_to_post_number ?? 1,
    };

    const mentions = prose.flatMap((text) =>
      [...text.data.matchAll(this.#pattern!)].map((match) => ({ text, match }))
    );

    // From the end, so that each match is still where it was found.
    for (const { text, match } of mentions.slice(0, MAX_OF_A_KIND).reverse()) {
      const link = (answered: Block[]): void => {
        // A topic's first post answers itself.
        const all = new Set([...this.sources.read(post).blocks, ...answered]);
        const found = shown(findNumbers([...all], rangeOf(match)));

        if (found && text.data.startsWith(match[0], match.index)) {
          const path = pathTo(found);
          const go = (): void => DiscourseURL.routeTo(path, {});
          const mention = wrapMention(root, text, match, go);

          this.#link(mention, new URL(path, location.href), post);
        }
      };

      void this.sources.follow(text.parentElement ?? root, post, address, link);
    }
  }
}

/** Code in a spoiler counts as a match, but is never given away. */
function shown(found: Found | undefined): Found | undefined {
  return found?.block.code.closest(SPOILER) ? undefined : found;
}
