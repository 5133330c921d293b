import type { TOC } from "@ember/component/template-only";
import { fn } from "@ember/helper";
import { on } from "@ember/modifier";
import CoreForm from "discourse/components/form";
import { i18n } from "discourse-i18n";
import type {
  Control,
  Controls,
  FormKit,
  Validation,
} from "../../../types/form-kit.d.ts";
import { type FenceOptions, readOption } from "../lib/fences/options.ts";

const Form = CoreForm as unknown as FormKit<Values>;

/** FormKit gives `null` for a field that was emptied. */
type Values = Partial<
  Record<"title" | "start" | "lines" | "overflow", string | null>
>;

interface FormModel {
  options: FenceOptions;
  canPick: boolean;
  /** Whether the button that sent the form was the one to pick lines. */
  thenPick?: boolean;
  accepts(changes: FenceOptions): boolean;
  apply(changes: FenceOptions, thenPick?: boolean): Promise<void>;
}

type Choices = { value: string; label: string }[];
type Close = () => Promise<void>;

/** Titles and labels are keys of the locale. Choices are worded as for readers. */
const FIELDS: { name: keyof Values; title: string; choices?: Choices }[] = [
  { name: "title", title: "composer.form.title" },
  { name: "start", title: "composer.form.start" },
  {
    name: "lines",
    title: "preferences.numbers.label",
    choices: [
      { value: "default", label: "preferences.default" },
      { value: "on", label: "preferences.numbers.show" },
      { value: "off", label: "preferences.numbers.hide" },
    ],
  },
  {
    name: "overflow",
    title: "preferences.overflow.label",
    choices: [
      { value: "default", label: "preferences.default" },
      { value: "scroll", label: "preferences.overflow.scroll" },
      { value: "wrap", label: "preferences.overflow.wrap" },
    ],
  },
];

const text = (key: string): string => i18n(themePrefix(key));

/** From 2026.3 a field yields the one control that its `@type` names. */
function controlOf(field: Controls, choices?: Choices): Control {
  return field.Control ?? (choices ? field.Select : field.Input);
}

function toValues({ title, start, lines, overflow }: FenceOptions): Values {
  return {
    title,
    start: start?.toString(),
    lines: lines === undefined ? "default" : lines ? "on" : "off",
    overflow: overflow ?? "default",
  };
}

/** Names every option of the form, since `undefined` is what removes one. */
function toOptions({ title, start, lines, overflow }: Values): FenceOptions {
  return {
    title: title?.trim() || undefined,
    start: readOption("start", start?.trim() ?? "")?.start,
    lines: readOption("lines", lines ?? "")?.lines,
    overflow: readOption("overflow", overflow ?? "")?.overflow,
  };
}

function validate(
  data: FormModel,
  name: "title" | "start",
  value: string | null | undefined,
  { addError }: Validation
): void {
  const option = toOptions({ [name]: value })[name];

  if (
    value?.trim() &&
    (option === undefined || !data.accepts({ [name]: option }))
  ) {
    addError(name, {
      title: text(`composer.form.${name}`),
      message: text(`composer.form.bad_${name}`),
    });
  }
}

function pickAfterwards(data: FormModel, wanted: boolean): void {
  data.thenPick = wanted;
}

async function submit(
  data: FormModel,
  close: Close,
  values: Values
): Promise<void> {
  await close();
  await data.apply(toOptions(values), data.thenPick);
}

const CodeLinesForm: TOC<{ Args: { data: FormModel; close: Close } }> =
  <template>
    <Form
      aria-label={{text "composer.form.open"}}
      class="code-lines-form"
      @data={{toValues @data.options}}
      @onSubmit={{fn submit @data @close}}
      as |form|
    >
      {{#each FIELDS as |spec|}}
        <form.Field
          @format="full"
          @name={{spec.name}}
          @title={{text spec.title}}
          @type={{if spec.choices "select" "input"}}
          @validate={{unless spec.choices (fn validate @data)}}
          @validation={{if spec.choices "required"}}
          as |field|
        >
          {{#let (controlOf field spec.choices) as |Widget|}}
            <Widget as |menu|>
              {{#each spec.choices as |choice|}}
                <menu.Option @value={{choice.value}}>{{text
                    choice.label
                  }}</menu.Option>
              {{/each}}
            </Widget>
          {{/let}}
        </form.Field>
      {{/each}}

      <form.Actions>
        <button
          class="btn btn-primary"
          type="submit"
          {{on "click" (fn pickAfterwards @data false)}}
        >{{text "composer.form.apply"}}</button>
        {{#if @data.canPick}}
          <button
            class="btn btn-default"
            type="submit"
            {{on "click" (fn pickAfterwards @data true)}}
          >{{text "composer.form.pick"}}</button>
        {{/if}}
      </form.Actions>
    </Form>
  </template>;

export default CodeLinesForm;
