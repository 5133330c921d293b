import Component from "@glimmer/component";
import { fn } from "@ember/helper";
import { on } from "@ember/modifier";
import { action } from "@ember/object";
import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import type { Preferences } from "../lib/blocks/preferences.ts";
import type PreferencesService from "../services/code-lines-preferences.ts";

interface Field {
  name: keyof Preferences;
  label: string;
  options: { value: string; label: string; selected: boolean }[];
}

interface Signature {
  Args: { outletArgs?: { model?: { id: number } } };
}

const text = (key: string): string => i18n(themePrefix(`preferences.${key}`));

export default class CodeLinesPreferences extends Component<Signature> {
  @service declare currentUser: { id: number } | null;
  @service("code-lines-preferences") declare preferences: PreferencesService;

  /** Staff can open anyone's preferences, but these belong to the device. */
  get isOwnPage(): boolean {
    return this.args.outletArgs?.model?.id === this.currentUser?.id;
  }

  get fields(): Field[] {
    return [
      this.#field("numbers", ["show", "hide"]),
      this.#field("overflow", ["scroll", "wrap"]),
    ];
  }

  @action
  change(name: keyof Preferences, event: Event): void {
    const { value } = event.target as HTMLSelectElement;
    this.preferences.change({ [name]: value || undefined });
  }

  #field(name: keyof Preferences, values: string[]): Field {
    const chosen = this.preferences.current[name] ?? "";

    return {
      name,
      label: text(`${name}.label`),
      options: ["", ...values].map((value) => ({
        value,
        label: text(value ? `${name}.${value}` : "default"),
        selected: value === chosen,
      })),
    };
  }

  <template>
    {{#if this.isOwnPage}}
      <fieldset class="control-group lines-preferences">
        <legend class="control-label">{{text "title"}}</legend>
        {{#each this.fields key="name" as |field|}}
          <div class="controls">
            <label for="lines-{{field.name}}">{{field.label}}</label>
            <select
              id="lines-{{field.name}}"
              {{on "change" (fn this.change field.name)}}
            >
              {{#each field.options key="value" as |choice|}}
                <option selected={{choice.selected}} value={{choice.value}}>
                  {{choice.label}}
                </option>
              {{/each}}
            </select>
          </div>
        {{/each}}
        <div class="instructions">{{text "instructions"}}</div>
      </fieldset>
    {{/if}}
  </template>
}
