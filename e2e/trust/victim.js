// A post that minds its own business, and all that a reader can do with it. The
// selectors name elements, since its neighbours may have any class.
import { follow, numberAt, settle } from "../readers/reader.js";
import { block } from "../support/blocks.js";
import { painted, readClipboard } from "../support/harness.js";

export const TEXT = "make all\nmake check\nmake install";

const CODE = 'article[data-post-id="102"] div.cooked > pre > code';
const FULLSCREEN = "dialog.fullscreen-code-modal > div > pre > code";

/** Shows the victim as the second of three posts. */
export async function showBetween(page, before, after) {
  await page.evaluate(
    async (posts) => void (await window.playground.renderPosts(posts)),
    [before, block(TEXT, { language: "bash", start: 7 }), after]
  );
  await settle(page);
}

export const UNHARMED = {
  link: ["make check\n"],
  post: { text: `${TEXT}\n`, lines: 3, first: 7, numbered: true },
  copy: TEXT,
  pick: ["make install\n"],
  menu: "beside the block",
  fullscreen: { text: `${TEXT}\n`, lines: 3, first: 7, numbered: true },
};

/** Follows a link to a line, copies, picks, and opens fullscreen. It never waits for one. */
export async function visitVictim(page) {
  const code = page.locator(CODE);
  const picked = () => code.locator("span.lines-picked").allTextContents();
  const press = async (name) => {
    await code.evaluate(
      (element, selector) =>
        element.parentElement.querySelector(selector).click(),
      `button.${name}`
    );
    await settle(page);
  };
  const seen = {};

  await follow(page, "/t/slug/1/2#p-102-code-1-L8");
  seen.link = await picked();
  seen.post = await code.evaluate(describeBlock);

  await page.evaluate(() => navigator.clipboard.writeText("nothing"));
  await press("copy-cmd");
  seen.copy = await readClipboard(page);

  await page.keyboard.press("Escape");
  await code.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await painted(page);
  await page.mouse.click(...(await numberAt(code, 3)));
  await settle(page);
  seen.pick = await picked();
  seen.menu = await code.evaluate(describeMenu);
  await page.keyboard.press("Escape");

  await press("fullscreen-cmd");
  seen.fullscreen = await page.locator(FULLSCREEN).evaluate(describeBlock);
  await page.keyboard.press("Escape");

  return seen;
}

function describeBlock(code) {
  const lines = code.querySelectorAll("span.lines-line");
  const counter = lines[0] && getComputedStyle(lines[0]).counterReset;

  return {
    text: code.textContent,
    lines: lines.length,
    first: Number(counter?.split(" ")[1]) + 1,
    numbered:
      lines.length > 0 &&
      getComputedStyle(lines[0], "::before").content.includes("counter"),
  };
}

function describeMenu(code) {
  const menu = document.querySelector("div.lines-menu");
  if (!menu) {
    return "missing";
  }

  const { top, bottom } = code.getBoundingClientRect();
  const box = menu.getBoundingClientRect();

  return box.bottom > top - 50 && box.top < bottom + 50
    ? "beside the block"
    : "elsewhere";
}
