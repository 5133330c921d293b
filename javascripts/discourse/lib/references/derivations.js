// Keeps what is drawn from other posts true to them. When a post that it read is
// edited, deleted, hidden or taken over, it is undone and then made anew.
import { Budget, reportFault } from "../budget";
import { remembered } from "../collections";
import { COOKED_POST } from "../forum/posts";
import { holdStillInNextFrame } from "../layout/anchoring";

/** One run of the work that a part of a post asks for. */
export class Derivation {
  budget;

  #controller = new AbortController();
  #checks = [];

  constructor(budget) {
    this.budget = budget;
  }

  /** Aborts when this run is undone. */
  get signal() {
    return this.#controller.signal;
  }

  get isCurrent() {
    return this.#checks.every((check) => check());
  }

  /** This run is current for as long as `read` gives the same values. */
  dependOn(read) {
    const then = read();

    this.#checks.push(() => {
      const now = read();
      return (
        now.length === then.length &&
        now.every((value, index) => value === then[index])
      );
    });
  }

  /** Changes `element`, by default before the next frame. `change` returns what undoes it. */
  draw(element, change, { atOnce = false } = {}) {
    const draw = () => {
      if (!this.signal.aborted) {
        const undo = change();
        this.signal.addEventListener("abort", () =>
          holdStillInNextFrame(element, undo)
        );
      }
    };

    if (atOnce) {
      draw();
    } else {
      holdStillInNextFrame(element, draw);
    }
  }

  undo() {
    this.#controller.abort();
  }
}

export class Derivations {
  /** Only its element keeps an entry, so that both go when their post does. */
  #byElement = new WeakMap();
  #all = new Set();

  /** Core draws a post's quotes on their own, but they share its budget. */
  #budgets = new WeakMap();

  add(element, derive) {
    const entry = { element, derive, derivation: this.#run(element, derive) };

    remembered(this.#byElement, element, () => []).push(entry);
    this.#all.add(new WeakRef(entry));
  }

  /** Call this when any post may have changed. */
  refresh() {
    const outdated = [];

    for (const reference of this.#all) {
      const entry = reference.deref();

      if (!entry) {
        this.#all.delete(reference);
      } else if (entry.element.isConnected && !entry.derivation.isCurrent) {
        outdated.push(entry);
        entry.derivation.undo();
        this.#budgets.delete(postAround(entry.element));
      }
    }

    for (const entry of outdated) {
      entry.derivation = this.#run(entry.element, entry.derive);
    }
  }

  #run(element, derive) {
    const derivation = new Derivation(
      remembered(this.#budgets, postAround(element), () => new Budget())
    );

    derive(derivation).catch(reportFault);
    return derivation;
  }
}

function postAround(element) {
  return element.closest(COOKED_POST) ?? element;
}
