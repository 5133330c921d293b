import Component from "@glimmer/component";
import { on } from "@ember/modifier";
import { service } from "@ember/service";
import { say } from "../core";

/** What a reader may choose. An author has the same choices, in the same words. */
export function questions(noChoice) {
  return [
    ["numbers", "show", "hide"],
    ["overflow", "scroll", "wrap"],
  ].map(([name, ...values]) => ({
    name,
    title: say(`preferences.${name}.label`),
    choices: [noChoice, ...values].map((value, index) => ({
      value,
      label: say(`preferences.${index ? `${name}.${value}` : "default"}`),
    })),
  }));
}

export default class CodeLinesPreferences extends Component {
  @service currentUser;
  @service("code-lines-preferences") preferences;

  /** Staff can open anyone's preferences, but these belong to the device. */
  get fields() {
    return (
      this.args.outletArgs?.model?.id === this.currentUser?.id &&
      questions("").map(({ name, title, choices }) => ({
        name,
        title,
        choices: choices.map((choice) => ({
          ...choice,
          selected: choice.value === (this.preferences.current[name] ?? ""),
        })),
        change: (event) =>
          this.preferences.change({
            [name]: event.target.value || undefined,
          }),
      }))
    );
  }

  <template>
    {{#if this.fields}}
      <fieldset class="control-group lines-preferences">
        <legend class="control-label">{{say "preferences.title"}}</legend>
        {{#each this.fields key="name" as |field|}}
          <div class="controls">
            <label for="lines-{{field.name}}">{{field.title}}</label>
            <select id="lines-{{field.name}}" {{on "change" field.change}}>
              {{#each field.choices key="value" as |choice|}}
                <option
                  selected={{choice.selected}}
                  value={{choice.value}}
                >{{choice.label}}</option>
              {{/each}}
            </select>
          </div>
        {{/each}}
        <div class="instructions">{{say "preferences.instructions"}}</div>
      </fieldset>
    {{/if}}
  </template>
}
