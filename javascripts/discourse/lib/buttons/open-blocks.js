import { remembered } from "../collections";

/**
 * Remembers the blocks that a reader has opened. Core draws a post anew when it
 * is edited or searched, and when the reader comes back to it from far away.
 */
export class OpenBlocks {
  #positions = new WeakMap();

  has({ post, position }) {
    return this.#positions.get(post)?.has(position) ?? false;
  }

  hasAnyOf(post) {
    return Boolean(this.#positions.get(post)?.size);
  }

  set({ post, position }, isOpen) {
    const positions = remembered(this.#positions, post, () => new Set());

    if (isOpen) {
      positions.add(position);
    } else {
      positions.delete(position);
    }
  }
}
