import Component from "@glimmer/component";
import { cached } from "@glimmer/tracking";
import { untrack } from "@glimmer/validator";
import { decorate } from "../core/decorate.js";
import { loadOneboxes, withOneboxes } from "../core/oneboxes.js";
import { theme } from "../theme.js";

/** Shows `@html` decorated, and builds it anew whenever anything changes. */
export default class CookedHtml extends Component {
  @cached
  get element() {
    const { html, className, place, model } = this.args;

    // Reading the settings is what makes a change to them draw this again.
    const withTheme = theme.enabled && Boolean(theme.settings);

    return untrack(() => {
      const element = decorate({
        html: withOneboxes(html, place),
        className,
        place,
        model,
        withTheme,
      });

      if (place === "preview") {
        loadOneboxes(element);
      }
      return element;
    });
  }

  <template>
    {{~this.element~}}
    {{~yield this.element~}}
  </template>
}
