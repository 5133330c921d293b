import { decorateBlocks } from "../../discourse/lib/blocks/decorate";

export const SETTINGS = {
  show_line_numbers: true,
  long_lines: "scroll",
  scroll_shadows: true,
  min_lines: 2,
  number_partial_quotes: false,
  show_language: false,
  excluded_languages: "mermaid|model3D",
  max_lines: 20_000,
};

/** Like the element that a decorator gets, it is in a document of its own. */
export function cooked(html) {
  const root = document.implementation
    .createHTMLDocument()
    .createElement("div");
  root.innerHTML = html;
  return root;
}

export function block(html, language = "js") {
  return `<pre data-code-wrap="${language}"><code class="lang-${language}">${html}</code></pre>`;
}

function rethrow(error) {
  throw error;
}

/** Decorates HTML or an element, and gives the element. */
export function decorated(input, { onError = rethrow, ...settings } = {}) {
  const root = typeof input === "string" ? cooked(input) : input;

  decorateBlocks(root, {
    settings: { ...SETTINGS, ...settings },
    preferences: {},
    describeLimit: (limit) => limit,
    onError,
  });
  return root;
}

export function textsOf(root, selector = ".lines-line") {
  return [...root.querySelectorAll(selector)].map((node) => node.textContent);
}
