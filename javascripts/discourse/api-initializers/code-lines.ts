import { schedule } from "@ember/runloop";
import { apiInitializer } from "discourse/lib/api";
import CodeLinesPickButton from "../components/code-lines-pick-button.gts";
import CodeLinesPreferences from "../components/code-lines-preferences.gts";
import { preOf } from "../lib/blocks/elements.ts";
import {
  type ChatApi,
  type DecoratorHelper,
  inQuote,
} from "../lib/forum/cooked.ts";
import { PREVIEW } from "../lib/forum/editor.ts";
import { PREFERENCES_OUTLET } from "../lib/forum/page.ts";
import { settleBlocks } from "../lib/references/homes.ts";
import type CodeLinesBlocks from "../services/code-lines-blocks.ts";
import type CodeLinesLinks from "../services/code-lines-links.ts";

export default apiInitializer((api) => {
  const lookup = <T>(name: string): T =>
    api.container.lookup(`service:code-lines-${name}`);

  // It has to be listening before the first page is shown.
  const links = lookup<CodeLinesLinks>("links");

  function offerPicking(
    root: Element,
    blocks: Element[],
    helper: DecoratorHelper
  ): void {
    blocks.forEach((code) => preOf(code).classList.add("lines-pickable"));

    if (!inQuote(root)) {
      helper.renderGlimmer?.(root, CodeLinesPickButton, { root });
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
        offerPicking(root, blocks, helper!);
      }
    }
  });

  (api as ChatApi).decorateChatMessage?.((root) => {
    lookup<CodeLinesBlocks>("blocks").decorate(root);
  });

  api.renderInOutlet(PREFERENCES_OUTLET, CodeLinesPreferences as never);
});
