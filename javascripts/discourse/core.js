// The calls into Discourse that services, components and initializers share.
import { registerDestructor } from "@ember/destroyable";
import { ensureHighlightJs } from "discourse/lib/highlight-syntax";
import { i18n } from "discourse-i18n";

/** A text of locales/, in the reader's language. */
export function say(key, values) {
  return i18n(themePrefix(key), values);
}

/** Gives nothing on a failure, which core, waiting for the same file, reports. */
export function loadHighlighter(session) {
  return ensureHighlightJs(session.highlightJsPath).catch(() => {});
}

/** A signal that removes an object's listeners when Ember destroys it. */
export function lifetimeOf(owner) {
  const controller = new AbortController();
  registerDestructor(owner, () => controller.abort());
  return controller.signal;
}
