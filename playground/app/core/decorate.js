import { schedule } from "@ember/runloop";
import { addCodeButtons } from "./code-buttons.js";
import { showFullscreen } from "./fullscreen.js";
import { highlight } from "./highlighting.js";
import { registered } from "./plugin-api.js";

const detached = document.implementation.createHTMLDocument();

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
    schedule("afterRender", () =>
      addCodeButtons(element, { expand: showFullscreen })
    );
  }

  if (withTheme) {
    runThemeDecorators(element, place, { getModel: () => model });
  }

  return document.adoptNode(element);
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
