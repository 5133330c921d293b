import { scheduleOnce } from "@ember/runloop";
import Service from "@ember/service";
import { blockAt, preOf } from "../lib/blocks/elements";
import {
  addButton,
  findButton,
  removeButton,
  showState,
} from "../lib/buttons/button";

/** Gives blocks the buttons that features register. */
export default class CodeLinesButtons extends Service {
  #buttons = [];
  #cannotHover = matchMedia("(hover: none)");
  #waiting = new Set();

  register(button) {
    this.#buttons.push(button);
  }

  /**
   * Call this when a block may need other buttons, or they may say something else.
   * They are drawn before the next paint, so a new block needs no second frame.
   */
  update(code) {
    this.#waiting.add(code);
    scheduleOnce("afterRender", this, this.#drawWaiting);
  }

  /** Takes back `update`. */
  forget(code) {
    this.#waiting.delete(code);
  }

  /** Asks about every block before changing any, so that all cost one layout. */
  #drawWaiting() {
    const blocks = [...this.#waiting].filter(
      (code) => code.isConnected && blockAt(code)
    );

    this.#waiting.clear();

    blocks
      .flatMap((code) =>
        this.#buttons
          .filter((button) => this.#canShow(button, code))
          .map((button) => ({ code, button, state: button.stateOf(code) }))
      )
      .forEach(({ code, button, state }) => this.#draw(code, button, state));
  }

  #canShow(button, code) {
    return (
      button.kind !== "corner" ||
      this.#cannotHover.matches ||
      preOf(code).matches(":hover, :focus-within") ||
      findButton(code, button.className) !== undefined
    );
  }

  #draw(code, button, state) {
    const element = findButton(code, button.className);
    const press = () => {
      button.press(code);
      this.update(code);
    };

    if (state) {
      showState(element ?? addButton(code, button, press), state);
    } else if (element) {
      removeButton(code, element);
    }
  }
}
