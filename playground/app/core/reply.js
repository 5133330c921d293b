import Composer from "discourse/models/composer";
import { lookup } from "./owner.js";

/** Opens a reply to `post`, or adds `quote` to the one being written. */
export function replyTo(post, quote = "") {
  const composer = lookup("composer");
  const { model } = composer;

  if (model?.viewOpen) {
    lookup("app-events").trigger("composer:insert-block", quote);
  } else if (model?.viewDraft) {
    model.reply += `\n${quote}`;
    composer.openIfDraft();
  } else {
    composer.open({
      action: Composer.REPLY,
      draftKey: post.topic.draft_key,
      topic: post.topic,
      post,
      quote,
    });
  }
}

/** Puts `text` at the caret as a paragraph of its own, in one undoable step. */
export function insertBlock(textarea, text) {
  const { value, selectionStart, selectionEnd } = textarea;
  textarea.focus();

  if (text.trim()) {
    const before = value.slice(0, selectionStart).replace(/\n+$/, "");
    const after = value.slice(selectionEnd).replace(/^\n+/, "");
    const block = `${before && "\n\n"}${text.trim()}\n${after && "\n"}`;

    textarea.setSelectionRange(before.length, value.length - after.length);
    document.execCommand("insertText", false, block);
  }
}
