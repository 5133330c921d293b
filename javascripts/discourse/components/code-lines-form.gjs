import Component from "@glimmer/component";
import { on } from "@ember/modifier";
import CoreForm from "discourse/components/form";

import { say } from "../core";
import { changeBlock, findBlock } from "../lib/composer/author";

import { readOption } from "../lib/fences/options";
import { questions } from "./code-lines-preferences";

const Form = CoreForm;

/** From 2026.3 a field yields the one control that its `@type` names. */
function controlOf(field, choices) {
  return field.Control ?? (choices ? field.Select : field.Input);
}

export default class CodeLinesForm extends Component {
  values = toValues(this.args.data.block.options);

  fields = [
    this.#input("title"),
    this.#input("start"),
    ...questions("default"),
  ];

  /** Either button sends the form, so what was typed is never lost. */
  notePress = (event) => {
    this.#thenPick = event.target.matches(".btn-default");
  };

  submit = async (values) => {
    const { data, close } = this.args;
    const { toolbar, composer } = data;

    await close();
    await changeBlock(toolbar, () => toOptions(values), composer);

    const caret = this.#thenPick && (await findBlock(toolbar, composer))?.caret;
    if (caret) {
      // The form closes late in a run loop, too late for a menu to render in it.
      requestAnimationFrame(() => composer.pick.begin(...caret));
    }
  };

  #thenPick = false;

  #input(name) {
    const title = say(`composer.form.${name}`);

    return {
      name,
      title,
      validate: (_, value, form) => {
        const option = toOptions({ [name]: value })[name];

        if (
          value?.trim() &&
          (option === undefined ||
            !this.args.data.block.edited({ [name]: option }))
        ) {
          form.addError(name, {
            title,
            message: say(`composer.form.bad_${name}`),
          });
        }
      },
    };
  }

  <template>
    <Form
      aria-label={{say "composer.form.open"}}
      class="code-lines-form"
      @data={{this.values}}
      @onSubmit={{this.submit}}
      {{on "click" this.notePress}}
      as |form|
    >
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
                <menu.Option
                  @value={{choice.value}}
                >{{choice.label}}</menu.Option>
              {{/each}}
            </Widget>
          {{/let}}
        </form.Field>
      {{/each}}

      <form.Actions>
        <button class="btn btn-primary" type="submit">{{say
            "composer.form.apply"
          }}</button>
        {{#if @data.block.caret}}
          <button class="btn btn-default" type="submit">{{say
              "composer.form.pick"
            }}</button>
        {{/if}}
      </form.Actions>
    </Form>
  </template>
}

function toValues(options) {
  const { title, start, lines, overflow = "default" } = options;

  return {
    title,
    start: start?.toString(),
    numbers: lines === undefined ? "default" : lines ? "show" : "hide",
    overflow,
  };
}

/** Names every option of the form, since `undefined` is what removes one. */
function toOptions(values) {
  const { title, start, numbers, overflow } = values;

  return {
    title: title?.trim() || undefined,
    start: readOption("start", start?.trim() ?? "")?.start,
    lines: numbers === "default" ? undefined : numbers === "show",
    overflow: readOption("overflow", overflow ?? "")?.overflow,
  };
}
