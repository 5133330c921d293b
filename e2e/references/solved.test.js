import assert from "node:assert/strict";
import { test } from "node:test";
import { codeOf, fence, follow, pick, settle } from "../readers/reader.js";
import { copyLink, openTopic } from "./forum.js";

const QUESTION = fence("ask();\nagain();", "js");
const ANSWER = fence("one();\ntwo();\nthree();", "js");

async function accept(page, postNumber) {
  await page.evaluate((it) => window.playground.acceptAnswer(it), postNumber);
  await settle(page);
}

/** The id of the post that holds the marked line, and the line's text. */
function marked(page) {
  return page
    .locator(".lines-picked")
    .evaluate((line) => [
      line.closest("article").dataset.postId,
      line.textContent,
    ]);
}

for (const path of ["/", "/?view=nested"]) {
  test(`Solved's box links to the answer itself (${path})`, async (t) => {
    const page = await openTopic(t, [QUESTION, "No.", ANSWER], { path });
    const own = await copyLink(codeOf(page, 0), 2);
    const answers = await copyLink(codeOf(page, 1), 2);

    await accept(page, 3);
    const box = page.locator(".accepted-answers pre > code");

    assert.equal(await copyLink(codeOf(page, 0), 2), own);
    assert.equal(await copyLink(box, 2), answers);

    await pick(box, 1);
    assert.equal(
      new URL(page.url()).hash,
      "",
      "the reader is not at the answer"
    );

    await follow(page, answers);
    await page.locator('[data-post-id="103"] .lines-picked').waitFor();
    assert.deepEqual(await marked(page), ["103", "two();\n"]);
  });
}

for (const [whose, posts, postNumber, line] of [
  ["its own", [QUESTION, "No.", `Line 3 matters.\n${ANSWER}`], 3, "three();\n"],
  [
    "the answered post's",
    [QUESTION, ANSWER, { raw: "Line 2 is it.", reply_to_post_number: 2 }],
    2,
    "two();\n",
  ],
]) {
  test(`a mention in Solved's box leads to ${whose} code`, async (t) => {
    const page = await openTopic(t, posts);

    await accept(page, 3);
    await page.locator(".accepted-answers lines-mention").click();
    await page.locator(`#post_${postNumber} .lines-picked`).waitFor();

    assert.deepEqual(await marked(page), [`10${postNumber}`, line]);
  });
}
