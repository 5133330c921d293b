import Service, { service } from "@ember/service";
import { buildQuote } from "discourse/lib/quote";
import Composer from "discourse/models/composer";
import Draft from "discourse/models/draft";
import type AppEvents from "discourse/services/app-events";
import type { Post } from "../lib/forum/posts.ts";
import {
  type ComposerService,
  INSERT_BLOCK,
  offerToDockedComposer,
  type SavedDraft,
} from "../lib/forum/replying.ts";

/** Puts a quote into a reply, and keeps whatever the reader has written. */
export default class CodeLinesQuote extends Service {
  @service declare appEvents: AppEvents;
  @service declare composer: ComposerService;

  async quote(post: Post, markdown: string): Promise<void> {
    const quote = buildQuote(post, markdown);
    const wasTaken = offerToDockedComposer(
      this.appEvents,
      post,
      markdown,
      quote
    );

    if (wasTaken) {
      return;
    }

    // Closing the composer keeps its draft, which a new reply would overwrite.
    const saved: SavedDraft | undefined = this.composer.model
      ? undefined
      : await Draft.get(post.topic?.draft_key);
    const { model } = this.composer;

    if (model?.viewOpenOrFullscreen) {
      this.appEvents.trigger(INSERT_BLOCK, quote);
    } else if (model?.viewDraft) {
      model.set("reply", withQuote(model.reply, quote));
      this.composer.openIfDraft();
    } else {
      await this.#openReply(post, quote, saved);
    }
  }

  async #openReply(
    post: Post,
    quote: string,
    saved?: SavedDraft
  ): Promise<void> {
    const { topic } = post;
    const draft = saved?.draft ? JSON.parse(saved.draft) : null;

    // A draft knows which post it answers.
    const target = draft || post.post_number === 1 ? { topic } : { post };

    await this.composer.open({
      ...target,
      action: Composer.REPLY,
      draft: draft && { ...draft, reply: withQuote(draft.reply, quote) },
      draftKey: topic?.draft_key,
      draftSequence: saved?.draft_sequence ?? topic?.draft_sequence,
      quote,
    });
  }
}

function withQuote(reply: string | undefined, quote: string): string {
  return reply ? `${reply}\n\n${quote}` : quote;
}
