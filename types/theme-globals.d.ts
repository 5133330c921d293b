// Discourse gives these to every module of a theme. They are declared here
// because it compiles each file under javascripts/ and test/ for the browser.
import type { Settings } from "../javascripts/discourse/lib/settings.ts";

declare global {
  const settings: Settings;

  /** Turns a key of locales/en.yml into the key that `i18n` takes. */
  function themePrefix(key: string): string;
}
