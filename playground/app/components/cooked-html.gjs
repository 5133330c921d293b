import Component from "@glimmer/component";
import { cached } from "@glimmer/tracking";
import { untrack } from "@glimmer/validator";
import { decorate } from "../core/decorate.js";
import { loadOneboxes, withOneboxes } from "../core/oneboxes.js";
import { theme } from "../theme.js";

/** Shows `@html` decorated, and builds it anew whenever anything changes. */
export default class CookedHtml extends Component {
  #cleanUp;

  willDestroy() {
    super.willDestroy();
    this.#cleanUp?.();
  }

  @cached
  get decorated() {
    const { html, className, place, model } = this.args;

    // Reading the settings is what makes a change to them draw this again.
    const withTheme = theme.enabled && Boolean(theme.settings);

    return untrack(() =>
      this.#decorate({ html, className, place, model, withTheme })
    );
  }

  #decorate(options) {
    this.#cleanUp?.();

    const html = withOneboxes(options.html, options.place);
    const decorated = decorate({ ...options, html });

    if (options.place === "preview") {
      loadOneboxes(decorated.element);
    }
    this.#cleanUp = decorated.cleanUp;
    return decorated;
  }

  <template>
    {{~this.decorated.element~}}
    {{~#each this.decorated.components as |entry|~}}
      {{~#in-element entry.target insertBefore=null~}}
        <entry.component @data={{entry.data}} />
      {{~/in-element~}}
    {{~/each~}}
    {{~yield this.decorated.element~}}
  </template>
}
