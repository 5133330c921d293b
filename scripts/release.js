import { release } from "./lib/release.js";

try {
  const { commit, isNew } = await release();

  process.stdout.write(
    isNew
      ? `Released ${commit}. Push this branch as it is: a rebase or a squash would lose the build.\n`
      : `Nothing to release: the build is the same as ${commit}.\n`
  );
} catch (error) {
  process.stderr.write(`Nothing was released. ${error.message}\n`);
  process.exitCode = 1;
}
