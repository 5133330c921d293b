import Component from "@glimmer/component";
import { on } from "@ember/modifier";
import { service } from "@ember/service";
import CoreForm from "discourse/components/form";
import { i18n } from "discourse-i18n";

import { readOption } from "../lib/fences/options";
import { QUESTIONS } from "../lib/preferences/choices";

// Core publishes no types for FormKit.
const Form = CoreForm;

/** FormKit would take an empty value for a field that was left out. */
const FORUM_DEFAULT = {
  value: "default",
  label: "preferences.default",
};

/** From 2026.3 a field yields the one control that its `@type` names. */
function controlOf(field, choices) {
  return field.Control ?? (choices ? field.Select : field.Input);
}

function selectFor({ name, title, choices }) {
  return {
    name,
    title: i18n(themePrefix(title)),
    choices: [FORUM_DEFAULT, ...choices],
  };
}

export default class CodeLinesForm extends Component {
  @service("code-lines-composer") composer;
  @service("code-lines-pick") picker;

  values = toValues(this.args.data.block.options);

  fields = [
    this.#inputFor("title"),
    this.#inputFor("start"),
    ...QUESTIONS.map(selectFor),
  ];

  /** "Mark lines…" submits the form as "Apply" does, so what was typed is kept. */
  rememberButton = ({ target }) => {
    this.#picksAfterwards =
      target instanceof Element && target.matches(".btn-default");
  };

  submit = async (values) => {
    const { composer, picker } = this;
    const { findBlock } = this.args.data;

    await this.args.close();

    // An upload may have changed the draft since the form opened.
    const block = await findBlock();
    if (!block) {
      return;
    }

    composer.change(block, toOptions(values));

    // The change has had the editor draw the block anew.
    const caret = this.#picksAfterwards
      ? (await findBlock())?.caret
      : undefined;

    if (caret) {
      // The form closes late in a run loop, too late for a menu to render in it.
      requestAnimationFrame(() => picker.begin(caret.code, caret.index));
    }
  };

  #picksAfterwards = false;

  #inputFor(name) {
    const title = i18n(themePrefix(`composer.form.${name}`));
    const message = i18n(themePrefix(`composer.form.bad_${name}`));

    return {
      name,
      title,
      validate: (_, value, form) => {
        if (value?.trim() && !this.#canBeWritten(name, value)) {
          form.addError(name, { title, message });
        }
      },
    };
  }

  #canBeWritten(name, value) {
    const option = toOptions({ [name]: value })[name];

    return (
      option !== undefined &&
      this.args.data.block.edited({ [name]: option }) !== undefined
    );
  }

  <template>
    <Form
      aria-label={{i18n (themePrefix "composer.form.open")}}
      class="code-lines-form"
      @data={{this.values}}
      @onSubmit={{this.submit}}
      {{on "click" this.rememberButton}}
      as |form|
    >
      <h2>{{i18n (themePrefix "composer.form.open")}}</h2>

      {{#each this.fields as |spec|}}
        <form.Field
          @format="full"
          @name={{spec.name}}
          @title={{spec.title}}
          @type={{if spec.choices "select" "input"}}
          @validate={{spec.validate}}
          @validation={{if spec.choices "required"}}
          as |field|
        >
          {{#let (controlOf field spec.choices) as |Widget|}}
            <Widget as |menu|>
              {{#each spec.choices as |choice|}}
                <menu.Option @value={{choice.value}}>{{i18n
                    (themePrefix choice.label)
                  }}</menu.Option>
              {{/each}}
            </Widget>
          {{/let}}
        </form.Field>
      {{/each}}

      <form.Actions>
        <button class="btn btn-primary" type="submit">{{i18n
            (themePrefix "composer.form.apply")
          }}</button>
        {{#if @data.block.caret}}
          <button class="btn btn-default" type="submit">{{i18n
              (themePrefix "composer.form.pick")
            }}</button>
        {{/if}}
      </form.Actions>
    </Form>
  </template>
}

function toValues(options) {
  const { title, start, lines, overflow } = options;
  const numbers = lines ? "show" : "hide";

  return {
    title,
    start: start?.toString(),
    numbers: lines === undefined ? FORUM_DEFAULT.value : numbers,
    overflow: overflow ?? FORUM_DEFAULT.value,
  };
}

/** Names every option of the form, since `undefined` is what removes one. */
function toOptions(values) {
  const { title, start, numbers, overflow } = values;

  return {
    title: title?.trim() || undefined,
    start: readOption("start", start?.trim() ?? "")?.start,
    lines: numbers === FORUM_DEFAULT.value ? undefined : numbers === "show",
    overflow: readOption("overflow", overflow ?? "")?.overflow,
  };
}
