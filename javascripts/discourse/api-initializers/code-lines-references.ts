import { apiInitializer } from "discourse/lib/api";
import type { DecoratorHelper } from "../lib/forum/cooked.ts";
import { PREVIEW } from "../lib/forum/editor.ts";
import type CodeLinesReferences from "../services/code-lines-references.ts";

export default apiInitializer((api) => {
  const references: CodeLinesReferences = api.container.lookup(
    "service:code-lines-references"
  );

  api.decorateCookedElement((root: Element, helper?: DecoratorHelper) => {
    const model = helper?.getModel?.();

    if (settings.show_in_preview || !root.matches(PREVIEW)) {
      references.decorate(root, model?.post_number ? model : undefined);
    }
  });

  api.container
    .lookup("service:router")
    .on("routeDidChange", () => references.reset());
});
