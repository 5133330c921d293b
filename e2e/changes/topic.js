import { fence, settle } from "../readers/reader.js";
import { show } from "../references/forum.js";
import { openPage } from "../support/harness.js";

export const ORIGINAL = `import csv

def totals(path):
    sums = {}
    print("reading", path)
    with open(path) as file:
        for row in csv.DictReader(file):
            name = row["name"]
            sums[name] = sums.get(name, 0) + row["amount"]
    return sums

print(totals("sales.csv"))`;

/** Lacks a line before its 5th, changes its 8th, and adds its 9th. */
export const FIXED = ORIGINAL.replace(
  '    print("reading", path)\n',
  ""
).replace('row["amount"]', 'float(row["amount"])\n    log(sums)');

export const python = (code, options = "") => fence(code, `python ${options}`);

/** Shows `posts` as a topic, and lets the search for originals end. */
export async function openTopic(t, posts, { settings, ...options } = {}) {
  const page = await openPage(t, {
    viewport: { width: 1200, height: 1600 },
    ...options,
  });

  await show(page, posts, { settings });
  return page;
}

export function blockOf(page, postNumber) {
  return page.locator(`article[data-post-id="${100 + postNumber}"] pre`).last();
}

/** The lines with a class, each as its place in the block, counted from 1. */
export function linesWith(pre, className) {
  return pre
    .locator(".lines-line")
    .evaluateAll(
      (lines, name) =>
        lines.flatMap((line, at) => (line.matches(`.${name}`) ? at + 1 : [])),
      className
    );
}

export async function toggle(pre) {
  await pre.hover();
  await pre.locator(".lines-compare-cmd").click();
  await settle(pre.page());
}

/** The emphasised words of a block's own lines. */
export function emphasised(pre) {
  return pre.evaluate((element) =>
    [...(CSS.highlights.get("lines-changed-words") ?? [])]
      .filter((range) => element.contains(range.startContainer))
      .map(String)
  );
}
