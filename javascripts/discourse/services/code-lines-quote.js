import Service, { service } from "@ember/service";
import { buildQuote } from "discourse/lib/quote";
import Composer from "discourse/models/composer";
import Draft from "discourse/models/draft";

import { INSERT_BLOCK, offerToDockedComposer } from "../lib/forum/replying";

/** Puts a quote into a reply, and keeps whatever the reader has written. */
export default class CodeLinesQuote extends Service {
  @service appEvents;
  @service composer;

  async quote(post, markdown) {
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
    const saved = this.composer.model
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

  async #openReply(post, quote, saved) {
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

function withQuote(reply, quote) {
  return reply ? `${reply}\n\n${quote}` : quote;
}
