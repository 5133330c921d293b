import { module, test } from "qunit";
import { Budget } from "../../../discourse/lib/budget";
import {
  findLink,
  findNumbers,
  linkTo,
} from "../../../discourse/lib/references/find";
import {
  parseFragment,
  toFragment,
} from "../../../discourse/lib/references/fragment";
import { findQuote } from "../../../discourse/lib/references/quotes";
import { picker } from "../../helpers/random";
import { blocksOf, fenced, placeOf } from "../../helpers/references";

// Few enough that lines repeat, as they do in real code.
const LINES = ["", "}", "  }", "\treturn a;", "a < b && c", "漢字 😀", "x();"];

const upTo = (count) => [...Array(count).keys()];

function textOf({ block, from, to }) {
  return block.lines
    .slice(from - block.firstNumber, to - block.firstNumber + 1)
    .join("\n");
}

function randomBlock(pick) {
  return {
    start: pick([1, 1, 0, 98]),
    lines: upTo(1 + pick(upTo(12))).map(() => pick(LINES)),
  };
}

function read(post) {
  return blocksOf(
    ...post.map(({ start, lines }) => fenced(lines.join("\n"), { start }))
  );
}

function edit(post, pick) {
  const block = pick(post);
  const at = pick(upTo(block.lines.length));

  pick([
    () => block.lines.splice(at, 0, pick(LINES)),
    () => block.lines.splice(at, 1, pick(LINES)),
    () => block.lines.splice(at, block.lines.length > 1 ? 1 : 0),
    () => (block.start += 3),
    () => post.splice(pick(upTo(post.length)), 0, randomBlock(pick)),
    () => post.splice(post.indexOf(block), post.length > 1 ? 1 : 0),
    () => post.reverse(),
  ])();
}

/** Every run of lines that reads `text`, found the slow way. */
function runsOf(blocks, text) {
  const span = text.split("\n").length - 1;

  return blocks.flatMap((block) =>
    upTo(Math.max(0, block.lines.length - span))
      .map((at) => ({
        block,
        from: block.firstNumber + at,
        to: block.firstNumber + at + span,
      }))
      .filter((run) => textOf(run) === text)
  );
}

module("Code Lines | finding lines", function () {
  // Posts hold these. If one changes, every such link reports a change.
  test("fingerprints are fixed for good", function (assert) {
    for (const [text, fingerprint] of [
      ["", "00000001"],
      ["a", "000100a0"],
      ["foobar", "cbc29f48"],
      ["a();\nb();", "3c1ca63d"],
      ["b();\na();", "c8b045f7"],
      ["  a();\n\n\tb();", "e9358afa"],
      ["漢字 😀", "d478943e"],
    ]) {
      const [block] = blocksOf(fenced(`before\n${text}\nafter`));
      const to = block.lines.length - 1;

      assert.strictEqual(
        toFragment(linkTo({ block, from: 2, to })).split("-h")[1],
        fingerprint,
        text
      );
    }
  });

  test("after any edits, a link finds its text or reports a change", function (assert) {
    const outcomes = new Set();

    for (let seed = 1; seed <= 1500; seed++) {
      const pick = picker(seed * 7919);
      const post = upTo(1 + pick(upTo(3))).map(() => randomBlock(pick));
      const block = pick(read(post));
      const [from, to] = [0, 0]
        .map(() => block.firstNumber + pick(upTo(block.lines.length)))
        .sort((a, b) => a - b);
      const text = textOf({ block, from, to });
      const link = parseFragment(toFragment(linkTo({ block, from, to })));

      upTo(pick(upTo(4))).forEach(() => edit(post, pick));

      const blocks = read(post);
      const runs = runsOf(blocks, text).map(placeOf);
      const named = `${block.position}:${from}-${to}`;
      const found = findLink(blocks, link);
      const plain = findLink(blocks, { ...link, fingerprint: undefined });

      const [outcome, expected] = runs.includes(named)
        ? ["kept", named]
        : runs.length === 1
          ? ["moved", runs[0]]
          : [plain ? "changed" : "gone", plain && `${placeOf(plain)}*`];

      outcomes.add(outcome);
      assert.strictEqual(placeOf(found), expected, `seed ${seed}`);
    }

    assert.strictEqual(outcomes.size, 4, "every outcome was met");
  });

  test("a link without a fingerprint takes the numbers that exist", function (assert) {
    const blocks = blocksOf(fenced("a\nb\nc\nd", { start: 5 }));

    for (const [place, expected] of [
      ["1-L6-L7", "1:6-7"],
      ["1-L6-L9999999999", "1:6-8"],
      ["1-L1-L5", "1:5-5"],
      ["1-L9", undefined],
      ["1-L1-L4", undefined],
      ["2-L5", undefined],
      ["1-L6-L9999999999-h00000000", "1:6-8*"],
    ]) {
      const link = parseFragment(`p-7-code-${place}`);
      assert.strictEqual(placeOf(findLink(blocks, link)), expected, place);
    }
  });

  test("any selection is traced to its lines, unless its text repeats", function (assert) {
    const outcomes = new Set();

    for (let seed = 1; seed <= 1000; seed++) {
      const pick = picker(seed * 7919);
      const blocks = read([randomBlock(pick), randomBlock(pick)]);
      const block = pick(blocks);
      const text = block.lines.join("\n");
      const [start, end] = [0, 0]
        .map(() => pick(upTo(text.length + 1)))
        .sort((a, b) => a - b);
      const quote = text.slice(start, end);

      const matches = blocks
        .map(({ lines }) => lines.join("\n"))
        .flatMap((all) =>
          upTo(all.length).filter((at) => all.startsWith(quote, at))
        );
      const numberAt = (at) =>
        block.firstNumber + text.slice(0, at).split("\n").length - 1;
      const certain = matches.length === 1 && /\S/.test(quote);

      outcomes.add(certain);
      assert.strictEqual(
        placeOf(findQuote(blocks, { lines: quote.split("\n") }, new Budget())),
        certain
          ? `${block.position}:${numberAt(start)}-${numberAt(end)}`
          : undefined,
        `seed ${seed}`
      );
    }

    assert.strictEqual(outcomes.size, 2, "both outcomes were met");
  });

  test("numbers name lines if one numbered block has them all", function (assert) {
    const blocks = blocksOf(
      fenced("a\nb\nc\nd"),
      fenced("a\nb\nc", { start: 4 }),
      fenced("a\nb\nc\nd\ne\nf\ng", { lines: "off" }),
      fenced("too short for numbers")
    );

    for (const [from, to, expected] of [
      [1, 1, "1:1-1"],
      [3, 4, "1:3-4"],
      [4, 6, "2:4-6"],
      [4, 4],
      [3, 5],
      [7, 7],
      [0, 0],
      [3, 2],
    ]) {
      assert.strictEqual(
        placeOf(findNumbers(blocks, { from, to })),
        expected,
        `${from}-${to}`
      );
    }
  });
});
