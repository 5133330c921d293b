import { apiInitializer } from "discourse/lib/api";
import CodeLinesPreferences from "../components/code-lines-preferences.gts";
import CodeLinesTracker from "../components/code-lines-tracker.gts";
import ArrivalsDecorator from "../decorators/arrivals.ts";
import BlocksDecorator from "../decorators/blocks.ts";
import ChangesDecorator from "../decorators/changes.ts";
import ConflictsDecorator from "../decorators/conflicts.ts";
import {
  type default as Decorator,
  inIsolation,
} from "../decorators/decorator.ts";
import ExpandingDecorator from "../decorators/expanding.ts";
import LinksDecorator, { LINE_LINK } from "../decorators/links.ts";
import MentionsDecorator from "../decorators/mentions.ts";
import PickingDecorator from "../decorators/picking.ts";
import QuotesDecorator from "../decorators/quotes.ts";
import WrappingDecorator from "../decorators/wrapping.ts";
import { HIGHLIGHTER_PLUGIN } from "../lib/blocks/highlighting.ts";
import {
  type ChatApi,
  decoratedPost,
  type DecoratorHelper,
  inQuote,
} from "../lib/forum/cooked.ts";
import { PREVIEW } from "../lib/forum/editor.ts";
import { PREFERENCES_OUTLET } from "../lib/forum/page.ts";
import { PAGE_OUTLET } from "../lib/forum/posts.ts";

export default apiInitializer((api) => {
  const owner = api.container;
  const blocks = new BlocksDecorator(owner);

  // The blocks come first, since the others work on their lines.
  const forCode: Decorator[] = [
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
  const forEveryPost: Decorator[] = [
    new ArrivalsDecorator(owner),
    new MentionsDecorator(owner),
  ];

  api.decorateCookedElement((root: Element, helper?: DecoratorHelper) => {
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

  (api as ChatApi).decorateChatMessage?.((root) => blocks.decorate(root));

  // Core's types ask for a classic component, though any kind will do.
  api.renderInOutlet(PREFERENCES_OUTLET, CodeLinesPreferences as never);
  api.renderInOutlet(PAGE_OUTLET, CodeLinesTracker as never);

  // These services have to be listening before the first page is shown.
  owner.lookup("service:code-lines-links");
  owner.lookup("service:code-lines-sources");
});

/** A onebox that is decorated on its own has its link outside its root. */
function mayShowCode(root: Element): boolean {
  return root.querySelector(`pre, ${LINE_LINK}`) !== null || inQuote(root);
}
