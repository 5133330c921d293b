import { buildTheme, sourceFiles } from "./build.js";
import {
  COMPATIBILITY_FILE,
  namedCommit,
  olderVersions,
  textNaming,
} from "./compatibility.js";
import {
  git,
  isInHistory,
  isShallow,
  treeOf,
  writeCommit,
  writeTree,
} from "./git.js";
import { readAbout } from "./theme-config.js";

/**
 * Commits the built theme beside the current branch, and names it for the
 * versions of Discourse that need it. Gives that commit, and whether it is new.
 */
export async function release() {
  requireCleanTree();

  const head = git(["rev-parse", "HEAD"]);
  const last = lastRelease();
  const tree = writeTree(await buildTheme(trackedSources()));

  if (last && treeOf(last) === tree) {
    return { commit: last, isNew: false };
  }

  const version = readAbout().theme_version;

  // A forum counts the commits between its own and the named one as updates,
  // so each release follows the last, and not the commits that it is built from.
  const commit = writeCommit({
    tree,
    parents: [last ?? head],
    subject: `Build ${version} as JavaScript`,
    body: `Built from ${head} by \`npm run release\`.`,
  });

  // What `git merge -s ours` makes.
  const merge = writeCommit({
    tree: treeOf(head),
    parents: [head, commit],
    subject: `Merge the build of ${version}`,
    body: "This changes no file. It brings the build into every clone.",
  });

  const naming = writeCommit({
    tree: writeTree([[COMPATIBILITY_FILE, textNaming(commit)]], head),
    parents: [merge],
    subject: `Release ${version} for Discourse ${olderVersions()}`,
    body: "These versions cannot compile TypeScript, so they take the build.",
  });

  // The branch moves only here, so a failure above leaves nothing half done.
  git(["merge", "--ff-only", "--quiet", naming]);
  return { commit, isNew: true };
}

function requireCleanTree() {
  if (git(["rev-parse", "--show-prefix"])) {
    throw new Error("The theme must be the root of its git repository.");
  }

  const changes = git(["status", "--short", "--untracked-files=normal"]);

  if (changes) {
    throw new Error(`Commit or stash these changes first:\n${changes}`);
  }
}

function lastRelease() {
  const commit = namedCommit();

  if (commit && !isInHistory(commit)) {
    const remedy = isShallow()
      ? "This clone is shallow: run `git fetch --unshallow`."
      : "A rebase or a squash may have dropped it: delete its line, commit, and release again.";

    throw new Error(
      `${COMPATIBILITY_FILE} names ${commit}, which is not in this branch's history.\n${remedy}`
    );
  }

  return commit;
}

/** A clean tree can still hold files that git ignores. */
function trackedSources() {
  const tracked = new Set(git(["ls-files", "-z"]).split("\0"));
  return sourceFiles().filter((file) => tracked.has(file));
}
