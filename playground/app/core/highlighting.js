import highlightSyntax from "discourse/lib/highlight-syntax";
import { lookup } from "./owner.js";

const highlighting = new Set();

export function highlight(element) {
  const done = highlightSyntax(
    element,
    lookup("site-settings"),
    lookup("session")
  )
    .catch((error) => {
      // A failure that a script asked for is no fault of the page.
      if (error.name !== "NetworkError") {
        reportError(error);
      }
    })
    .finally(() => highlighting.delete(done));

  highlighting.add(done);
}

/** Resolves once every element so far is highlighted, or never will be. */
export function highlighted() {
  return Promise.all(highlighting);
}
