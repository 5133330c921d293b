// Holds what a costly thread makes us do by counting, since a clock is noisy.
import assert from "node:assert/strict";
import { test } from "node:test";
import { COSTLY_THREADS, SIZES } from "../../bench/costly-threads.js";
import { settle } from "../readers/reader.js";
import { openPage } from "../support/harness.js";

/** With core's own share, which is a few of each. */
const MAX_LAYOUTS = 60;

/** Of any function of the page: what numbering takes, and then one budget. */
const MAX_CALLS = 6_000_000;

async function countWork(page, { posts, press }) {
  const session = await page.context().newCDPSession(page);
  const layouts = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return Math.max(
      ...metrics
        .filter(({ name }) => /^(Layout|RecalcStyle)Count$/.test(name))
        .map(({ value }) => value)
    );
  };

  await session.send("Performance.enable");
  await session.send("Profiler.enable");
  await session.send("Profiler.startPreciseCoverage", { callCount: true });

  const before = await layouts();

  await page.evaluate(
    async (cooked) => void (await window.playground.renderPosts(cooked)),
    posts(SIZES[0])
  );
  await page.evaluate(() =>
    [...document.querySelectorAll("article")].at(-1).scrollIntoView()
  );
  await settle(page);

  if (press) {
    await page.locator(press).dispatchEvent("click");
    await settle(page);
  }

  const { result } = await session.send("Profiler.takePreciseCoverage");
  const calls = result
    .flatMap(({ functions }) => functions)
    .reduce((sum, { ranges }) => sum + ranges[0].count, 0);

  return { calls, layouts: (await layouts()) - before };
}

// These were seen to stall a real forum. The benchmark times the others too.
for (const thread of COSTLY_THREADS.slice(0, 6)) {
  test(`bounded: ${thread.name}`, async (t) => {
    const { calls, layouts } = await countWork(await openPage(t), thread);

    t.diagnostic(`${calls} calls, ${layouts} layouts`);
    assert.ok(calls > 0 && calls < MAX_CALLS, `${calls} calls`);
    assert.ok(layouts > 0 && layouts < MAX_LAYOUTS, `${layouts} layouts`);
  });
}
