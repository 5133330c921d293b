import { schedule } from "@ember/runloop";
import { apiInitializer } from "discourse/lib/api";
import CodeLinesPreferences from "../components/code-lines-preferences";
import { say } from "../core";
import { preOf } from "../lib/blocks/elements";
import { COOKED_CODE, inQuote } from "../lib/forum/cooked";
import { PREVIEW } from "../lib/forum/editor";
import { PREFERENCES_OUTLET } from "../lib/forum/page";
import { addPickButton } from "../lib/picking/keyboard";
import { settleBlocks } from "../lib/references/homes";
import { referenceDecorator, REFERENCES } from "../references/decorate";

export default apiInitializer((api) => {
  const lookup = (name) => api.container.lookup(`service:${name}`);

  const decorateBlocks = (root) => lookup("code-lines-blocks").decorate(root);
  const decorateReferences = referenceDecorator(lookup);

  // It has to be listening before the first page is shown.
  const links = lookup("code-lines-links");

  api.decorateCookedElement((root, helper) => {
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

  api.decorateChatMessage?.((root) => {
    decorateBlocks(root);
  });

  api.renderInOutlet(PREFERENCES_OUTLET, CodeLinesPreferences);
});
