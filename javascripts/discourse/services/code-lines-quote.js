import Service, { service } from "@ember/service";
import { buildQuote } from "discourse/lib/quote";
import Composer from "discourse/models/composer";
import Draft from "discourse/models/draft";

import { INSERT_BLOCK, quoteInDock } from "../lib/forum/replying";

/** Puts a quote into a reply, and keeps whatever the reader has written. */
export default class CodeLinesQuote extends Service {
  @service appEvents;
  @service composer;

  async quote(post, markdown) {
    const quote = buildQuote(post, markdown);

    if (quoteInDock(this.appEvents, post, markdown, quote)) {
      return;
    }

    const { topic } = post;
    const after = (reply) => (reply ? `${reply}\n\n${quote}` : quote);

    // Closing the composer keeps its draft, which a new reply would overwrite.
    const saved = this.composer.model
      ? undefined
      : await Draft.get(topic?.draft_key);
    const { model } = this.composer;

    if (model?.viewOpenOrFullscreen) {
      this.appEvents.trigger(INSERT_BLOCK, quote);
    } else if (model?.viewDraft) {
      model.set("reply", after(model.reply));
      this.composer.openIfDraft();
    } else {
      const draft = JSON.parse(saved?.draft ?? "null");

      await this.composer.open({
        action: Composer.REPLY,
        draft: draft && { ...draft, reply: after(draft.reply) },
        draftKey: topic?.draft_key,
        draftSequence: saved?.draft_sequence ?? topic?.draft_sequence,
        quote,
        ...(draft || post.post_number === 1 ? { topic } : { post }),
      });
    }
  }
}
