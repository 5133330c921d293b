import Component from "@glimmer/component";
import { on } from "@ember/modifier";
import { service } from "@ember/service";
import CoreForm from "discourse/components/form";
import { i18n } from "discourse-i18n";
import type {
  Control,
  Controls,
  FormKit,
  Validation,
} from "../../../types/form-kit.d.ts";
import type { EditableBlock } from "../lib/composer/context.ts";
import { type FenceOptions, readOption } from "../lib/fences/options.ts";
import {
  type Choice,
  type Question,
  QUESTIONS,
} from "../lib/preferences/choices.ts";
import type CodeLinesComposer from "../services/code-lines-composer.ts";
import type CodeLinesPick from "../services/code-lines-pick.ts";

// Core publishes no types for FormKit.
const Form = CoreForm as unknown as FormKit<Values>;

/** FormKit would take an empty value for a field that was left out. */
const FORUM_DEFAULT: Choice = {
  value: "default",
  label: "preferences.default",
};

/** FormKit gives `null` for a field that was emptied. */
type Values = Partial<Record<string, string | null>>;

interface Field {
  name: string;
  title: string;
  choices?: Choice[];
  validate?(name: string, value: Values[string], form: Validation): void;
}

/** Finds the form's block as it is now, or tells the author why it cannot. */
export type FindBlock = () => Promise<EditableBlock | undefined>;

interface Signature {
  Args: {
    data: { block: EditableBlock; findBlock: FindBlock };
    close(): Promise<void>;
  };
}

/** From 2026.3 a field yields the one control that its `@type` names. */
function controlOf(field: Controls, choices?: Choice[]): Control {
  return field.Control ?? (choices ? field.Select : field.Input);
}

function selectFor({ name, title, choices }: Question): Field {
  return {
    name,
    title: i18n(themePrefix(title)),
    choices: [FORUM_DEFAULT, ...choices],
  };
}

export default class CodeLinesForm extends Component<Signature> {
  @service("code-lines-composer") declare composer: CodeLinesComposer;
  @service("code-lines-pick") declare picker: CodeLinesPick;

  values: Values = toValues(this.args.data.block.options);

  fields: Field[] = [
    this.#inputFor("title"),
    this.#inputFor("start"),
    ...QUESTIONS.map(selectFor),
  ];

  /** "Mark lines…" submits the form as "Apply" does, so what was typed is kept. */
  rememberButton = ({ target }: Event): void => {
    this.#picksAfterwards =
      target instanceof Element && target.matches(".btn-default");
  };

  submit = async (values: Values): Promise<void> => {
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

  #inputFor(name: "title" | "start"): Field {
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

  #canBeWritten(name: "title" | "start", value: string): boolean {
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

function toValues(options: FenceOptions): Values {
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
function toOptions(values: Values): FenceOptions {
  const { title, start, numbers, overflow } = values;

  return {
    title: title?.trim() || undefined,
    start: readOption("start", start?.trim() ?? "")?.start,
    lines: numbers === FORUM_DEFAULT.value ? undefined : numbers === "show",
    overflow: readOption("overflow", overflow ?? "")?.overflow,
  };
}
