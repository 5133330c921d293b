import { pickableBlocks } from "./keyboard.ts";
import type { Picker } from "./surface.ts";

/**
 * A post's one tab stop for picking lines, seen only while it has the focus.
 * The stylesheet draws its label, which keeps that out of copies and quotes.
 */
export function addPickButton(
  root: Element,
  label: string,
  picker: Picker
): void {
  const button = Object.assign(document.createElement("button"), {
    className: "btn btn-default btn-small lines-pick-cmd",
    type: "button",
    onclick: () => picker.begin(pickableBlocks(root)[0]),
  });

  button.setAttribute("aria-label", label);
  root.append(button);
}
