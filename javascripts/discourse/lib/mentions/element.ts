/**
 * Makes a link of a match in `root`'s text. It is no `a`, which core would
 * quote as Markdown.
 */
export function wrapMention(
  root: Element,
  text: Text,
  match: RegExpExecArray,
  follow: (event: MouseEvent) => void
): HTMLElement {
  const mention = document.createElement("lines-mention");
  const words = text.splitText(match.index);

  words.splitText(match[0].length);
  words.replaceWith(mention);
  mention.append(words);

  actAsLink(mention, follow);
  hideMentionsFromInnerHtml(root);
  return mention;
}

function actAsLink(
  mention: HTMLElement,
  follow: (event: MouseEvent) => void
): void {
  const makeFocusable = (): void => mention.setAttribute("tabindex", "0");

  makeFocusable();
  mention.setAttribute("role", "link");

  // In Chromium, a drag from inside a focusable inline element selects nothing.
  mention.addEventListener("mousedown", () =>
    mention.removeAttribute("tabindex")
  );
  mention.addEventListener("mouseup", makeFocusable);
  mention.addEventListener("mouseleave", makeFocusable);

  mention.addEventListener("click", (event) => {
    // A drag that selects some of the words ends in a click too.
    const endsDrag = event.detail > 0 && getSelection()?.type === "Range";

    if (!endsDrag) {
      follow(event);
    }
  });

  mention.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      mention.click();
    }
  });
}

/** Core's quick edit looks for the selected words in the post's `innerHTML`. */
function hideMentionsFromInnerHtml(root: Element): void {
  Object.defineProperty(root, "innerHTML", {
    configurable: true,
    get: () =>
      Reflect.get(Element.prototype, "innerHTML", root).replace(
        /<\/?lines-mention[^>]*>/g,
        ""
      ),
    set: (html) => Reflect.set(Element.prototype, "innerHTML", html, root),
  });
}
