import { withoutLines } from "./spans.ts";

const OUR_NAME = /^(--|data-)?lines(-|$)/;

/** Takes away all that this component has put on a `pre` and in it. */
export function release(pre: HTMLElement): void {
  const code = pre.querySelector<HTMLElement>(":scope > code");

  if (code) {
    Reflect.deleteProperty(code, "innerHTML");
    Reflect.deleteProperty(code, "innerText");
    code.removeAttribute("tabindex");
    removeOurNames(code);

    if (code.querySelector(".lines-body")) {
      code.innerHTML = withoutLines(code).innerHTML;
    }
  }

  removeOurNames(pre);
  pre
    .querySelectorAll(
      "span[class^=lines-]:not(.lines-line), button[class*=lines-]"
    )
    .forEach((element) => element.remove());
}

function removeOurNames(element: HTMLElement): void {
  const { classList, style } = element;
  const ours = (names: Iterable<string>): string[] =>
    [...names].filter((name) => OUR_NAME.test(name));

  classList.remove(...ours(classList));
  ours(style).forEach((name) => style.removeProperty(name));
  ours(element.getAttributeNames()).forEach((name) =>
    element.removeAttribute(name)
  );
}
