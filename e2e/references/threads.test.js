import assert from "node:assert/strict";
import { test } from "node:test";
import { assertPick, fence } from "../readers/reader.js";
import { CODE, edit, openTopic } from "./forum.js";

const FIRST = fence(CODE, "js");
const SECOND = fence(`import "wait";\nimport "task";\n${CODE}`, "js");

test("words follow the asker's new version, and go when a rival appears", async (t) => {
  const page = await openTopic(t, [
    { raw: FIRST, username: "ada" },
    { raw: "Is that all of it?", username: "bo" },
    { raw: SECOND, username: "ada" },
    { raw: "A typo on line 6", username: "bo" },
  ]);
  const mention = page.locator("lines-mention");

  await mention.click();
  await assertPick(page, [6], "p-103-code-1-L6");

  await edit(page, 2, fence("other();\n".repeat(7), "js"));
  await mention.waitFor({ state: "detached" });

  await edit(page, 2, "Never mind.");
  await mention.waitFor();
  assert.deepEqual(await mention.allTextContents(), ["line 6"]);
});
