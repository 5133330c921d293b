import { launchChromium } from "../support/browser.js";
import { describeEngine } from "./suite.js";

describeEngine({
  name: "Chromium",

  async open(url, viewport, onClose) {
    const browser = await launchChromium();
    onClose(() => browser.close());

    const page = await browser.newPage({ viewport });
    await page.goto(url);

    return {
      version: browser.version(),
      evaluate: (script, argument) => page.evaluate(script, argument),
      screenshot: (options) => page.screenshot(options),
      mouse: page.mouse,
      shortcut: (key) => page.keyboard.press(`ControlOrMeta+${key}`),
    };
  },
});
