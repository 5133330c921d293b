import type { Post } from "../forum/posts.ts";
import type { LinePick } from "./pick.ts";
import type { Surface } from "./surface.ts";

/** The pick service, as the pointer, the keys and the menu see it. */
export interface Picker {
  readonly current: LinePick | undefined;
  readonly surface: Surface;
  readonly host: HTMLElement;
  readonly outcome: string | undefined;
  readonly post: Post | undefined;
  readonly path: string | undefined;
  surfaceOf(code: Element): Surface | undefined;
  preview(pick: LinePick | undefined): void;
  choose(pick: LinePick): void;
  goTo(pick: LinePick): void;
  begin(code: HTMLElement): void;
  report(outcome: string): void;
  clear(): void;
  restore(): void;
}
