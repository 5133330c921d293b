// How core's own Quote reaches a composer. 3.5 and later.
import type AppEvents from "discourse/services/app-events";
import type { Post, Topic } from "./posts.ts";

export const INSERT_BLOCK = "composer:insert-block";

/**
 * From 2026 an embedded topic has a composer of its own, and a listener such as
 * an AI bot conversation can take a quote. Says whether either did.
 */
export function offerToDockedComposer(
  appEvents: AppEvents,
  post: Post,
  buffer: string,
  quote: string
): boolean {
  const offer = { post, buffer, opts: {}, handled: false };

  if (document.body.matches(".embed-mode")) {
    appEvents.trigger("embed-composer:reply-to-post", post);
    appEvents.trigger(INSERT_BLOCK, quote);
    return true;
  }

  appEvents.trigger("topic:quote-post", offer);
  return offer.handled;
}

export interface ComposerService {
  model?: {
    topic?: Topic;
    /** The post that is answered, or the one that is edited. */
    post?: Post;
    editingPost: boolean;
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
