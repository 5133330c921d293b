// Runs every test, or only the files and options given after `npm test --`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { startPlayground } from "../playground/server/server.js";
import { filesIn, ROOT } from "./lib/theme-files.js";

// A browser test spends part of its time waiting for frames.
const FILES_AT_ONCE = availableParallelism() + 1;

const isTestFile = (name) => name.endsWith(".test.js");

const given = process.argv.slice(2);
const options = given.filter((argument) => !isTestFile(argument));
const files = (given.some(isTestFile) ? given : filesIn("e2e")).filter(
  isTestFile
);

const playground = await startPlayground();

const runner = spawn(
  process.execPath,
  [
    "--test",
    "--test-reporter=spec",
    `--test-concurrency=${FILES_AT_ONCE}`,
    ...options,
    ...files,
  ],
  {
    cwd: ROOT,
    env: { ...process.env, PLAYGROUND_URL: playground.url },
    stdio: "inherit",
  }
);

const [status] = await once(runner, "exit");
await playground.close();
process.exitCode = status ?? 1;
