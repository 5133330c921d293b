import Component from "@glimmer/component";
import { fn } from "@ember/helper";
import { on } from "@ember/modifier";
import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { QUESTIONS } from "../lib/preferences/choices";

export default class CodeLinesPreferences extends Component {
  @service currentUser;
  @service("code-lines-preferences") preferences;

  isChosen = (name, value) => value === (this.preferences.current[name] ?? "");

  choose = (name, { target }) => {
    if (target instanceof HTMLSelectElement) {
      this.preferences.change({ [name]: target.value || undefined });
    }
  };

  /** Staff can open anyone's preferences, but these belong to the device. */
  get isOwnPage() {
    return this.args.outletArgs?.model?.id === this.currentUser?.id;
  }

  <template>
    {{#if this.isOwnPage}}
      <fieldset class="control-group lines-preferences">
        <legend class="control-label">{{i18n
            (themePrefix "preferences.title")
          }}</legend>
        {{#each QUESTIONS as |question|}}
          <div class="controls">
            <label for="lines-{{question.name}}">
              {{i18n (themePrefix question.title)}}
            </label>
            <select
              id="lines-{{question.name}}"
              {{on "change" (fn this.choose question.name)}}
            >
              <option selected={{this.isChosen question.name ""}} value="">
                {{i18n (themePrefix "preferences.default")}}
              </option>
              {{#each question.choices as |choice|}}
                <option
                  selected={{this.isChosen question.name choice.value}}
                  value={{choice.value}}
                >
                  {{i18n (themePrefix choice.label)}}
                </option>
              {{/each}}
            </select>
          </div>
        {{/each}}
        <div class="instructions">{{i18n
            (themePrefix "preferences.instructions")
          }}</div>
      </fieldset>
    {{/if}}
  </template>
}
