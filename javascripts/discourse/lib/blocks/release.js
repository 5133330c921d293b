import { withoutLines } from "./spans";

const OUR_NAME = /^(--|data-)?lines(-|$)/;

/** Takes away all that this component has put on a `pre` and in it. */
export function release(pre) {
  const code = pre.querySelector(":scope > code");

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

function removeOurNames(element) {
  const { classList, style } = element;
  const ours = (names) => [...names].filter((name) => OUR_NAME.test(name));

  classList.remove(...ours(classList));
  ours(style).forEach((name) => style.removeProperty(name));
  ours(element.getAttributeNames()).forEach((name) =>
    element.removeAttribute(name)
  );
}
