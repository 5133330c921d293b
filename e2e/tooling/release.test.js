import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as tar from "tar";
import { parse } from "yaml";
import { Repository } from "./repository.js";

const FILE = ".discourse-compatibility";
const SOURCE = "javascripts/discourse/lib/count.ts";
const BUILT = "javascripts/discourse/lib/count.js";
const CHANGE = { [SOURCE]: "export const count: number = 2;\n" };

/** Releases, and gives the commit that a forum before 2026.7 would install. */
function release(repository) {
  const { status, stdout, stderr } = repository.run("release");
  assert.equal(status, 0, stderr);

  const named = parse(repository.git("show", `HEAD:${FILE}`))["< 2026.7.0"];
  assert.match(named, /^[\da-f]{40}$/);
  assert.ok(stdout.includes(named), stdout);
  assert.equal(repository.git("status", "--porcelain"), "");
  return named;
}

function assertRefuses(repository, reason) {
  const state = () => [
    repository.git("show-ref", "--head"),
    repository.git("status", "--porcelain", "--untracked-files"),
  ];
  const before = state();
  const { status, stderr } = repository.run("release");

  assert.equal(status, 1);
  assert.match(stderr, reason);
  assert.deepEqual(state(), before);
}

const parentsOf = (repository, commit) =>
  repository.git("rev-parse", `${commit}^@`).split("\n");

const filesOf = (repository, commit) =>
  repository.git("ls-tree", "-r", "--name-only", commit).split("\n");

test("the first release", async (t) => {
  const repository = Repository.create(t);
  const source = repository.git("rev-parse", "HEAD");
  const commit = release(repository);

  await t.test("is a child of the branch, merged back with no change", () => {
    assert.deepEqual(parentsOf(repository, commit), [source]);
    assert.deepEqual(parentsOf(repository, "HEAD~"), [source, commit]);
    assert.equal(repository.git("diff", source, "HEAD~"), "");
    assert.equal(repository.git("diff", "--name-only", source), FILE);
  });

  await t.test("holds the theme alone, as JavaScript for 3.5", () => {
    const show = (name) => repository.git("show", `${commit}:${name}`);

    assert.deepEqual(filesOf(repository, commit), [
      "LICENSE",
      "about.json",
      "common/common.scss",
      BUILT,
      "settings.yml",
    ]);
    assert.equal(show(BUILT), "export const count = 1;");
    assert.equal(
      JSON.parse(show("about.json")).minimum_discourse_version,
      "3.5.0.beta1"
    );
  });

  await t.test("holds what the archive holds", async () => {
    const archived = new Map();

    assert.equal(repository.run("package").status, 0);
    await tar.list({
      file: repository.pathOf("dist/code-lines.tar.gz"),
      onReadEntry: (entry) => archived.set(entry.path, entry.concat()),
    });

    assert.deepEqual([...archived.keys()].sort(), filesOf(repository, commit));
    for (const [name, contents] of archived) {
      assert.equal(
        String(await contents).trim(),
        repository.git("show", `${commit}:${name}`)
      );
    }
  });

  await t.test("is in a clone of the branch alone", () => {
    const url = pathToFileURL(repository.root).href;
    const forum = repository.beside("forum", "clone", "--single-branch", url);

    forum.git("reset", "--hard", commit);
    assert.equal(forum.read(BUILT), "export const count = 1;\n");
  });
});

test("a later release is one update after the last", (t) => {
  const repository = Repository.create(t);

  repository.commit({ "stylesheets/old.scss": "" });
  const first = release(repository);

  repository.git("rm", "stylesheets/old.scss");
  const source = repository.commit(CHANGE);
  const second = release(repository);

  assert.deepEqual(parentsOf(repository, second), [first]);
  assert.deepEqual(parentsOf(repository, "HEAD~"), [source, second]);
  assert.equal(repository.git("diff", "--name-only", source), FILE);
  assert.equal(
    repository.git("diff", "--name-status", first, second),
    `M\t${BUILT}\nD\tstylesheets/old.scss`
  );
});

test("an unchanged build is not released again", (t) => {
  const repository = Repository.create(t);
  const first = release(repository);
  const head = repository.commit({
    "README.md": "# Other words\n",
    [SOURCE]: "export const count: 1 | 2 = 1;\n",
  });

  repository.write({ "common/ignored.orig": "" });

  assert.equal(release(repository), first);
  assert.equal(repository.git("rev-parse", "HEAD"), head);
});

test("a release keeps the file's other entries and comments", (t) => {
  const repository = Repository.create(t);
  const pinned = "# By hand\n< 3.5.0.beta5: 0123456\n";

  repository.commit({ [FILE]: pinned });
  const commit = release(repository);

  assert.equal(repository.read(FILE), `${pinned}< 2026.7.0: ${commit}\n`);
});

test("a release moves its own branch, and no other ref or remote", (t) => {
  const origin = Repository.create(t, "trunk");
  const clone = origin.beside("clone", "clone", origin.root);
  const linked = clone.beside("linked", "worktree", "add", "-b", "next/1.x");

  // A fetch would bring this in, and a push would add to the origin's refs.
  origin.commit(CHANGE);

  const source = linked.git("rev-parse", "HEAD");
  const before = [origin.git("show-ref"), clone.git("show-ref")];

  release(linked);

  assert.deepEqual(
    [origin.git("show-ref"), clone.git("show-ref")],
    [
      before[0],
      before[1].replace(
        `${source} refs/heads/next/1.x`,
        `${linked.git("rev-parse", "HEAD")} refs/heads/next/1.x`
      ),
    ]
  );
  assert.equal(clone.git("status", "--porcelain"), "");
});

test("a release refuses", async (t) => {
  await t.test("a changed file, staged or not", () => {
    const repository = Repository.create(t);

    repository.write(CHANGE);
    assertRefuses(repository, /Commit or stash.*count\.ts/s);

    repository.git("add", "--all");
    assertRefuses(repository, /Commit or stash.*count\.ts/s);
  });

  await t.test("a new file, even if git is set to hide those", () => {
    const repository = Repository.create(t);

    repository.git("config", "status.showUntrackedFiles", "no");
    repository.write({ "common/new.scss": "" });
    assertRefuses(repository, /Commit or stash.*new\.scss/s);
  });

  await t.test("a script that does not compile", () => {
    const repository = Repository.create(t);

    repository.commit({ [SOURCE]: "export const = ;\n" });
    assertRefuses(repository, /count\.ts/);
  });

  await t.test("a history that lacks the last release", () => {
    const repository = Repository.create(t);
    const url = pathToFileURL(repository.root).href;
    const source = repository.git("rev-parse", "HEAD");

    release(repository);
    assertRefuses(
      repository.beside("shallow", "clone", "--depth=1", url),
      /git fetch --unshallow/
    );

    repository.git("reset", "--soft", source);
    repository.commit(CHANGE);
    assertRefuses(repository, /A rebase or a squash/);
  });
});
