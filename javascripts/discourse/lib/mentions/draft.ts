// The composer's preview, where mentions belong to a post that is not saved yet.
import { allBlocks, linesOf } from "../blocks/elements.ts";
import { splitLines, textOf } from "../blocks/text.ts";
import { inQuote } from "../forum/cooked.ts";
import { DRAFT_ID, type Post } from "../forum/posts.ts";
import type { ComposerService } from "../forum/replying.ts";
import { scrollToLine } from "../layout/scrolling.ts";
import type { SourceLines } from "../references/find.ts";

/** The post that the draft will be. */
export function draftAsPost(
  composer: ComposerService,
  cooked: string,
  writer = ""
): Post {
  const { topic, post, editingPost } = composer.model ?? {};
  const edited = editingPost ? post : undefined;

  return {
    id: DRAFT_ID,
    topic_id: topic?.id ?? 0,
    post_number: edited?.post_number ?? (topic?.highest_post_number ?? 0) + 1,
    reply_to_post_number: edited
      ? edited.reply_to_post_number
      : post?.post_number,
    username: edited?.username ?? writer,
    url: "",
    cooked,
  };
}

/** Lines of the draft have no address yet, so the preview scrolls to them. */
export function revealInDraft(
  preview: Element,
  { block, from }: SourceLines
): void {
  // By its text, since a diagram component may have taken other blocks away.
  const text = block.lines.join("\n");
  const code = allBlocks(preview).find(
    (each) => !inQuote(each) && splitLines(textOf(each)).join("\n") === text
  );
  const line = code && linesOf(code).at(from - block.firstNumber);

  if (code && line) {
    scrollToLine(code, line);
    line.scrollIntoView({ block: "nearest" });
  }
}
