import type { Preferences } from "./stored.ts";

export interface Choice {
  value: string;
  /** A key of the locale. */
  label: string;
}

export interface Question {
  name: keyof Preferences;
  /** A key of the locale. */
  title: string;
  /** Those besides the forum's default. */
  choices: Choice[];
}

/** What a reader may choose. An author has the same choices, in the same words. */
export const QUESTIONS: Question[] = [
  {
    name: "numbers",
    title: "preferences.numbers.label",
    choices: [
      { value: "show", label: "preferences.numbers.show" },
      { value: "hide", label: "preferences.numbers.hide" },
    ],
  },
  {
    name: "overflow",
    title: "preferences.overflow.label",
    choices: [
      { value: "scroll", label: "preferences.overflow.scroll" },
      { value: "wrap", label: "preferences.overflow.wrap" },
    ],
  },
];
