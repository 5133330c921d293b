import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import * as tar from "tar";
import { buildTheme } from "./build.js";

/** Writes the built theme as a file that an admin can upload. */
export async function writeArchive(destination) {
  const built = await buildTheme();
  const staging = await mkdtemp(path.join(tmpdir(), "code-lines-"));

  try {
    for (const [name, contents] of built) {
      await mkdir(path.join(staging, path.dirname(name)), { recursive: true });
      await writeFile(path.join(staging, name), contents);
    }

    await mkdir(path.dirname(destination), { recursive: true });
    await tar.create(
      { cwd: staging, file: destination, gzip: true, portable: true },
      [...built.keys()]
    );
  } finally {
    await rm(staging, { recursive: true });
  }
}
