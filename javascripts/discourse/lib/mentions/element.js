// The element that makes a mention's words a link.
import { isText, unwrap } from "../dom";

/** It is no `a`, which core would quote as Markdown. */
const MENTION = "lines-mention";

/**
 * Wraps the words of each anchor, unless they have changed. Anchors that share
 * a container come in the order of its text.
 */
export function wrapMentions(anchors) {
  const split = new Set();

  // From the end, so that each is still where it was found.
  for (const [index, anchor] of [...anchors.entries()].reverse()) {
    const range = anchor && rangeAt(anchor);

    if (range) {
      split.add(range.startContainer).add(range.endContainer);
      range.insertNode(createMention(index, range.extractContents()));
    }
  }

  // The placeholder component would write a node's whole old text back into it.
  split.forEach((node) =>
    node.parentNode?.replaceChild(node.cloneNode(), node)
  );
}

export function unwrapMentions(root) {
  root.querySelectorAll(MENTION).forEach(unwrap);
}

/** Which of the anchors `target` was made for, if it is a mention. */
export function indexOfMention(target) {
  return target instanceof HTMLElement && target.matches(MENTION)
    ? Number(target.dataset.index)
    : -1;
}

/** The listeners are on `root`, since highlighting rebuilds what is in a block. */
export function actAsLinks(root, follow, signal) {
  function on(type, listener) {
    root.addEventListener(
      type,
      (event) => {
        const mention = event.target.closest(MENTION);

        if (mention) {
          listener(mention, event);
        }
      },
      { signal }
    );
  }

  // Safari takes the click that follows a tap for a mouse's.
  let pointerType = "";
  on("pointerdown", (_, event) => (pointerType = event.pointerType));

  // In Chromium, a drag from inside a focusable inline element selects nothing.
  on("mousedown", (mention) => mention.removeAttribute("tabindex"));
  on("mouseup", makeFocusable);
  on("mouseout", makeFocusable);

  on("click", (mention, event) => {
    // A drag that selects some of the words ends in a click too.
    const endsDrag = event.detail > 0 && getSelection()?.type === "Range";

    if (!endsDrag) {
      follow(mention, event.detail > 0 && pointerType === "touch");
    }
  });

  on("keydown", (mention, event) => {
    if (event.key === "Enter") {
      mention.click();
    }
  });
}

function createMention(index, words) {
  const mention = document.createElement(MENTION);

  mention.dataset.index = `${index}`;
  mention.setAttribute("role", "link");
  mention.append(words);
  makeFocusable(mention);
  return mention;
}

function makeFocusable(mention) {
  mention.tabIndex = 0;
}

function rangeAt({ container, start, phrase }) {
  const first = characterAt(container, start);
  const last = characterAt(container, start + phrase.length - 1);
  const range = new Range();

  if (first && last) {
    range.setStart(first.node, first.offset);
    range.setEnd(last.node, last.offset + 1);
  }
  return range.toString() === phrase ? range : undefined;
}

function characterAt(container, index) {
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  let offset = index;

  for (let node = container; node; node = walker.nextNode()) {
    if (isText(node)) {
      if (offset < node.length) {
        return { node, offset };
      }
      offset -= node.length;
    }
  }
}
