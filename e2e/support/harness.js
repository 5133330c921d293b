import assert from "node:assert/strict";
import { after } from "node:test";
import { borrowContext, closeBrowsers } from "./contexts.js";

after(closeBrowsers);

/**
 * Opens `path` in a new page with nothing stored. The page closes with the test
 * `t`, which fails if the page throws or logs an error.
 *
 * With `scrollbars: false` they take no room, like overlay scrollbars. Other
 * options go to Playwright's `newContext`: `colorScheme`, `viewport`,
 * `hasTouch`, `isMobile`, `forcedColors`, `deviceScaleFactor` and so on.
 *
 * Later tests use the same context, unless this one has a `beforeLoad`. So that
 * is the place for a change that outlasts the page, such as a false clock.
 */
export async function openPage(t, { path = "/", beforeLoad, ...options } = {}) {
  const { context, giveBack } = await borrowContext(options, {
    reuse: !beforeLoad,
  });

  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on("console", (message) => {
    if (message.type() === "error") {
      errors.push(message.text());
    }
  });

  t.after(async () => {
    await giveBack();
    assert.deepEqual(errors, [], "the page reported errors");
  });

  await beforeLoad?.(page);
  await visit(page, path);
  return page;
}

/** Loads `path` afresh, and waits until it is drawn and highlighted. */
export async function visit(page, path) {
  // Otherwise a path that differs only in its fragment would not be loaded.
  if (page.url() !== "about:blank") {
    await page.goto("about:blank");
  }

  const response = await page.goto(path);
  assert.ok(response.ok(), response.ok() ? "" : await response.text());

  await page.evaluate(() => window.playground?.settled());
}

/** Shows `cooked` as the only post. Gives a locator of its `.cooked`, painted. */
export async function render(page, cooked, options) {
  await page.evaluate(
    async (args) => void (await window.playground.render(...args)),
    [cooked, options]
  );
  await painted(page);
  return page.locator(".topic-body > .cooked");
}

export async function renderMarkdown(page, markdown, options) {
  const cooked = await page.evaluate(
    (text) => window.playground.cook(text),
    markdown
  );
  return render(page, cooked, options);
}

/** Waits for a whole frame, observers included. */
export function painted(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) =>
        requestAnimationFrame(() => requestAnimationFrame(resolve))
      )
  );
}

export function readClipboard(page) {
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Presses core's copy button in the `pre` locator, and gives what it copied. */
export async function copyWithButton(pre) {
  await pre.hover();
  await pre.locator(".copy-cmd").click();
  await pre.locator(".copy-cmd.action-complete").waitFor();
  return readClipboard(pre.page());
}
