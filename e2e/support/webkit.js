import { spawn } from "node:child_process";
import { once } from "node:events";
import { Builder, Key } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { findExecutable } from "./chromium.js";
import { ENVIRONMENT_WITH_FONTS } from "./fonts.js";

const driverPath = findExecutable("WebKitWebDriver");
const xvfbPath = findExecutable("Xvfb");

export const webkit = {
  name: "WebKit",
  missing: (!driverPath && "webkit2gtk-driver") || (!xvfbPath && "xvfb"),

  async open(url, { width, height }, onClose) {
    const port = await findFreePort("127.0.0.1");
    const service = new DriverService(driverPath, {
      hostname: "127.0.0.1",
      port,
      args: [`--port=${port}`],
      env: {
        ...ENVIRONMENT_WITH_FONTS,
        DISPLAY: await startDisplay(width, height, onClose),
        GDK_BACKEND: "x11",
      },
    });
    onClose(() => service.kill());

    const driver = await new Builder()
      .disableEnvironmentOverrides()
      .usingServer(await service.start())
      .withCapabilities({
        browserName: "MiniBrowser",
        timeouts: { script: 180_000 },
      })
      .build();
    onClose(() => driver.quit());

    await driver.manage().window().setRect({ x: 0, y: 0, width, height });
    await driver.get(url);

    const pointAt = (x, y) =>
      driver
        .actions()
        .move({ x: Math.round(x), y: Math.round(y), duration: 0 });

    return {
      version: (await driver.getCapabilities()).getBrowserVersion(),
      evaluate: (script, argument) => driver.executeScript(script, argument),
      screenshot: async () =>
        Buffer.from(await driver.takeScreenshot(), "base64"),

      mouse: {
        move: (x, y) => pointAt(x, y).perform(),
        click: (x, y) => pointAt(x, y).press().release().perform(),
      },

      shortcut: (key) =>
        driver
          .actions()
          .keyDown(Key.CONTROL)
          .keyDown(key)
          .keyUp(key)
          .keyUp(Key.CONTROL)
          .perform(),
    };
  },
};

/** WebKitGTK has no headless mode. A display of its own has its own clipboard. */
async function startDisplay(width, height, onClose) {
  const xvfb = spawn(
    xvfbPath,
    `-displayfd 1 -nolisten tcp -screen 0 ${width}x${height}x24`.split(" "),
    { stdio: ["ignore", "pipe", "ignore"] }
  );
  onClose(() => xvfb.kill());

  const [number] = await Promise.race([
    once(xvfb.stdout, "data"),
    once(xvfb, "exit").then(() => Promise.reject(new Error("Xvfb stopped"))),
  ]);
  return `:${String(number).trim()}`;
}
