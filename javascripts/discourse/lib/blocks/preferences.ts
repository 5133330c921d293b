import type { Overflow } from "./settings.ts";

/** A reader's own choices. Absent means the forum's default. */
export interface Preferences {
  numbers?: "show" | "hide";
  overflow?: Overflow;
}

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
