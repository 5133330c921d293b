import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, test } from "node:test";
import { fromRoot } from "../../scripts/lib/theme-files.js";

const skip = process.platform !== "linux" && "Only Linux has apt-get";

/** The commands that each package brings. */
const PACKAGES = {
  chromium: "chromium",
  "firefox-esr": "firefox-esr",
  "webkit2gtk-driver": "WebKitWebDriver",
  xvfb: "Xvfb",
  "poppler-utils": "pdftotext",
  "ruby-bundler": "bundle",
  "ruby-dev": "ruby",
  "build-essential": "gcc make",
};

/** Keeps a log, and installs a package's commands if the machine offers it. */
const APT_GET = `
  echo "\${BY:-root} $DEBIAN_FRONTEND $*" >> "$PATH/log"
  [ "$2" = install ] || exit 0
  /bin/cp "$PATH/offered/$5"/* "$PATH"`;

const ROOT_USER = { id: "echo 0", "apt-get": APT_GET };
const MEMBER = { id: "echo 1000", "apt-get": APT_GET };
const SUDO = '[ "$1" = -n ] && shift && BY=sudo exec "$@"';

const UPDATE = "noninteractive -qq update";
const installOf = (name) =>
  `noninteractive -qq install -y --no-install-recommends ${name}`;

function writeCommands(folder, commands) {
  fs.mkdirSync(folder, { recursive: true });

  for (const [name, body] of Object.entries(commands)) {
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\n${body}\n`, {
      mode: 0o755,
    });
  }
}

/** Runs the script where PATH has only these stand-ins, so nothing is installed. */
function runWith(t, commands, { args = [], env, lacking } = {}) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "code-lines-"));
  const log = path.join(folder, "log");
  t.after(() => fs.rmSync(folder, { recursive: true }));

  fs.writeFileSync(log, "");
  writeCommands(folder, {
    env: 'exec /usr/bin/env "$@"',
    true: "",
    ...commands,
  });

  for (const [name, brought] of Object.entries(PACKAGES)) {
    writeCommands(
      path.join(folder, "offered", name),
      name === lacking
        ? {}
        : Object.fromEntries(brought.split(" ").map((each) => [each, ""]))
    );
  }

  const { status, stderr } = spawnSync(
    process.execPath,
    [fromRoot("scripts/install-packages.js"), ...args],
    { env: { PATH: folder, ...env }, encoding: "utf8" }
  );
  const calls = fs.readFileSync(log, "utf8").split("\n").filter(Boolean);

  return { status, stderr, calls };
}

describe("the machine's packages", { skip }, () => {
  for (const [by, commands] of [
    ["root", ROOT_USER],
    ["sudo", { ...MEMBER, sudo: SUDO }],
  ]) {
    test(`Chromium alone is installed for the tests, by ${by}`, (t) => {
      const { status, calls } = runWith(t, commands);

      assert.deepEqual(calls, [
        `${by} ${UPDATE}`,
        `${by} ${installOf("chromium")}`,
      ]);
      assert.equal(status, 0);
    });
  }

  test("nothing is installed beside a browser that is there", (t) => {
    assert.deepEqual(runWith(t, { ...ROOT_USER, "google-chrome": "" }), {
      status: 0,
      stderr: "",
      calls: [],
    });
  });

  for (const [where, commands] of [
    ["sudo wants a password", { ...MEMBER, sudo: "exit 1" }],
    ["there is no sudo", MEMBER],
    ["there is no apt-get", { id: "echo 0" }],
  ]) {
    test(`the command is named where ${where}`, (t) => {
      const { status, stderr, calls } = runWith(t, commands);

      assert.deepEqual(calls, []);
      assert.match(stderr, /sudo apt-get install chromium\n/);
      assert.equal(status, 1);
    });
  }

  test("the command is named if installing fails", (t) => {
    const { status, stderr } = runWith(t, ROOT_USER, { lacking: "chromium" });

    assert.match(stderr, /sudo apt-get install chromium\n/);
    assert.equal(status, 1);
  });

  test("a wrong CHROME_BIN is reported, and nothing is installed", (t) => {
    const env = { CHROME_BIN: "/no/such/chrome" };
    const { status, stderr, calls } = runWith(t, ROOT_USER, { env });

    assert.deepEqual(calls, []);
    assert.match(stderr, /CHROME_BIN/);
    assert.equal(status, 1);
  });

  test("--all installs everything, and goes on past a package that is not offered", (t) => {
    const { status, stderr, calls } = runWith(t, ROOT_USER, {
      args: ["--all"],
      lacking: "firefox-esr",
    });

    assert.deepEqual(
      calls,
      [UPDATE, ...Object.keys(PACKAGES).map(installOf)].map(
        (call) => `root ${call}`
      )
    );
    assert.match(stderr, /sudo apt-get install firefox-esr\n/);
    assert.equal(status, 0);
  });
});
