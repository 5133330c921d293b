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
