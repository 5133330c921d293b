// Ember's destruction of services and components. Every release.
import { registerDestructor } from "@ember/destroyable";

/** A signal that removes an object's listeners when Ember destroys it. */
export function lifetimeOf(owner: object): AbortSignal {
  const controller = new AbortController();
  registerDestructor(owner, () => controller.abort());
  return controller.signal;
}
