import { registerDestructor } from "@ember/destroyable";

/** A signal that removes an object's listeners when Ember destroys it. */
export function lifetimeOf(destroyable) {
  const controller = new AbortController();

  registerDestructor(destroyable, () => controller.abort());
  return controller.signal;
}
