import { i18n } from "discourse-i18n";

/** A text of locales/, in the reader's language. */
export function say(key: string, values?: object): string {
  return i18n(themePrefix(key), values);
}
