/**
 * Keeps the choices that it knows, and takes anything else, or a storage that
 * cannot be read, as no choice.
 */
export function parsePreferences(read) {
  const preferences = {};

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
