import type { HeaderContext } from "../fences/header.ts";
import type { FenceOptions } from "../fences/options.ts";
import type { Preferences } from "../preferences/stored.ts";
import type { Fence } from "./draft.ts";

/** The composer service, as the two editors see it. */
export interface ComposerContext extends HeaderContext {
  preferences: Preferences;
  fencesIn(markdown: string): Promise<Fence[]>;
  translate(key: string, values?: object): string;
}

export interface WriteOptions {
  /** Moves the caret to the header, to show what changed. */
  reveal?: boolean;
}

/** A block of a draft, in either editor. */
export interface DraftBlock {
  info: string;
  /** Replaces the header, as one step, and takes the focus so that Undo works. */
  write(info: string, options?: WriteOptions): void;
  /** Gives the focus back to its editor. */
  focus(): void;
  /** The line with the caret, if lines can be picked there. */
  caret?: { code: HTMLElement; index: number };
}

/** A block whose header can be changed without losing any of its meaning. */
export interface EditableBlock extends DraftBlock {
  options: FenceOptions;
  /** The header with these changes, converted if it is foreign. */
  edited(changes: FenceOptions): string | undefined;
}
