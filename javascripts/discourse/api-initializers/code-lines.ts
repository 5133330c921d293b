import { schedule } from "@ember/runloop";
import { apiInitializer } from "discourse/lib/api";
import CodeLinesPreferences from "../components/code-lines-preferences.gts";
import { say } from "../core.ts";
import { preOf } from "../lib/blocks/elements.ts";
import {
  type ChatApi,
  COOKED_CODE,
  type DecoratorHelper,
  inQuote,
} from "../lib/forum/cooked.ts";
import { PREVIEW } from "../lib/forum/editor.ts";
import { PREFERENCES_OUTLET } from "../lib/forum/page.ts";
import { addPickButton } from "../lib/picking/keyboard.ts";
import { settleBlocks } from "../lib/references/homes.ts";
import { referenceDecorator, REFERENCES } from "../references/decorate.ts";
import type CodeLinesBlocks from "../services/code-lines-blocks.ts";
import type CodeLinesLinks from "../services/code-lines-links.ts";

export default apiInitializer((api) => {
  const lookup = <T>(name: string): T =>
    api.container.lookup(`service:${name}`);

  const decorateBlocks = (root: Element): Element[] =>
    lookup<CodeLinesBlocks>("code-lines-blocks").decorate(root);
  const decorateReferences = referenceDecorator(lookup);

  // It has to be listening before the first page is shown.
  const links = lookup<CodeLinesLinks>("code-lines-links");

  api.decorateCookedElement((root: Element, helper?: DecoratorHelper) => {
    if (root.matches(PREVIEW) && !settings.show_in_preview) {
      return;
    }

    // Most posts are only prose, and cost this one query.
    const plain = !root.querySelector(`${COOKED_CODE}, ${REFERENCES}`);
    const blocks = plain ? [] : decorateBlocks(root);
    const model = helper?.getModel?.();
    const post = model?.post_number && model.url ? model : undefined;

    if (post && blocks[0]) {
      settleBlocks(root, post, settings);
    }

    if (post && settings.line_links) {
      blocks.forEach((code) => preOf(code).classList.add("lines-pickable"));

      if (!inQuote(root)) {
        if (blocks[0]) {
          addPickButton(root, say("pick.start"), lookup("code-lines-pick"));
        }
        schedule("afterRender", () => links.postRendered(post));
      }
    }

    decorateReferences(root, plain, post);
  });

  (api as ChatApi).decorateChatMessage?.((root) => {
    decorateBlocks(root);
  });

  api.renderInOutlet(PREFERENCES_OUTLET, CodeLinesPreferences as never);
});
