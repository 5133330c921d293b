import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { devNull, tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "../../scripts/lib/theme-files.js";

// Neither the developer's git settings nor a calling hook's repository apply.
const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_"))
  ),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

const COPIED = [
  ".prettierrc.cjs",
  "LICENSE",
  "about.json",
  "package.json",
  "scripts",
  "settings.yml",
];

/** A temporary git work tree, in which this project's scripts can run. */
export class Repository {
  /** One commit of a small theme, in a folder that goes with the test `t`. */
  static create(t, branch = "main") {
    const folder = fs.mkdtempSync(path.join(tmpdir(), "code-lines-"));
    t.after(() => fs.rmSync(folder, { recursive: true }));

    // Node finds this from every work tree in the folder.
    fs.symlinkSync(
      path.join(ROOT, "node_modules"),
      path.join(folder, "node_modules"),
      "junction"
    );

    const repository = new Repository(path.join(folder, "a theme"));

    for (const name of COPIED) {
      fs.cpSync(path.join(ROOT, name), repository.pathOf(name), {
        recursive: true,
      });
    }

    repository.git("init", "--initial-branch", branch);
    repository.commit({
      ".gitignore": "dist/\n*.orig\n",
      "README.md": "# A theme\n",
      "common/common.scss": "/* é */\n",
      "javascripts/discourse/lib/count.ts": "export const count: number = 1;\n",
    });
    return repository;
  }

  constructor(root) {
    this.root = root;
  }

  get #options() {
    return { cwd: this.root, env: ENVIRONMENT, encoding: "utf8" };
  }

  pathOf(name) {
    return path.join(this.root, name);
  }

  git(...args) {
    return execFileSync("git", args, {
      ...this.#options,
      stdio: "pipe",
    }).trim();
  }

  /** Runs a git command that ends in a new folder's name, and gives that folder. */
  beside(name, ...args) {
    const root = path.join(this.root, "..", name);

    this.git(...args, root);
    return new Repository(root);
  }

  run(script) {
    return spawnSync(process.execPath, [`scripts/${script}.js`], this.#options);
  }

  read(name) {
    return fs.readFileSync(this.pathOf(name), "utf8");
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.pathOf(name)), { recursive: true });
      fs.writeFileSync(this.pathOf(name), text);
    }
  }

  commit(files) {
    this.write(files);
    this.git("add", "--all");
    this.git("commit", "--message", "Change the theme");
    return this.git("rev-parse", "HEAD");
  }
}
