import { theme } from "../theme.js";
import { keepMarkup } from "./keep-markup.js";
import { registered } from "./plugin-api.js";

let loading;
let state = "ready";
let hold;
let release;

/** Makes highlight.js seem slow ("held"), unreachable ("failing") or "ready". */
export function setHighlighterState(value) {
  state = value;

  if (state === "held") {
    hold ??= new Promise((resolve) => (release = resolve));
  } else {
    release?.();
    hold = undefined;
  }
}

export async function loadHighlighter(path) {
  await hold;

  if (state === "failing") {
    throw new DOMException("highlight.js did not load", "NetworkError");
  }

  loading ??= import(path).then(({ default: hljs }) => configure(hljs));
  return loading;
}

/** Runs once, so a plugin that is registered later is never added. */
function configure(hljs) {
  // A theme's hooks run before core's, both before and after highlighting.
  for (const plugin of registered.highlightPlugins) {
    hljs.addPlugin(whileThemeIsOn(plugin));
  }
  hljs.addPlugin(keepMarkup());
  hljs.configure({ ignoreUnescapedHTML: true });
  return hljs;
}

function whileThemeIsOn(plugin) {
  return Object.fromEntries(
    Object.keys(plugin).map((hook) => [
      hook,
      (data) => theme.enabled && plugin[hook](data),
    ])
  );
}
