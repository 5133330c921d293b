import { createElement } from "../dom";

/**
 * A strip with a link to the original. Core would quote a link as Markdown, so
 * this one is in a shadow root, which a selection's copy leaves behind.
 */
export function createHeading(label, href, onclick) {
  const heading = createElement("span", { className: "lines-original" });
  const link = createElement("a", { href, onclick });

  link.setAttribute("part", "link");
  link.setAttribute("aria-label", label);
  heading.attachShadow({ mode: "open" }).append(link);
  return heading;
}
