// How core's own Quote reaches a composer. 3.5 and later.

export const INSERT_BLOCK = "composer:insert-block";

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
