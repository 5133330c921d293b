import { tracked } from "@glimmer/tracking";

export default class Composer {
  static REPLY = "reply";

  @tracked reply = "";

  /** "open", or "draft" while it is minimised. */
  @tracked composeState = "open";

  action = Composer.REPLY;

  constructor({ draft, quote = "", ...options }) {
    // A saved draft keeps its own `action`, and counts as changed.
    const text = draft
      ? JSON.parse(draft)
      : { reply: quote, originalText: quote };

    Object.assign(this, text, options, draft && text);
  }

  get replyDirty() {
    return this.reply.trim() !== (this.originalText ?? "").trim();
  }

  get canEditTitle() {
    return ["createTopic", "privateMessage"].includes(this.action);
  }

  get titleDirty() {
    return Boolean(this.title);
  }

  get viewOpen() {
    return this.composeState === "open";
  }

  get viewOpenOrFullscreen() {
    return this.viewOpen;
  }

  get viewDraft() {
    return this.composeState === "draft";
  }

  set(key, value) {
    this[key] = value;
  }
}
