import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { namedCommit } from "../../scripts/lib/compatibility.js";
import { git, isInHistory, isShallow } from "../../scripts/lib/git.js";
import { ROOT } from "../../scripts/lib/theme-files.js";

test("the commit that older forums install is a build in this history", (t) => {
  const commit = namedCommit();

  assert.match(commit ?? "nothing", /^[\da-f]{40}$/);

  if (!existsSync(path.join(ROOT, ".git"))) {
    return t.skip("this copy has no git history");
  }

  if (!isInHistory(commit) && isShallow()) {
    return t.skip("a shallow clone cannot tell: run `git fetch --unshallow`");
  }

  assert.ok(isInHistory(commit), `${commit} is not an ancestor of HEAD`);

  const files = git(["ls-tree", "-r", "--name-only", commit]);

  assert.match(files, /^javascripts\/.*\.js$/m);
  assert.doesNotMatch(files, /\.g?ts$/m);
});
