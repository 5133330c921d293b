import { apiInitializer } from "discourse/lib/api";
import { parseAsync } from "discourse/lib/text";
import CodeLinesNotes from "../components/code-lines-notes.gts";
import { type Composer, convertAfterPaste } from "../lib/composer/textarea.ts";
import type { DecoratorHelper } from "../lib/forum/cooked.ts";
import { PREVIEW, TEXTAREA } from "../lib/forum/editor.ts";
import { lifetimeOf } from "../lib/forum/lifetime.ts";

export default apiInitializer((api) => {
  const siteSettings = api.container.lookup("service:site-settings");
  const composer = (): Composer => ({
    settings,
    defaultLanguage: siteSettings.default_code_lang,
    parse: parseAsync,
  });

  api.decorateCookedElement((preview: Element, helper?: DecoratorHelper) => {
    if (
      settings.show_in_preview &&
      preview.matches(PREVIEW) &&
      preview.querySelector("pre > code")
    ) {
      helper?.renderGlimmer?.(preview, CodeLinesNotes, {
        preview,
        composer: composer(),
      });
    }
  });

  // Core has no hook for a paste into the Markdown editor.
  document.addEventListener(
    "paste",
    ({ target }) => {
      if (target instanceof HTMLTextAreaElement && target.matches(TEXTAREA)) {
        convertAfterPaste(target, composer());
      }
    },
    { capture: true, signal: lifetimeOf(api.container) }
  );
});
