// How core's own Quote reaches a composer. 3.5 and later.

export const INSERT_BLOCK = "composer:insert-block";

/** From 2026 an embedded topic has its own composer, told whom to answer. */
export const EMBED_MODE = "body.embed-mode";
export const EMBED_REPLY = "embed-composer:reply-to-post";

/** From 2026 a listener, such as an AI bot conversation, can take a quote. */
export const QUOTE_OFFER = "topic:quote-post";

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
