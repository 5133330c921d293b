export function isExcluded(language, settings) {
  return (
    language !== "" &&
    settings.excluded_languages
      .split("|")
      .some((name) => name.trim().toLowerCase() === language.toLowerCase())
  );
}
