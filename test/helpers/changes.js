import { Budget } from "../../discourse/lib/budget";
import { findRevisions } from "../../discourse/lib/changes/versions";
import { parseBlocks } from "../../discourse/lib/references/source-blocks";
import { SETTINGS } from "./blocks";
import { fenced } from "./references";

export const SCRIPT = `import csv

def totals(path):
    sums = {}
    with open(path) as file:
        for row in csv.DictReader(file):
            name = row["name"]
            sums[name] = sums.get(name, 0) + row["amount"]
    return sums

print(totals("sales.csv"))`.split("\n");

export const BRACES = `function total(rows) {
  let sum = 0;
  for (const row of rows) {
    if (row.paid) {
      sum += row.amount;
    }
  }
  return sum;
}

function report(rows) {
  if (rows.length) {
    show(total(rows));
  }
}`.split("\n");

/** `lines` with `count` of them, from `index` on, replaced by `added`. */
export function edited(lines, index, count, ...added) {
  return [...lines.slice(0, index), ...added, ...lines.slice(index + count)];
}

export function calls(name, length) {
  return Array.from({ length }, (_, index) => `${name}(${index});`);
}

/** A post that holds these blocks, each a list of lines. */
export function postOf(...blocks) {
  return { cooked: blocks.map((lines) => fenced(lines.join("\n"))).join("") };
}

/** The post with a language, if one is given, on each fence. */
export function named({ cooked }, language) {
  return {
    cooked: language
      ? cooked.replaceAll("<pre", `<pre data-code-wrap="${language}"`)
      : cooked,
  };
}

/** The revisions in a topic's last post. A post may say `loaded: false`. */
export function revisionsInLast(topic, { budget = new Budget(), onRead } = {}) {
  const posts = topic.map((post, index) => ({
    id: index + 101,
    post_number: index + 1,
    ...post,
  }));
  const parsed = new Map();

  return findRevisions(posts.at(-1), {
    budget,
    earlier: () => ({
      posts: posts.slice(0, -1).filter((post) => post.loaded !== false),
    }),
    async blocksOf(number) {
      if (!parsed.has(number)) {
        onRead?.(number);
        parsed.set(number, parseBlocks(posts[number - 1], SETTINGS, budget));
      }
      return parsed.get(number);
    },
  });
}

/** The original of each of those, as "post/block". */
export async function originalsOfLast(topic, options) {
  return (await revisionsInLast(topic, options)).map(
    ({ original }) => `${original.post.post_number}/${original.position}`
  );
}
