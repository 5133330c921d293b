import { fileURLToPath } from "node:url";

const file = (specifier) => fileURLToPath(import.meta.resolve(specifier));

// What the peers and the baselines need in order to wrap.
const WRAP =
  ".wraps pre, .wraps pre code { white-space: pre-wrap !important; overflow-wrap: anywhere }";

// Safe mode's would push the post down in one of the two tabs.
const NO_BANNERS = ".global-notice { display: none }";

/**
 * A forum's topic in a tab with its themes, and in one in safe mode. The peers
 * get a third: a tab that does more of the work is warmer, and so faster.
 */
export async function openTopic(browser, url) {
  const bare = new URL(url);
  bare.searchParams.set("safe_mode", "no_themes");

  const themed = await openBenchPage(browser, url);
  const plain = await openBenchPage(browser, bare.href);
  const other = await openBenchPage(browser, bare.href);
  const tabFor = ({ tool, peers }) =>
    peers ? other : tool === "ours" ? themed : plain;

  return {
    close: () => Promise.all([themed, plain, other].map((tab) => tab.close())),
    call: (name, options) => tabFor(options).call(name, options),
    firstSecond: (options) => tabFor(options).firstSecond(options),
  };
}

/** A page with both peers and `window.bench` loaded. */
export async function openBenchPage(browser, url) {
  const page = await browser.newPage({
    viewport: { width: 1200, height: 800 },
    bypassCSP: true,
  });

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
  await page.addStyleTag({ content: WRAP + NO_BANNERS });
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

  return {
    call,
    close: () => page.close(),

    /** The main thread's processor time over a post's first second. */
    async firstSecond(options) {
      await call("render", { ...options, cooked: "" });

      const before = await busyTime();
      await call("drawAndWait", options);
      return (await busyTime()) - before;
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
