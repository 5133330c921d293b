import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { filesIn, ROOT } from "../../scripts/lib/theme-files.js";

const FILES = filesIn("javascripts");

/** What a file imports, types too: other files by their paths, and packages. */
function importsOf(file) {
  const source = readFileSync(path.join(ROOT, file), "utf8");
  const statements = source.matchAll(/^import (type )?[^;]*?"([^"]+)";/gm);

  return Array.from(statements, ([, typeOnly, name]) => ({
    typeOnly: Boolean(typeOnly),
    name: name.startsWith(".") ? path.posix.join(file, "..", name) : name,
  }));
}

const IMPORTS = new Map(FILES.map((file) => [file, importsOf(file)]));

test("no file imports itself, however indirectly", () => {
  const cleared = new Set();

  function visit(file, trail) {
    assert.ok(!trail.includes(file), [...trail, file].join("\n→ "));

    if (!cleared.has(file)) {
      IMPORTS.get(file)?.forEach(({ name }) => visit(name, [...trail, file]));
      cleared.add(file);
    }
  }

  FILES.forEach((file) => visit(file, []));
  assert.ok(cleared.has("discourse/lib/api"), "no import was read");
});

test("no two folders of the source share a name", () => {
  const folders = new Set(FILES.map((file) => path.dirname(file)));
  const names = [...folders].map((folder) => path.basename(folder));

  assert.deepEqual(names, [...new Set(names)]);
});

test("lib/ uses no code of Discourse's, and nothing above it", () => {
  for (const file of FILES.filter((name) => name.includes("/lib/"))) {
    const outside = IMPORTS.get(file).filter(({ name, typeOnly }) =>
      name.startsWith("javascripts/")
        ? !name.includes("/lib/")
        : name.startsWith("discourse") && !typeOnly
    );

    assert.deepEqual(outside, [], file);
  }
});
