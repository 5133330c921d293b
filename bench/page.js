import { fileURLToPath } from "node:url";
import { devices } from "playwright-core";
import { TIMEOUT } from "../e2e/support/browser.js";
import { serverLog } from "./logs.js";
import { log } from "./posts.js";

const file = (specifier) => fileURLToPath(import.meta.resolve(specifier));

// What the peers and the baselines need in order to wrap.
const WRAP =
  ".wraps pre, .wraps pre code { white-space: pre-wrap !important; overflow-wrap: anywhere }";

const FLOOR =
  ".bare-block { counter-reset: bare } .bare-line::before { counter-increment: bare; content: counter(bare); margin-right: 1em }";

// Safe mode's would push the post down in one of the two tabs.
const NO_BANNERS = ".global-notice { display: none }";

/** The main thread is at rest once a period has no more work than this, in ms. */
const REST = { period: 150, busy: 15 };

export const DEVICES = {
  desktop: { viewport: { width: 1200, height: 800 } },
  phone: { ...devices["Pixel 7"], viewport: { width: 375, height: 667 } },
};

/**
 * A forum's topic in a tab with its themes, and in one in safe mode. The peers
 * and the floor get a third: a tab that does more work is warmer, and faster.
 */
export async function openTopic(browser, url, device) {
  const themed = await openBenchPage(browser, url, device);

  // A redirect to the topic's slug would drop the parameter.
  const bare = new URL(themed.url);
  bare.searchParams.set("safe_mode", "no_themes");

  const plain = await openBenchPage(browser, bare.href, device);
  const other = await openBenchPage(browser, bare.href, device);
  const tabFor = ({ tool, peers }) =>
    peers || tool === "floor" ? other : tool === "ours" ? themed : plain;

  return {
    close: () => Promise.all([themed, plain, other].map((tab) => tab.close())),
    call: (name, options) => tabFor(options).call(name, options),
    draw: (options) => tabFor(options).draw(options),
    read: (options) => tabFor(options).read(options),
  };
}

/** On a forum without the component, both sides would be the baseline. */
export async function requireNumbers(page) {
  const options = { tool: "ours", cooked: log(serverLog(20)) };

  await page.call("render", options);
  if (!(await page.call("hasNumbers", options))) {
    throw new Error("Code Lines drew no numbers. Is it in the forum's theme?");
  }
}

/** A page with both peers and `window.bench` loaded. */
export async function openBenchPage(browser, url, device = DEVICES.desktop) {
  const page = await browser.newPage({ ...device, bypassCSP: true });

  page.setDefaultTimeout(TIMEOUT);
  await page.goto(url);
  await page.locator(".cooked").first().waitFor();
  await page.addScriptTag({ path: file("./hosts.js"), type: "module" });
  await page.waitForFunction(() => window.host);
  await page.evaluate(async () => {
    await window.host.show("");
    window.hljs = await window.host.hljs();
    window.Prism = { manual: true };
  });

  for (const script of [
    "highlightjs-line-numbers.js",
    "prismjs/prism.js",
    "prismjs/plugins/line-numbers/prism-line-numbers.js",
  ]) {
    await page.addScriptTag({ path: file(script) });
  }

  await page.addStyleTag({
    path: file("prismjs/plugins/line-numbers/prism-line-numbers.css"),
  });
  await page.addStyleTag({ content: WRAP + FLOOR + NO_BANNERS });
  await page.addScriptTag({ path: file("./in-page.js"), type: "module" });
  await page.waitForFunction(() => window.bench);

  const devtools = await page.context().newCDPSession(page);

  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });

  const call = (name, options) =>
    page.evaluate(([key, value]) => window.bench[key](value), [name, options]);

  async function busyTime() {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  }

  /** The busy time at which the main thread has come to rest. */
  async function busyTimeAtRest() {
    let before;
    let after = await busyTime();

    do {
      before = after;
      await call("pause", REST.period);
      after = await busyTime();
    } while (after - before > REST.busy);

    return after;
  }

  return {
    url: page.url(),
    call,
    close: () => page.close(),

    /** The time to a post's painted frame, and the main thread's until a wait ends. */
    async draw(options) {
      await call("render", { ...options, cooked: "" });

      const before = await busyTime();
      const painted = await call("drawAndWait", options);
      const busy = (await busyTime()) - before;

      return { painted, busy };
    },

    /** The main thread's time to draw a thread, scroll through it and press. */
    async read({ tool, posts, press }) {
      await call("clearThread", { tool });

      const requestsBefore = await call("requestCount");
      const before = await busyTimeAtRest();
      let pressed = false;

      await call("readThread", { tool, posts });

      if (press) {
        await page.mouse.move(...(await call("revealLastBlock")));
        await busyTimeAtRest();
        pressed = await call("press", press);
        await page.mouse.move(0, 0);
      }

      const busy = (await busyTimeAtRest()) - before;
      const requests = (await call("requestCount")) - requestsBefore;

      return { busy, requests, pressed };
    },

    /** DOM nodes and bytes of heap, the DOM's included, after a collection. */
    async memory() {
      await devtools.send("HeapProfiler.collectGarbage");
      await devtools.send("HeapProfiler.collectGarbage");

      const { nodes } = await devtools.send("Memory.getDOMCounters");
      const heap = await devtools.send("Runtime.getHeapUsage");
      return { nodes, bytes: heap.usedSize + heap.embedderHeapUsedSize };
    },
  };
}
