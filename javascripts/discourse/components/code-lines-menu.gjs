import Component from "@glimmer/component";
import { on } from "@ember/modifier";
import { service } from "@ember/service";
import getURL from "discourse/lib/get-url";
import { clipboardCopy } from "discourse/lib/utilities";
import { say } from "../core";
import { languageOf } from "../lib/blocks/elements";
import { sourceOf } from "../lib/blocks/fullscreen";
import { closeModalAround } from "../lib/forum/page";
import {
  fenceForQuote,
  indexesOf,
  numbersOf,
  textOfPick,
} from "../lib/picking/pick";

function readersActions(pick, picker, quoter) {
  const { path, post } = picker;

  const copy = (text, done) =>
    clipboardCopy(text).then(
      () => picker.report(done),
      () => picker.report("copy_failed")
    );

  function quote() {
    const { code } = pick;
    const fence = fenceForQuote(
      textOfPick(pick),
      languageOf(sourceOf(code)),
      numbersOf(pick).from
    );

    // The composer would open behind the fullscreen modal.
    closeModalAround(code);
    quoter.quote(post, fence).catch(() => picker.report("quote_failed"));
  }

  return [
    path && {
      name: "link",
      icon: "link",
      label: "pick.copy_link",
      run: () => copy(new URL(getURL(path), location.href).href, "link_copied"),
    },
    {
      name: "copy",
      icon: "copy",
      label: "pick.copy_lines",
      run: () => copy(textOfPick(pick), "lines_copied"),
    },
    post?.topic?.details?.can_create_post && {
      name: "quote",
      icon: "quote-left",
      label: "pick.quote",
      run: quote,
    },
  ].filter((action) => !!action);
}

export default class CodeLinesMenu extends Component {
  @service("code-lines-pick") picker;
  @service("code-lines-quote") quoter;

  clear = () => this.picker.clear();

  get status() {
    const { current, outcome, surface } = this.picker;
    const { from, to } = indexesOf(current);
    const first = surface.first(current.code);

    return say(`pick.${outcome ?? (from === to ? "line" : "lines")}`, {
      from: first + from,
      to: first + to,
    });
  }

  get note() {
    const { changed, tapped, anchor, head } = this.picker.current;

    if (changed || (tapped && anchor === head)) {
      return say(changed ? "pick.changed" : "pick.extend");
    }
  }

  get items() {
    const { picker, quoter } = this;
    const pick = picker.current;

    return (
      picker.surface.actions?.(pick) ?? readersActions(pick, picker, quoter)
    );
  }

  // Core's icon helper has a different path in each supported release.
  <template>
    {{#if this.picker.current}}
      <div
        aria-label={{say "pick.menu"}}
        class="lines-menu"
        role="group"
        tabindex="-1"
        title={{say "pick.keys"}}
      >
        {{#each this.items key="name" as |item|}}
          <button
            class="btn btn-flat btn-icon-text lines-menu__{{item.name}}"
            title={{say item.label}}
            type="button"
            {{on "click" item.run}}
          >
            <svg aria-hidden="true" class="fa d-icon svg-icon"><use
                href="#{{item.icon}}"
              /></svg>
            <span class="d-button-label">{{say item.label}}</span>
          </button>
        {{/each}}
        <div>
          <span role="status">
            <span class="lines-menu__status">{{this.status}}</span>
            {{this.note}}
          </span>
          <button
            class="btn btn-flat no-text lines-menu__clear"
            title={{say "pick.clear"}}
            type="button"
            {{on "click" this.clear}}
          ><svg aria-hidden="true" class="fa d-icon svg-icon"><use
                href="#xmark"
              /></svg></button>
        </div>
      </div>
    {{/if}}
  </template>
}
