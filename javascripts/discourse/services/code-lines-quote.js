import Service, { service } from "@ember/service";
import { buildQuote } from "discourse/lib/quote";
import Composer from "discourse/models/composer";
import Draft from "discourse/models/draft";

import {
  closeUnlessReply,
  INSERT_BLOCK,
  isWritingReply,
  offerToDockedComposer,
} from "../lib/forum/replying";

/**
 * Puts a quote into a reply. Core's own Quote would add it to an open edit or
 * message too, and would write over a saved draft.
 */
export default class CodeLinesQuote extends Service {
  @service appEvents;
  @service composer;

  /** Gives `false` if the reader is writing something else, and keeps to it. */
  async quote(post, markdown) {
    const { appEvents, composer } = this;
    const quote = buildQuote(post, markdown);

    if (offerToDockedComposer(appEvents, post, markdown, quote)) {
      return true;
    }

    if (isWritingReply(composer) && composer.model?.viewOpenOrFullscreen) {
      appEvents.trigger(INSERT_BLOCK, quote);
      return true;
    }

    const draftKey = post.topic?.draft_key;
    const mayReply = await closeUnlessReply(composer, draftKey);

    return mayReply && (await this.#openReply(post, quote));
  }

  async #openReply(post, quote) {
    const { composer } = this;
    const { topic } = post;
    const draftKey = topic?.draft_key;
    const saved = composer.model ? undefined : await Draft.get(draftKey);
    const reply = {
      action: Composer.REPLY,
      draftKey,
      draftSequence: saved?.draft_sequence,
    };

    // A topic has one draft, be it of a reply or of an edit. It opens as what it is.
    if (saved?.draft && !composer.model) {
      await composer.open({ ...reply, topic, draft: saved.draft });
    }

    if (!(await closeUnlessReply(composer, draftKey))) {
      return false;
    }

    if (composer.model) {
      const written = composer.model.reply;

      composer.model.set("reply", written ? `${written}\n\n${quote}` : quote);
      composer.openIfDraft();
    } else {
      const target = post.post_number === 1 ? { topic } : { post };
      await composer.open({ ...reply, ...target, quote });
    }
    return true;
  }
}
