import { apiInitializer } from "discourse/lib/api";
import CodeLinesPreferences from "../components/code-lines-preferences";
import CodeLinesTracker from "../components/code-lines-tracker";
import ArrivalsDecorator from "../decorators/arrivals";
import BlocksDecorator from "../decorators/blocks";
import ChangesDecorator from "../decorators/changes";
import ConflictsDecorator from "../decorators/conflicts";
import { inIsolation } from "../decorators/decorator";
import ExpandingDecorator from "../decorators/expanding";
import LinksDecorator, { LINE_LINK } from "../decorators/links";
import MentionsDecorator from "../decorators/mentions";
import PickingDecorator from "../decorators/picking";
import QuotesDecorator from "../decorators/quotes";
import WrappingDecorator from "../decorators/wrapping";
import { HIGHLIGHTER_PLUGIN } from "../lib/blocks/highlighting";
import { decoratedPost, inQuote } from "../lib/forum/cooked";
import { PREVIEW } from "../lib/forum/editor";
import { PREFERENCES_OUTLET } from "../lib/forum/page";
import { PAGE_OUTLET } from "../lib/forum/posts";

export default apiInitializer((api) => {
  const owner = api.container;
  const blocks = new BlocksDecorator(owner);

  // The blocks come first, since the others work on their lines.
  const forCode = [
    blocks,
    new ConflictsDecorator(owner),
    new WrappingDecorator(owner),
    new ExpandingDecorator(owner),
    new PickingDecorator(owner),
    new QuotesDecorator(owner),
    new LinksDecorator(owner),
    new ChangesDecorator(owner),
  ];

  // These come before them, to read a post as it was cooked.
  const forEveryPost = [
    new ArrivalsDecorator(owner),
    new MentionsDecorator(owner),
  ];

  api.decorateCookedElement((root, helper) => {
    if (!settings.show_in_preview && root.matches(PREVIEW)) {
      return;
    }

    const post = decoratedPost(helper);

    for (const decorator of [
      ...forEveryPost,
      ...(mayShowCode(root) ? forCode : []),
    ]) {
      inIsolation(() => decorator.decorate(root, post));
    }
  });

  api.registerHighlightJSPlugin(HIGHLIGHTER_PLUGIN);

  api.decorateChatMessage?.((root) => blocks.decorate(root));

  // Core's types ask for a classic component, though any kind will do.
  api.renderInOutlet(PREFERENCES_OUTLET, CodeLinesPreferences);
  api.renderInOutlet(PAGE_OUTLET, CodeLinesTracker);

  // These services have to be listening before the first page is shown.
  owner.lookup("service:code-lines-links");
  owner.lookup("service:code-lines-sources");
});

/** A onebox that is decorated on its own has its link outside its root. */
function mayShowCode(root) {
  return root.querySelector(`pre, ${LINE_LINK}`) !== null || inQuote(root);
}
