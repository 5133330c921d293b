// Keeps what is drawn from other posts true to them. When a post that it read is
// edited, deleted, hidden or taken over, it is undone and then made anew.
import { Budget, reportFault } from "../budget.ts";
import { remembered } from "../collections.ts";
import { COOKED_POST } from "../forum/posts.ts";
import { holdStillInNextFrame } from "../layout/anchoring.ts";

type Derive = (derivation: Derivation) => Promise<void>;

/** One run of the work that a part of a post asks for. */
export class Derivation {
  readonly budget: Budget;

  #controller = new AbortController();
  #checks: (() => boolean)[] = [];

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** Aborts when this run is undone. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get isCurrent(): boolean {
    return this.#checks.every((check) => check());
  }

  /** This run is current for as long as `read` gives the same values. */
  dependOn(read: () => unknown[]): void {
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
  draw(
    element: Element,
    change: () => () => void,
    { atOnce = false } = {}
  ): void {
    const draw = (): void => {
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

  undo(): void {
    this.#controller.abort();
  }
}

interface Entry {
  element: Element;
  derive: Derive;
  derivation: Derivation;
}

export class Derivations {
  /** Only its element keeps an entry, so that both go when their post does. */
  #byElement = new WeakMap<Element, Entry[]>();
  #all = new Set<WeakRef<Entry>>();

  /** Core draws a post's quotes on their own, but they share its budget. */
  #budgets = new WeakMap<Element, Budget>();

  add(element: Element, derive: Derive): void {
    const entry = { element, derive, derivation: this.#run(element, derive) };

    remembered(this.#byElement, element, () => []).push(entry);
    this.#all.add(new WeakRef(entry));
  }

  /** Call this when any post may have changed. */
  refresh(): void {
    const outdated: Entry[] = [];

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

  #run(element: Element, derive: Derive): Derivation {
    const derivation = new Derivation(
      remembered(this.#budgets, postAround(element), () => new Budget())
    );

    derive(derivation).catch(reportFault);
    return derivation;
  }
}

function postAround(element: Element): Element {
  return element.closest(COOKED_POST) ?? element;
}
