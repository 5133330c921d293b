// The composer's preview, where mentions belong to a post that is not saved yet.
import { linesOf } from "../blocks/elements";
import { COOKED_CODE } from "../forum/cooked";

import { scrollToLine } from "../layout/scrolling";

const DRAFT_ID = 0;

/** The post that the draft will be. A new reply has the number 0. */
export function draftAsPost(composer, cooked) {
  const { topic, post, editingPost } = composer.model ?? {};
  const edited = editingPost ? post : undefined;

  return {
    id: DRAFT_ID,
    topic_id: topic?.id ?? 0,
    post_number: edited?.post_number ?? (topic ? 0 : 1),
    reply_to_post_number: edited
      ? edited.reply_to_post_number
      : post?.post_number,
    username: "",
    url: "",
    cooked,
  };
}

export function isDraft(post) {
  return post.id === DRAFT_ID;
}

/** Lines of the draft have no address yet, so the preview scrolls to them. */
export function revealInDraft(preview, { block, from }) {
  const parsed = [...block.code.ownerDocument.querySelectorAll(COOKED_CODE)];
  const code =
    preview.querySelectorAll(COOKED_CODE)[parsed.indexOf(block.code)];

  const line = linesOf(code).at(from - block.firstNumber);

  if (line) {
    scrollToLine(code, line);
    line.scrollIntoView({ block: "nearest" });
  }
}
