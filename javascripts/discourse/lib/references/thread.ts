import type { Budget } from "../budget.ts";
import type { EarlierPosts } from "../forum/posts.ts";
import type { SourceBlock } from "./source-blocks.ts";

/** A post's topic, as its mentions and comparisons may read it. */
export interface Thread {
  budget: Budget;
  earlier(): EarlierPosts;
  /** Fetches a post that is not loaded. Gives nothing if it cannot be had. */
  blocksOf(postNumber: number): Promise<SourceBlock[] | undefined>;
}
