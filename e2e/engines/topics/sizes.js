import assert from "node:assert/strict";
import { test } from "node:test";
import { picker } from "../../../test/helpers/random.js";
import {
  block,
  CODE,
  inMode,
  lines,
  MODES,
  scrollCode,
  setForumCss,
  settled,
  show,
} from "../../support/blocks.js";
import { assertNear, assertNumbersBesideLines } from "../../support/drawing.js";

const COUNT = 160;
const SEEDS = [1, 2, 3, 4];

const TOKEN_STYLES = {
  "font-family": ["inherit", "serif", "sans-serif", "Noto Sans SC"],
  "font-size": ["1em", "0.8em", "1.3em", "27px"],
  "line-height": ["inherit", "normal", "1", "2.3"],
  padding: ["0", "3px", "1px 9px"],
  display: ["inline", "inline", "inline-block"],
  "vertical-align": ["baseline", "baseline", "middle", "super"],
};

const TAILS = [
  "",
  "; return null",
  "; say('漢字 😀')",
  "; // ไทย ﷽",
  `; // ${"and so on ".repeat(12)}`,
];

function randomCss(pick) {
  const rules = ["comment", "keyword", "string"].map((token) => {
    const styles = Object.entries(TOKEN_STYLES).map(
      ([name, values]) => `${name}: ${pick(values)}`
    );
    return `.hljs-${token} { ${styles.join(";")} }`;
  });

  return `pre > code { line-height: ${pick(["normal", 1.2, 1.7])} } ${rules.join("")}`;
}

function randomBlock(pick, count = COUNT, fence = {}) {
  const text = lines(count, (n) => `${n} ${pick(TAILS)}`);
  return block(text, { language: "js", ...fence });
}

function randomForum(seed, font) {
  const pick = picker(seed * 7919);
  const css = font ? `pre > code { font-family: ${font} }` : "";

  return [css + randomCss(pick), randomBlock(pick)];
}

const FORUMS = {
  "a normal line height": [
    "pre code { line-height: normal }",
    block(lines(COUNT, (n) => `${n}  漢字 😀`)),
  ],
  "serif comments": [
    ".hljs-comment { font-family: serif }",
    block(
      lines(COUNT, (n) => `${n}  // a comment`),
      { language: "js" }
    ),
  ],
  ...Object.fromEntries(
    SEEDS.map((seed) => [`random styles ${seed}`, randomForum(seed)])
  ),
  // In this font Chromium rounds some numbers to a pixel above their lines.
  "random styles in Noto Sans Mono": randomForum(4, "Noto Sans Mono"),
};

const TALL_COMMENTS = ".hljs-comment { font-size: 27px }";
const UNBOUNDED = "pre, pre > code { max-height: none }";

export default function (page) {
  /** The lines in view that a click on their first digit would hit. */
  const reachable = () =>
    page.evaluate((selector) => {
      const code = document.querySelector(selector);
      const { left, top } = code.getBoundingClientRect();
      const x =
        left + parseFloat(getComputedStyle(code).scrollPaddingLeft) + 15;

      return Array.from({ length: code.clientHeight / 4 }, (_, step) =>
        document.elementFromPoint(x, top + step * 4)?.closest(".lines-line")
      ).flatMap((line) => (line ? parseInt(line.textContent, 10) : []));
    }, CODE);

  /** Scrolls a box, and gives how far the line in the middle of sight moved. */
  async function movedBy(selector, top) {
    const before = await page.evaluate(
      ([box, by]) => {
        window.held = [400, 360, 320, 280, 240]
          .map((y) =>
            document.elementFromPoint(200, y)?.closest(".lines-group")
          )
          .find(Boolean).lastElementChild;

        const { bottom } = window.held.getBoundingClientRect();
        document.querySelector(box).scrollBy(0, by);
        return bottom;
      },
      [selector, top]
    );

    await settled(page);
    return (
      (await page.evaluate(() => window.held.getBoundingClientRect().bottom)) -
      before
    );
  }

  for (const mode of MODES) {
    for (const [name, [css, cooked]] of Object.entries(FORUMS)) {
      test(`${mode}: every line shows beside its number, with ${name}`, async () => {
        await setForumCss(page, css);
        await show(page, cooked, inMode(mode));

        const seen = new Set();
        const scrollOn = () =>
          page.evaluate((selector) => {
            const code = document.querySelector(selector);
            const { scrollTop } = code;

            code.scrollBy(0, 440);
            return code.scrollTop > scrollTop;
          }, CODE);

        do {
          await settled(page);
          (await reachable()).forEach((number) => seen.add(number));
        } while (await scrollOn());

        assert.equal([...seen].join("\n"), lines(COUNT));

        for (const y of [1, 0.5]) {
          await scrollCode(page, { y });
          await assertNumbersBesideLines(page);
        }
      });
    }

    for (const [name, css, blocks, count, box] of [
      ["a block", "", 1, 500, CODE],
      ["a block with no height limit", UNBOUNDED, 1, 500, "html"],
      ["a post of many blocks", "", 24, 12, "html"],
    ]) {
      test(`${mode}: nothing in sight moves on the way back up ${name}`, async () => {
        const cooked = randomBlock(picker(count), count).repeat(blocks);

        await setForumCss(page, `${TALL_COMMENTS} ${css}`);
        await show(page, cooked, inMode(mode));
        await page.evaluate((selector) => {
          const last = [...document.querySelectorAll(selector)].at(-1);

          last.scrollIntoView({ block: "end" });
          last.scrollTop = 0.9 * last.scrollHeight;
        }, CODE);
        await settled(page);

        for (let step = 0; step < 12; step++) {
          assertNear(await movedBy(box, -300), 300, `step ${step}`, 1.5);
        }
      });
    }

    for (const [name, css] of [
      ["a block", ""],
      ["a block with no height limit", UNBOUNDED],
    ]) {
      test(`${mode}: a link lands on its line in ${name}`, async () => {
        await setForumCss(page, `${TALL_COMMENTS} ${css}`);
        await show(page, randomBlock(picker(5), 700), inMode(mode));
        await page.evaluate(async () => {
          await window.playground.routeTo("/t/retries/1#p-101-code-1-L605");

          while (!document.querySelector(".lines-picked")) {
            await new Promise(requestAnimationFrame);
          }
        });
        await settled(page);

        const landed = await page.evaluate(async () => {
          const [{ left, top, height }] = document
            .querySelector(".lines-picked")
            .getClientRects();
          const line = document
            .elementFromPoint(left + 100, top + Math.min(height, 20) / 2)
            ?.closest(".lines-line");

          window.playground.lookup("code-lines-pick").clear();
          return line?.textContent;
        });

        assert.match(`${landed}`, /^605 /);
      });
    }
  }

  test("a jump just after a block's first frame lands on its line", async () => {
    await setForumCss(page, TALL_COMMENTS);
    await show(page, block("highlight.js has to be loaded"));
    await page.evaluate(
      async ([cooked, options]) => {
        const { render, lookup } = window.playground;
        const { port1, port2 } = new MessageChannel();

        await new Promise(requestAnimationFrame);
        const code = (await render(cooked, options)).querySelector("code");

        // This arrives after the frame, and before what observers saw in it.
        port2.postMessage(null);
        await new Promise((resolve) => (port1.onmessage = resolve));
        lookup("code-lines-pick").begin(code, 689);
      },
      [randomBlock(picker(5), 700), inMode("wrap")]
    );
    await settled(page);

    const inSight = await reachable();

    await page.evaluate(() =>
      window.playground.lookup("code-lines-pick").clear()
    );
    assert.ok(inSight.includes(690), `line ${inSight[0]} leads`);
  });

  test("a block that was read in a wide window fits a narrow one", async () => {
    await show(page, block(lines(600)));

    for (const y of [0.3, 0.6, 1]) {
      await scrollCode(page, { y });
    }
    await setForumCss(page, "pre { width: 200px }");
    await scrollCode(page, { x: 1, y: 0 });

    assert.equal(
      await page.evaluate(
        (selector) => document.querySelector(selector).scrollLeft,
        CODE
      ),
      0
    );
  });
}
