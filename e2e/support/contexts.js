// A new context costs Chromium a window and a process that has to compile Ember
// again, which takes longer than most tests. So a file's tests share theirs.
import { launchChromium, reachPlayground } from "./browser.js";

const DEFAULTS = {
  viewport: { width: 1200, height: 800 },
  permissions: ["clipboard-read", "clipboard-write"],
};

// Long enough for a busy machine. Only a test that fails waits for all of it.
const TIMEOUT = 90_000;

const browsers = new Map();
const idleByOptions = new Map();
let playground;

/** A context that no one else is using, and `giveBack` for when it is done. */
export async function borrowContext(options, { reuse }) {
  if (!reuse) {
    const context = await createContext(options);
    return { context, giveBack: () => context.close() };
  }

  const key = JSON.stringify(options);
  const keeper = idleByOptions.get(key) ?? (await openKeeper(options));
  idleByOptions.delete(key);

  return {
    context: keeper.context(),

    async giveBack() {
      await clearContext(keeper);
      idleByOptions.set(key, keeper);
    },
  };
}

export async function closeBrowsers() {
  for (const resource of [...browsers.values(), playground]) {
    await (await resource)?.close();
  }
}

async function createContext({ scrollbars = true, ...options }) {
  playground ??= reachPlayground();
  if (!browsers.has(scrollbars)) {
    browsers.set(scrollbars, launchChromium({ scrollbars }));
  }

  const [{ url }, browser] = await Promise.all([
    playground,
    browsers.get(scrollbars),
  ]);
  const context = await browser.newContext({
    baseURL: url,
    ...DEFAULTS,
    ...options,
  });

  context.setDefaultTimeout(TIMEOUT);
  return context;
}

/** An empty page that keeps a new context's process alive between tests. */
async function openKeeper(options) {
  const context = await createContext(options);
  const keeper = await context.newPage();

  await keeper.goto("/blank");
  return keeper;
}

async function clearContext(keeper) {
  const context = keeper.context();

  for (const page of context.pages().filter((each) => each !== keeper)) {
    await page.close();
  }

  await context.unrouteAll();
  await context.clearCookies();
  await keeper.evaluate(() => localStorage.clear());
}
