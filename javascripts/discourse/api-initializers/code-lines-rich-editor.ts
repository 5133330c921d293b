import { apiInitializer } from "discourse/lib/api";
import type { PluginParams } from "discourse/lib/composer/rich-editor-extensions";
import { i18n } from "discourse-i18n";
import { numberingPlugin } from "../lib/composer/rich-editor.ts";

export default apiInitializer((api) => {
  const lookup = (name: string) => api.container.lookup(`service:${name}`);

  api.registerRichEditorExtension({
    plugins: ({ pmView }: PluginParams) =>
      numberingPlugin(pmView, () => ({
        settings,
        defaultLanguage: lookup("site-settings").default_code_lang,
        preferences: lookup("code-lines-preferences").current,
        explain: (key, values) => i18n(themePrefix(`composer.${key}`), values),
      })),
  });
});
