import { schedule } from "@ember/runloop";
import highlightSyntax from "discourse/lib/highlight-syntax";
import { addCodeButtons } from "./code-buttons.js";
import { lookup } from "./owner.js";
import { registered } from "./plugin-api.js";

const detached = document.implementation.createHTMLDocument();
const highlighting = new Set();

/**
 * Builds an element from `html` outside the page, and runs core's decorators
 * on it and then the theme's. `place` is "stream", "preview" or "chat".
 */
export function decorate({ html, className, place, model, withTheme }) {
  const element = detached.createElement("div");
  element.className = className;
  element.innerHTML = html;

  highlight(element);
  if (place === "stream") {
    schedule("afterRender", () => addCodeButtons(element));
  }

  if (withTheme) {
    runThemeDecorators(element, place, { getModel: () => model });
  }

  return document.adoptNode(element);
}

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

function runThemeDecorators(element, place, helper) {
  const decorators =
    place === "chat" ? registered.chatDecorators : registered.cookedDecorators;

  for (const decorator of decorators) {
    try {
      decorator(element, helper);
    } catch (error) {
      reportError(error);
    }
  }
}
