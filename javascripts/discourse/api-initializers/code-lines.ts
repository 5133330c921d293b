import { schedule } from "@ember/runloop";
import { apiInitializer } from "discourse/lib/api";
import { i18n } from "discourse-i18n";
import CodeLinesPreferences from "../components/code-lines-preferences.gts";
import { preOf } from "../lib/blocks/elements.ts";
import {
  type ChatApi,
  type DecoratorHelper,
  inQuote,
} from "../lib/forum/cooked.ts";
import { PREVIEW } from "../lib/forum/editor.ts";
import { PREFERENCES_OUTLET } from "../lib/forum/page.ts";
import { addPickButton } from "../lib/picking/keyboard.ts";
import { settleBlocks } from "../lib/references/homes.ts";
import type CodeLinesBlocks from "../services/code-lines-blocks.ts";
import type CodeLinesLinks from "../services/code-lines-links.ts";

export default apiInitializer((api) => {
  const lookup = <T>(name: string): T =>
    api.container.lookup(`service:code-lines-${name}`);

  // It has to be listening before the first page is shown.
  const links = lookup<CodeLinesLinks>("links");

  function offerPicking(root: Element, blocks: Element[]): void {
    blocks.forEach((code) => preOf(code).classList.add("lines-pickable"));

    if (!inQuote(root)) {
      addPickButton(root, i18n(themePrefix("pick.start")), lookup("pick"));
      schedule("afterRender", () => links.postRendered());
    }
  }

  api.decorateCookedElement((root: Element, helper?: DecoratorHelper) => {
    if (root.matches(PREVIEW) && !settings.show_in_preview) {
      return;
    }

    const blocks = lookup<CodeLinesBlocks>("blocks").decorate(root);
    const post = blocks.length > 0 && helper?.getModel?.();

    if (post && post.post_number && post.url) {
      settleBlocks(root, post, settings);

      if (settings.line_links) {
        offerPicking(root, blocks);
      }
    }
  });

  (api as ChatApi).decorateChatMessage?.((root) => {
    lookup<CodeLinesBlocks>("blocks").decorate(root);
  });

  api.renderInOutlet(PREFERENCES_OUTLET, CodeLinesPreferences as never);
});
