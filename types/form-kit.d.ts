// What we use of FormKit, for which core publishes no types. 3.5 and later.
import type { ComponentLike } from "@glint/template";

export interface Validation {
  addError(name: string, error: { title: string; message: string }): void;
}

export type Control = ComponentLike<{
  Element: HTMLElement;
  Blocks: {
    default: [
      {
        Option: ComponentLike<{
          Args: { value: string };
          Blocks: { default: [] };
        }>;
      },
    ];
  };
}>;

export interface Controls {
  Control?: Control;
  Input: Control;
  Select: Control;
}

type Field = ComponentLike<{
  Args: {
    name: string;
    title: string;
    type: "input" | "select";
    format: string;
    validation?: string;
    validate?(name: never, value: never, validation: Validation): void;
  };
  Blocks: { default: [Controls] };
}>;

export type FormKit<Values> = ComponentLike<{
  Element: HTMLFormElement;
  Args: { data: Values; onSubmit(values: Values): unknown };
  Blocks: {
    default: [
      { Field: Field; Actions: ComponentLike<{ Blocks: { default: [] } }> },
    ];
  };
}>;
