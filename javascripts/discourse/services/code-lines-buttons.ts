import Service from "@ember/service";
import { preOf } from "../lib/blocks/elements.ts";
import {
  addButton,
  type BlockButton,
  type ButtonState,
  findButton,
  removeButton,
  showState,
} from "../lib/buttons/button.ts";

/** Gives blocks the buttons that features register, once those can be seen. */
export default class CodeLinesButtons extends Service {
  #buttons: BlockButton[] = [];
  #cannotHover = matchMedia("(hover: none)");

  // It reports after layout, so measuring a block then forces none.
  #nearScreen = new IntersectionObserver(
    (entries) => this.#onReport(entries),
    { rootMargin: "50%" }
  );

  willDestroy(): void {
    super.willDestroy();
    this.#nearScreen.disconnect();
  }

  register(button: BlockButton): void {
    this.#buttons.push(button);
  }

  /** Call this when a block may need other buttons, or they may say something else. */
  update(code: HTMLElement): void {
    if (isInUse(code)) {
      this.#draw([code]);
    } else {
      this.#nearScreen.observe(code);
    }
  }

  /** Stops waiting for a block to come near the screen. */
  forget(code: HTMLElement): void {
    this.#nearScreen.unobserve(code);
  }

  #onReport(entries: IntersectionObserverEntry[]): void {
    const near: HTMLElement[] = [];

    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) {
        near.push(target as HTMLElement);
      } else if (!target.isConnected) {
        this.#nearScreen.unobserve(target);
      }
    }
    this.#draw(near);
  }

  /** Asks about every block before changing any, so that all cost one layout. */
  #draw(blocks: HTMLElement[]): void {
    const answers = blocks.flatMap((code) =>
      this.#buttons
        .filter((button) => this.#canShow(button, code))
        .map((button) => ({ code, button, state: button.stateOf(code) }))
    );

    blocks.forEach((code) => this.forget(code));
    answers.forEach(({ code, button, state }) =>
      this.#drawButton(code, button, state)
    );
  }

  #canShow(button: BlockButton, code: HTMLElement): boolean {
    return (
      button.kind !== "corner" ||
      this.#cannotHover.matches ||
      isInUse(code) ||
      findButton(code, button.className) !== undefined
    );
  }

  #drawButton(
    code: HTMLElement,
    button: BlockButton,
    state: ButtonState | undefined
  ): void {
    const element = findButton(code, button.className);
    const press = (): void => {
      button.press(code);
      this.#draw([code]);
    };

    if (state) {
      showState(element ?? addButton(code, button, press), state);
    } else if (element) {
      removeButton(code, element);
    }
  }
}

function isInUse(code: Element): boolean {
  return preOf(code).matches(":hover, :focus-within");
}
