import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  CODE,
  inMode,
  lines,
  LONG_LINE,
  MODES,
  scrollCode,
  settled,
  show,
  WITHOUT_THEME,
} from "../support/blocks.js";
import { openPage, painted } from "../support/harness.js";

const POST =
  block(`let a;\n${LONG_LINE}`, { language: "js", mark: 1 }) + block("a\nb");

/** Counts in `window.observed` what the page's observers are watching. */
function countObserved() {
  const targets = new Map();

  for (const { prototype } of [
    ResizeObserver,
    IntersectionObserver,
    MutationObserver,
  ]) {
    for (const [method, note] of Object.entries({
      observe: (set, target) => set.add(target),
      unobserve: (set, target) => set.delete(target),
      disconnect: (set) => set.clear(),
    })) {
      const original = prototype[method];

      prototype[method] = function (target, ...rest) {
        targets.set(this, targets.get(this) ?? new Set());
        note(targets.get(this), target);

        // This list must not be what keeps an idle observer, and its post, alive.
        if (targets.get(this).size === 0) {
          targets.delete(this);
        }
        return original.call(this, target, ...rest);
      };
    }
  }

  window.observed = () =>
    [...targets.values()].flatMap((set) => [...set]).length;
}

test("500 posts, rendered and dropped, leave no listener, observer or node", async (t) => {
  const page = await openPage(t, {
    beforeLoad: (blank) => blank.addInitScript(countObserved),
  });
  const session = await page.context().newCDPSession(page);

  async function renderPosts(posts, { paint = true } = {}) {
    await page.evaluate(
      async ([cooked, keep]) => {
        await window.playground.renderPosts(cooked);

        if (!keep) {
          await window.playground.clear();
        }
      },
      [posts, paint]
    );
    await painted(page);
  }

  async function leftBehind() {
    await renderPosts([]);
    await session.send("HeapProfiler.collectGarbage");
    await session.send("HeapProfiler.collectGarbage");

    return {
      ...(await session.send("Memory.getDOMCounters")),
      observed: await page.evaluate(() => window.observed()),
    };
  }

  await renderPosts([POST]);
  const before = await leftBehind();

  for (let batch = 0; batch < 10; batch++) {
    await renderPosts(Array(50).fill(POST));
    assert.ok((await page.evaluate(() => window.observed())) > before.observed);
  }
  assert.deepEqual(await leftBehind(), before);

  await renderPosts(Array(50).fill(POST), { paint: false });
  assert.deepEqual(await leftBehind(), before, "posts that were never painted");
});

test("a post with no code costs one query", async (t) => {
  const page = await openPage(t);

  const queriesFor = (options) =>
    page.evaluate(async (given) => {
      await window.playground.clear(given);

      const queries = [];
      const restorers = [Element, Document].flatMap(({ prototype }) =>
        ["querySelector", "querySelectorAll"].map((method) => {
          const original = prototype[method];

          prototype[method] = function (selector) {
            queries.push(selector);
            return original.call(this, selector);
          };
          return () => (prototype[method] = original);
        })
      );

      await window.playground.render("<p>Use <code>a</code></p>", given);
      restorers.forEach((restore) => restore());
      return queries;
    }, options);

  const byCore = await queriesFor(WITHOUT_THEME);
  const all = await queriesFor({});

  assert.equal(all.length, byCore.length + 1, all.join("\n"));
});

for (const mode of MODES) {
  test(`${mode}: a tall block is laid out only as far as the reader may get`, async (t) => {
    const page = await openPage(t);

    const drawnGroups = () =>
      page
        .locator(`${CODE} .lines-group > :first-child`)
        .evaluateAll(
          (firsts) =>
            firsts.filter((line) =>
              line.checkVisibility({ contentVisibilityAuto: true })
            ).length
        );

    await show(page, block(lines(600)), inMode(mode));
    assert.equal(await drawnGroups(), 1, "untouched");

    await page.hover(CODE);
    await settled(page);
    assert.equal(await drawnGroups(), 2, "under the pointer");

    await scrollCode(page, { y: 0.02 });
    assert.ok((await drawnGroups()) > 2, "scrolled");
  });
}

test("core's buttons wait for the first frame, and no longer", async (t) => {
  const page = await openPage(t);
  const buttons = page.locator(".topic-body .copy-cmd");

  await show(page, block("highlight.js has to be loaded"));

  const early = await page.evaluate(
    async (cooked) => {
      await new Promise(requestAnimationFrame);
      const post = await window.playground.render(cooked);
      return post.querySelector(".copy-cmd").checkVisibility();
    },
    block(lines(60)).repeat(8)
  );
  await settled(page);

  assert.equal(early, false);
  assert.deepEqual(
    await buttons.evaluateAll((all) =>
      all.map((each) => each.checkVisibility())
    ),
    Array(8).fill(true)
  );
});
