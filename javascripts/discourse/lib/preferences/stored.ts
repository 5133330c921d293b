import type { Overflow } from "../settings.ts";

/** A reader's own choices. Absent means the forum's default. */
export interface Preferences {
  numbers?: "show" | "hide";
  overflow?: Overflow;
}

/**
 * Keeps the choices that it knows, and takes anything else, or a storage that
 * cannot be read, as no choice.
 */
export function parsePreferences(read: () => string | null): Preferences {
  const preferences: Preferences = {};

  try {
    const { numbers, overflow } = JSON.parse(read() ?? "");

    if (numbers === "show" || numbers === "hide") {
      preferences.numbers = numbers;
    }
    if (overflow === "scroll" || overflow === "wrap") {
      preferences.overflow = overflow;
    }
  } catch {
    // Nothing is stored, it is damaged, or the browser blocks storage.
  }

  return preferences;
}
