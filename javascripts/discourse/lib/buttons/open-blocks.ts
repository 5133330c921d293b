import { remembered } from "../collections.ts";
import type { Post } from "../forum/posts.ts";
import type { BlockPosition } from "../references/positions.ts";

/**
 * Remembers the blocks that a reader has opened. Core draws a post anew when it
 * is edited or searched, and when the reader comes back to it from far away.
 */
export class OpenBlocks {
  #positions = new WeakMap<Post, Set<number>>();

  has({ post, position }: BlockPosition): boolean {
    return this.#positions.get(post)?.has(position) ?? false;
  }

  hasAnyOf(post: Post): boolean {
    return Boolean(this.#positions.get(post)?.size);
  }

  set({ post, position }: BlockPosition, isOpen: boolean): void {
    const positions = remembered(this.#positions, post, () => new Set());

    if (isOpen) {
      positions.add(position);
    } else {
      positions.delete(position);
    }
  }
}
