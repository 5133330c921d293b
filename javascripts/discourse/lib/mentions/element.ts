// The element that makes a mention's words a link.
import { isText, unwrap } from "../dom.ts";

/** It is no `a`, which core would quote as Markdown. */
const MENTION = "lines-mention";

/** Words on the page: `phrase`, from `start` in the text of `container`. */
export interface Anchor {
  container: Node;
  start: number;
  phrase: string;
}

/**
 * Wraps the words of each anchor, unless they have changed. Anchors that share
 * a container come in the order of its text.
 */
export function wrapMentions(anchors: (Anchor | undefined)[]): void {
  const split = new Set<Node>();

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

export function unwrapMentions(root: Element): void {
  root.querySelectorAll(MENTION).forEach(unwrap);
}

/** Which of the anchors `target` was made for, if it is a mention. */
export function indexOfMention(target: EventTarget | null): number {
  return target instanceof HTMLElement && target.matches(MENTION)
    ? Number(target.dataset.index)
    : -1;
}

/** The listeners are on `root`, since highlighting rebuilds what is in a block. */
export function actAsLinks(
  root: Element,
  follow: (mention: Element, wasTapped: boolean) => void,
  signal: AbortSignal
): void {
  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (mention: HTMLElement, event: HTMLElementEventMap[Type]) => void
  ): void {
    root.addEventListener(
      type,
      (event) => {
        const mention = (event.target as Element).closest<HTMLElement>(MENTION);

        if (mention) {
          listener(mention, event as HTMLElementEventMap[Type]);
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

function createMention(index: number, words: Node): HTMLElement {
  const mention = document.createElement(MENTION);

  mention.dataset.index = `${index}`;
  mention.setAttribute("role", "link");
  mention.append(words);
  makeFocusable(mention);
  return mention;
}

function makeFocusable(mention: HTMLElement): void {
  mention.tabIndex = 0;
}

function rangeAt({ container, start, phrase }: Anchor): Range | undefined {
  const first = characterAt(container, start);
  const last = characterAt(container, start + phrase.length - 1);
  const range = new Range();

  if (first && last) {
    range.setStart(first.node, first.offset);
    range.setEnd(last.node, last.offset + 1);
  }
  return range.toString() === phrase ? range : undefined;
}

function characterAt(
  container: Node,
  index: number
): { node: Text; offset: number } | undefined {
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  let offset = index;

  for (let node: Node | null = container; node; node = walker.nextNode()) {
    if (isText(node)) {
      if (offset < node.length) {
        return { node, offset };
      }
      offset -= node.length;
    }
  }
}
