import { fence, menuSays, pick, settle } from "../readers/reader.js";
import { openPage, readClipboard } from "../support/harness.js";

export const CODE = `/**
 * Waits, and tries again.
 */
function retry(task) {
  for (const delay of [1, 2]) {
    wait(delay);
  }
  wait(0);
  return task();
}`;

export const SOURCE = fence(CODE, "js start=11");

/** A partial quote as core writes it: no language, no numbers. */
export function quote(text, { post = 1, topic = 1, header = "" } = {}) {
  return `\n[quote="sample_ada, post:${post}, topic:${topic}"]${fence(text, header)}[/quote]\n`;
}

/** A link to lines of a post. `show` puts the playground's origin in. */
export function url(place, { post = 1, topic = 1 } = {}) {
  return `ORIGIN/t/slug/${topic}/${post}#p-${topic * 100 + post}-code-${place}`;
}

/**
 * Shows `posts` as topic 1, and has `elsewhere` as topic 2, which is not loaded.
 * Each post is Markdown, or fields with its Markdown as `raw`.
 */
export async function show(page, posts, { elsewhere = [], settings } = {}) {
  await page.evaluate(
    async (args) => {
      const { cook, renderPosts, topics } = window.playground;
      const cooked = (post) => ({
        ...(post.raw && post),
        cooked: cook((post.raw ?? post).replaceAll("ORIGIN", location.origin)),
      });

      if (args.elsewhere.length) {
        topics[1].replacePosts(args.elsewhere.map(cooked));
      }
      await renderPosts(args.posts.map(cooked), { settings: args.settings });
    },
    { posts, elsewhere, settings }
  );
  await settle(page);
}

export async function openTopic(t, posts, { path, ...options } = {}) {
  const page = await openPage(t, { path });
  await show(page, posts, options);
  return page;
}

export async function edit(page, postNumber, raw) {
  await page.evaluate(
    ([number, text]) => {
      const { cook, topics } = window.playground;
      topics[0].posts[number - 1].cooked = cook(text);
    },
    [postNumber, raw]
  );
  await settle(page);
}

export function requests(page) {
  return page.evaluate(() => window.playground.server.requests);
}

/** For each block in `scope`, its lines as "number|text", or null if unnumbered. */
export function numbered(scope) {
  return scope
    .locator("pre")
    .evaluateAll((blocks) =>
      blocks.map((pre) =>
        pre.matches(".lines-number")
          ? [...pre.querySelectorAll(".lines-line")].map(
              (line, at) =>
                `${Number(pre.dataset.codeStart ?? 1) + at}|${line.textContent.trim()}`
            )
          : null
      )
    );
}

/** What the stylesheet writes before or after an element. */
export function generated(locator, pseudo) {
  return locator.evaluate(
    (element, which) => getComputedStyle(element, which).content,
    pseudo
  );
}

/** Draws the posts anew, as core does when a reader scrolls back to them. */
export async function redraw(page) {
  await page.evaluate(() => window.playground.redraw());
  await settle(page);
}

/** Picks lines, and gives the path and the fragment that Copy link copies. */
export async function copyLink(code, first, last) {
  await pick(code, first, last);
  await code.page().locator(".lines-menu__link").click();
  await menuSays(code.page(), "copied");

  const { pathname, hash } = new URL(await readClipboard(code.page()));
  await code.page().keyboard.press("Escape");
  return pathname + hash;
}
