import assert from "node:assert/strict";
import { openPage, painted, renderMarkdown } from "../support/harness.js";

export const PHONE = {
  viewport: { width: 320, height: 640 },
  hasTouch: true,
  isMobile: true,
  scrollbars: false,
};

export const LAPTOP = { viewport: { width: 1366, height: 650 } };

export const LONG = " and on".repeat(30);
export const PROSE = "Some words.\n\n".repeat(25);

export function fence(code, header = "text") {
  return `\n\`\`\`${header}\n${code}\n\`\`\`\n`;
}

/** A fence whose lines read "line 1", "line 2" and so on, each with `tail`. */
export function block(count, { header, tail = "" } = {}) {
  const lines = Array.from({ length: count }, (_, at) => `line ${at + 1}`);
  return fence(lines.map((line) => line + tail).join("\n"), header);
}

/** Opens a topic whose only post, with id 101, is `markdown`. */
export async function openPost(t, markdown, { settings, ...options } = {}) {
  const page = await openPage(t, options);
  await renderMarkdown(page, markdown, { settings });
  return page;
}

export function codeOf(page, index = 0) {
  return page.locator("article pre > code").nth(index);
}

export function lineOf(code, line) {
  return code.locator(".lines-line").nth(line - 1);
}

/** Waits for Ember's next run loop, in which the address changes, and a frame. */
export async function settle(page) {
  await page.evaluate(() => window.playground.settled());
  await painted(page);
  await painted(page);
}

/** Follows a link inside the forum. */
export async function follow(page, path) {
  await page.evaluate((to) => window.playground.routeTo(to), path);
  await settle(page);
}

/** Where the number of a block's nth line is drawn. */
export async function numberAt(code, line) {
  const { x } = await code.boundingBox();
  const { y } = await lineOf(code, line).boundingBox();
  return [x + 14, y + 8];
}

/** Clicks the first number, and Shift-clicks the last if there is one. */
export async function pick(code, first, last) {
  const { keyboard, mouse } = code.page();
  await mouse.click(...(await numberAt(code, first)));

  if (last) {
    await keyboard.down("Shift");
    await mouse.click(...(await numberAt(code, last)));
    await keyboard.up("Shift");
  }
  await settle(code.page());
}

/** The marked lines, each as its place in its block, counted from 1. */
export function picked(page) {
  return page.evaluate(() => {
    const code = document.querySelector(".lines-picked")?.closest("code");
    const lines = [...(code?.querySelectorAll(".lines-line") ?? [])];

    return [...document.querySelectorAll(".lines-picked")].map(
      (line) => lines.indexOf(line) + 1
    );
  });
}

/** The fragment of a link to lines, less its fingerprint. */
export function withoutFingerprint(address) {
  return address.replace(/-h[\da-f]{8}$/, "");
}

/** Checks the marks, the menu and the address, which have to agree. */
export async function assertPick(page, lines, fragment = "") {
  await page.waitForFunction(
    (hash) => location.hash.slice(1).replace(/-h[\da-f]{8}$/, "") === hash,
    fragment
  );
  await settle(page);

  assert.deepEqual(await picked(page), lines);
  assert.equal(await page.locator(".lines-menu").count(), lines.length && 1);
}

/** Whether nothing hides or covers the left end of the locator's first row. */
export function isInSight(locator) {
  return locator.evaluate((element) => {
    const { left, top } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + 4, top + 8));
  });
}

export function menuItem(page, name) {
  return page.locator(".lines-menu").getByRole("button", { name });
}

export function menuSays(page, text) {
  return page
    .locator(".lines-menu")
    .getByRole("status")
    .getByText(text)
    .waitFor();
}

/** Waits until the menu is there, and nothing hides or covers any button of it. */
export function menuInSight(page) {
  return page.waitForFunction(() => {
    const buttons = [...document.querySelectorAll(".lines-menu button")];

    return (
      buttons.length > 0 &&
      buttons.every((button) => {
        const { x, y, width, height } = button.getBoundingClientRect();

        return [y + 2, y + height - 2].every((at) =>
          button.contains(document.elementFromPoint(x + width / 2, at))
        );
      })
    );
  });
}

export function hasFocus(locator) {
  return locator.evaluate((element) => element === document.activeElement);
}

/** Scrolls the page until the locator's top is `y` below the viewport's. */
export async function scrollTo(locator, y) {
  // A key ends the hold that core has on the page after a jump.
  await locator.page().keyboard.press("Shift");
  await locator.evaluate(
    (element, top) => scrollBy(0, element.getBoundingClientRect().top - top),
    y
  );
  await painted(locator.page());
}
