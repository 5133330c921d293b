/** Makes an element. Strings among the children stay text. */
export function createElement(tag, properties, children = []) {
  const element = Object.assign(document.createElement(tag), properties);

  element.append(...children);
  return element;
}

// These two ask for the node's type, because `instanceof` is slower and is
// false for a node that was made in another window.

export function isText(node) {
  return node.nodeType === Node.TEXT_NODE;
}

export function isElement(node) {
  return node.nodeType === Node.ELEMENT_NODE;
}

/** A copy of an element with its attributes and without its children. */
export function emptyCopyOf(element) {
  return element.cloneNode();
}

/** Puts an element's children in its place, and joins the text that it parted. */
export function unwrap(element) {
  const parent = element.parentNode;

  element.replaceWith(...element.childNodes);
  parent?.normalize();
}
