import puppeteer from "puppeteer-core";
import { ROOT } from "../../scripts/lib/theme-files.js";
import { findExecutable } from "./chromium.js";
import { ENVIRONMENT_WITH_FONTS } from "./fonts.js";

const executablePath = findExecutable(
  "firefox-esr",
  "firefox",
  "/Applications/Firefox.app/Contents/MacOS/firefox"
);

/** Puppeteer's profile turns off updates and telemetry. These finish the job. */
const OFFLINE = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.proxy.type": 0,
  "dom.push.connection.enabled": false,
};

export const firefox = {
  name: "Firefox",
  missing: !executablePath && "firefox-esr",

  async open(url, viewport, onClose) {
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath,
      env: ENVIRONMENT_WITH_FONTS,
      extraPrefsFirefox: {
        ...OFFLINE,
        // Otherwise a page's process may read only the machine's own fonts.
        "security.sandbox.content.read_path_whitelist": ROOT,
      },
      timeout: 120_000,
    });
    onClose(() => browser.close());

    // The tab that Firefox opens with does not have the focus.
    const page = await browser.newPage();
    await page.setViewport(viewport);
    await page.goto(url, { timeout: 120_000 });

    return {
      version: await browser.version(),
      evaluate: (script, argument) => page.evaluate(script, argument),
      screenshot: async () => Buffer.from(await page.screenshot()),
      keyboard: page.keyboard,
      mouse: page.mouse,

      async shortcut(key) {
        const modifier = process.platform === "darwin" ? "Meta" : "Control";

        await page.keyboard.down(modifier);
        await page.keyboard.press(key);
        await page.keyboard.up(modifier);
      },
    };
  },
};
