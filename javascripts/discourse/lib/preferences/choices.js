/** What a reader may choose. An author has the same choices, in the same words. */
export const QUESTIONS = [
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
