// Installs Chromium if the machine lacks it. With --all, also what the other
// browsers' tests, the print tests and the Ruby linters need.
import { spawnSync } from "node:child_process";
import {
  findChromium,
  findExecutable,
  NO_CHROMIUM,
} from "../e2e/support/chromium.js";

const run = (command, options) =>
  spawnSync(command[0], command.slice(1), { encoding: "utf8", ...options });
const succeeds = (command, options) => run(command, options).status === 0;
const say = (line) => process.stderr.write(`${line}\n`);

const HAS_RUBY_HEADERS = `exit File.exist?("#{RbConfig::CONFIG["rubyhdrdir"]}/ruby.h")`;

/** Debian's packages, each with a test of whether the machine can do without it. */
const REQUIRED = {
  // No package helps someone who has named another browser.
  chromium: () => process.env.CHROME_BIN || findChromium(),
};

const OPTIONAL = {
  "firefox-esr": () => findExecutable("firefox-esr", "firefox"),
  "webkit2gtk-driver": () => findExecutable("WebKitWebDriver"),
  xvfb: () => findExecutable("Xvfb"),
  "poppler-utils": () => findExecutable("pdftotext"),

  // The Ruby linters' gems include C extensions.
  "ruby-bundler": () => findExecutable("bundle"),
  "ruby-dev": () => succeeds(["ruby", "-e", HAS_RUBY_HEADERS]),
  "build-essential": () => findExecutable("gcc") && findExecutable("make"),
};

function missingOf(packages) {
  return Object.keys(packages).filter((name) => !packages[name]());
}

/** What to put before a command to run it as root, if that needs no password. */
function asRoot() {
  if (run(["id", "-u"]).stdout?.trim() === "0") {
    return [];
  }
  return succeeds(["sudo", "-n", "true"]) ? ["sudo", "-n"] : undefined;
}

function install(names) {
  const prefix = findExecutable("apt-get") && asRoot();

  if (!prefix) {
    return;
  }

  const aptGet = (...args) =>
    run(
      [
        ...prefix,
        "env",
        "DEBIAN_FRONTEND=noninteractive",
        "apt-get",
        "-qq",
        ...args,
      ],
      { stdio: ["ignore", "ignore", "inherit"] }
    );

  say(`Installing ${names.join(", ")} with apt-get…`);
  aptGet("update");

  // One at a time, since not every distribution has them all.
  for (const name of names) {
    aptGet("install", "-y", "--no-install-recommends", name);
  }
}

const wanted = process.argv.includes("--all")
  ? { ...REQUIRED, ...OPTIONAL }
  : REQUIRED;
const missing = missingOf(wanted);

if (missing.length > 0) {
  install(missing);
}

const stillMissing = missingOf(wanted);

if (stillMissing.length > 0) {
  say(
    `Could not install what is missing. On Debian, run:\n  sudo apt-get update && sudo apt-get install ${stillMissing.join(" ")}`
  );
}

// The tests name any other browser that they skip.
if (!findChromium()) {
  say(NO_CHROMIUM);
  process.exitCode = 1;
}
