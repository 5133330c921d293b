import { keepMarkup } from "./keep-markup.js";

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

function configure(hljs) {
  hljs.addPlugin(keepMarkup());
  hljs.configure({ ignoreUnescapedHTML: true });
  return hljs;
}
