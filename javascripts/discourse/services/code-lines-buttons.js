import Service from "@ember/service";
import { preOf } from "../lib/blocks/elements";
import {
  addButton,
  findButton,
  removeButton,
  showState,
} from "../lib/buttons/button";

/** Gives blocks the buttons that features register, once those can be seen. */
export default class CodeLinesButtons extends Service {
  #buttons = [];
  #cannotHover = matchMedia("(hover: none)");

  // It reports after layout, so measuring a block then forces none.
  #nearScreen = new IntersectionObserver((entries) => this.#onReport(entries), {
    rootMargin: "50%",
  });

  willDestroy() {
    super.willDestroy();
    this.#nearScreen.disconnect();
  }

  register(button) {
    this.#buttons.push(button);
  }

  /** Call this when a block may need other buttons, or they may say something else. */
  update(code) {
    if (isInUse(code)) {
      this.#draw([code]);
    } else {
      this.#nearScreen.observe(code);
    }
  }

  /** Stops waiting for a block to come near the screen. */
  forget(code) {
    this.#nearScreen.unobserve(code);
  }

  #onReport(entries) {
    const near = [];

    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) {
        near.push(target);
      } else if (!target.isConnected) {
        this.#nearScreen.unobserve(target);
      }
    }
    this.#draw(near);
  }

  /** Asks about every block before changing any, so that all cost one layout. */
  #draw(blocks) {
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

  #canShow(button, code) {
    return (
      button.kind !== "corner" ||
      this.#cannotHover.matches ||
      isInUse(code) ||
      findButton(code, button.className) !== undefined
    );
  }

  #drawButton(code, button, state) {
    const element = findButton(code, button.className);
    const press = () => {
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

function isInUse(code) {
  return preOf(code).matches(":hover, :focus-within");
}
