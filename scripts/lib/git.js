import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "./theme-files.js";

const run = (args, options) =>
  spawnSync("git", args, { cwd: ROOT, encoding: "utf8", ...options });

/** What the command prints. If it fails, this throws git's own message. */
export function git(args, options) {
  const { status, stdout, stderr, error } = run(args, options);

  if (status !== 0) {
    throw error ?? new Error(stderr.trim());
  }

  return stdout.trim();
}

export function isInHistory(commit) {
  return run(["merge-base", "--is-ancestor", commit, "HEAD"]).status === 0;
}

export function isShallow() {
  return git(["rev-parse", "--is-shallow-repository"]) === "true";
}

export function treeOf(commit) {
  return git(["rev-parse", `${commit}^{tree}`]);
}

/**
 * Stores `files`, which are contents by name, as a tree: on their own, or over
 * the files of the commit `base`. The work tree and its index are not used.
 */
export function writeTree(files, base) {
  const directory = mkdtempSync(path.join(tmpdir(), "code-lines-"));
  const env = { ...process.env, GIT_INDEX_FILE: path.join(directory, "index") };

  try {
    const entries = Array.from(files, ([name, input]) => {
      const blob = git(["hash-object", "-w", "--stdin", "--path", name], {
        input,
      });
      return `100644 ${blob}\t${name}\0`;
    });

    git(["read-tree", base ?? "--empty"], { env });
    git(["update-index", "-z", "--index-info"], {
      env,
      input: entries.join(""),
    });
    return git(["write-tree"], { env });
  } finally {
    rmSync(directory, { recursive: true });
  }
}

/** Stores a commit, and moves no branch. */
export function writeCommit({ tree, parents, subject, body }) {
  return git([
    "commit-tree",
    ...parents.flatMap((parent) => ["-p", parent]),
    ...["-m", subject, "-m", body],
    tree,
  ]);
}
