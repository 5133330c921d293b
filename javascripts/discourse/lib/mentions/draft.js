// The composer's preview, where mentions belong to a post that is not saved yet.
import { allBlocks, linesOf } from "../blocks/elements";
import { splitLines, textOf } from "../blocks/text";
import { inQuote } from "../forum/cooked";
import { DRAFT_ID } from "../forum/posts";

import { scrollToLine } from "../layout/scrolling";

/** The post that the draft will be. */
export function draftAsPost(composer, cooked, writer = "") {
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
export function revealInDraft(preview, { block, from }) {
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
