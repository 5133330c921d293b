// How core's own Quote reaches a composer. 3.5 and later.

export const INSERT_BLOCK = "composer:insert-block";

/**
 * From 2026 an embedded topic has a composer of its own, and a listener such as
 * an AI bot conversation can take a quote. Says whether either did.
 */
export function quoteInDock(
  events: { trigger(name: string, value: unknown): unknown },
  post: object,
  buffer: string,
  quote: string
): boolean {
  const offer = { post, buffer, opts: {}, handled: false };

  if (document.body.matches(".embed-mode")) {
    events.trigger("embed-composer:reply-to-post", post);
    events.trigger(INSERT_BLOCK, quote);
    return true;
  }

  events.trigger("topic:quote-post", offer);
  return offer.handled;
}

export interface ComposerService {
  model?: {
    viewOpenOrFullscreen: boolean;
    viewDraft: boolean;
    reply?: string;
    set(key: "reply", value: string): void;
  };
  open(options: object): unknown;
  openIfDraft(): unknown;
}

export interface SavedDraft {
  /** The composer's fields, as JSON. */
  draft: string | null;
  draft_sequence: number;
}
