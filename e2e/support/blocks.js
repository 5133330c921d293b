// These need only `page.evaluate`, so they work in every engine.
import { painted } from "./harness.js";

/** The first block of the post that `show` rendered. */
export const CODE = ".topic-body pre > code";

export const MODES = ["scroll", "wrap"];
export const WITHOUT_THEME = { enabled: false };
export const LONG_LINE = "x".repeat(300);

export function inMode(mode, settings) {
  return { settings: { long_lines: mode, ...settings } };
}

/** A fence as Discourse cooks it. `html` has no final line end. */
export function block(html, { language = "plaintext", ...options } = {}) {
  const named = !["plaintext", "auto"].includes(language);
  const attributes = Object.entries({
    ...options,
    ...(named && { wrap: language }),
  }).map(([key, value]) => ` data-code-${key}="${value}"`);

  return `<pre${attributes.join("")}><code class="lang-${language}">${html}\n</code></pre>`;
}

/** `count` lines, each made from its number. */
export function lines(count, line = String, first = 1) {
  return Array.from({ length: count }, (_, at) => line(first + at)).join("\n");
}

/** Shows `cooked` as the only post, painted, with its first block in view. */
export async function show(page, cooked, options = {}) {
  await page.evaluate(
    async (args) => {
      // WebKit's driver leaves a script's microtasks waiting for the page's
      // next callback, which would put highlighting inside an observer's.
      await new Promise(requestAnimationFrame);
      getSelection().removeAllRanges();

      const post = await window.playground.render(...args);
      post.querySelector("pre")?.scrollIntoView({ block: "center" });
    },
    [cooked, options]
  );
  await settled(page);
}

/** Scrolls the block to fractions of its range: 0 is the start and 1 the end. */
export async function scrollCode(page, { x = 0, y = 0 }) {
  await page.evaluate(
    ([selector, across, down]) => {
      const code = document.querySelector(selector);

      code.scrollTo(
        Math.ceil(across * (code.scrollWidth - code.clientWidth)),
        Math.ceil(down * (code.scrollHeight - code.clientHeight))
      );
    },
    [CODE, x, y]
  );

  await settled(page);
}

/** One frame finds which groups have come near, and the next draws them. */
export async function settled(page) {
  await painted(page);
  await painted(page);
}

/** Where the block shows its code, clear of scrollbars, and how far it scrolls. */
export function viewOf(page, selector = CODE) {
  return page.evaluate((found) => {
    const code = document.querySelector(found);
    const { left, top } = code.getBoundingClientRect();

    return {
      left: left + code.clientLeft,
      top: top + code.clientTop,
      width: code.clientWidth,
      height: code.clientHeight,
      gutter: parseFloat(getComputedStyle(code).scrollPaddingLeft) || 0,
      scrollLeft: code.scrollLeft,
      scrollTop: code.scrollTop,
      scrollWidth: code.scrollWidth,
      scrollHeight: code.scrollHeight,
    };
  }, selector);
}

/**
 * The box in the viewport of each `[from, to]` range of the block's text. It
 * goes by characters alone, so it works with and without the theme.
 */
export function boxesOf(page, ranges) {
  return page.evaluate(
    ([selector, wanted]) => {
      const code = document.querySelector(selector);
      const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
      const starts = [];

      for (let start = 0; walker.nextNode(); ) {
        starts.push({ node: walker.currentNode, start });
        start += walker.currentNode.length;
      }

      return wanted.map(([from, to]) => {
        const first = starts.findLast(({ start }) => start <= from);
        const last = starts.findLast(({ start }) => start < to);
        const range = new Range();

        range.setStart(first.node, from - first.start);
        range.setEnd(last.node, to - last.start);

        // At a wrap, engines add an empty box on the row before.
        const box = [...range.getClientRects()].find(({ width }) => width > 0);
        const { left, right, top, bottom } = box;
        return { left, right, top, bottom };
      });
    },
    [CODE, ranges]
  );
}

export function textOfCode(page) {
  return page.evaluate(
    (selector) => document.querySelector(selector).textContent,
    CODE
  );
}

/** The box of the first `word` in the block. */
export async function boxOf(page, word) {
  const from = (await textOfCode(page)).indexOf(word);
  const [box] = await boxesOf(page, [[from, from + word.length]]);
  return box;
}

/** Sets a forum's own CSS, in place of any that was set before. */
export async function setForumCss(page, css) {
  await page.evaluate((text) => {
    document.getElementById("forum-css")?.remove();
    document.head.append(
      Object.assign(document.createElement("style"), {
        id: "forum-css",
        textContent: text,
      })
    );
  }, css);
  await painted(page);
}
