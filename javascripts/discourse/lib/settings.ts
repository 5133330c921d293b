export type Overflow = "scroll" | "wrap";

/** The admin's settings, as declared in settings.yml. */
export interface Settings {
  show_line_numbers: boolean;
  long_lines: Overflow;
  scroll_shadows: boolean;
  min_lines: number;
  number_partial_quotes: boolean;
  show_in_preview: boolean;
  show_language: boolean;
  line_links: boolean;
  link_line_mentions: boolean;
  show_changes: boolean;
  wrap_button: boolean;
  expand_button: boolean;
  /** Names separated by `|`. */
  excluded_languages: string;
  max_lines: number;
}

export function isExcluded(language: string, settings: Settings): boolean {
  return (
    language !== "" &&
    settings.excluded_languages
      .split("|")
      .some((name) => name.trim().toLowerCase() === language.toLowerCase())
  );
}
