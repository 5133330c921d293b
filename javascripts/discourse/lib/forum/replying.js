// How core's own Quote reaches a composer. 3.5 and later.

export const INSERT_BLOCK = "composer:insert-block";

/**
 * From 2026 an embedded topic has a composer of its own, and a listener such as
 * an AI bot conversation can take a quote. Says whether either did.
 */
export function offerToDockedComposer(appEvents, post, buffer, quote) {
  const offer = { post, buffer, opts: {}, handled: false };

  if (document.body.matches(".embed-mode")) {
    appEvents.trigger("embed-composer:reply-to-post", post);
    appEvents.trigger(INSERT_BLOCK, quote);
    return true;
  }

  appEvents.trigger("topic:quote-post", offer);
  return offer.handled;
}

export function isWritingReply({ model }) {
  return model?.action === "reply";
}

/**
 * Closes a composer that holds anything but a reply, with core's own question
 * if that would lose text. Says whether the way is now clear for a reply.
 */
export async function closeUnlessReply(composer, draftKey) {
  const { model } = composer;

  if (!model || isWritingReply(composer)) {
    return true;
  }

  composer.openIfDraft();

  if (model.action === "sharedEdit") {
    // That plugin saves on closing. Discarding would empty everyone's text.
    await composer.close();
  } else if (model.replyDirty) {
    // Told of an edit, 3.5 does not offer to save a draft that has the same key,
    // which the reply would then write over.
    await composer.cancelComposer({ action: "edit", draftKey });
  } else if (!(model.canEditTitle && model.titleDirty)) {
    // `cancelComposer` would delete the saved draft, or a lone title, unasked.
    await composer.close();
  }
  return !composer.model;
}
