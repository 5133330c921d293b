import type { Overflow } from "./settings.ts";

/** A reader's own choices. Absent means the forum's default. */
export interface Preferences {
  numbers?: "show" | "hide";
  overflow?: Overflow;
}

export const STORAGE_KEY = "code-lines-preferences";

/** Keeps the choices that it knows, and takes anything else as no choice. */
export function parsePreferences(stored: string | null): Preferences {
  try {
    const { numbers, overflow } = JSON.parse(stored ?? "");

    return {
      ...((numbers === "show" || numbers === "hide") && { numbers }),
      ...((overflow === "scroll" || overflow === "wrap") && { overflow }),
    };
  } catch {
    return {};
  }
}

export function loadPreferences(): Preferences {
  try {
    return parsePreferences(localStorage.getItem(STORAGE_KEY));
  } catch {
    return {};
  }
}

export function savePreferences(preferences: Preferences): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(preferences));
  } catch {
    // Storage is blocked or full: the choice lasts until the page is closed.
  }
}
