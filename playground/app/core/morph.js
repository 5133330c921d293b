/** Gives `element` the contents `html`, keeping each element whose tag fits. */
export function morph(element, html) {
  const wanted = document.createElement("div");

  wanted.innerHTML = html;
  morphChildren(element, wanted);
}

function morphChildren(parent, wanted) {
  const spare = new Set(parent.children);

  const children = [...wanted.childNodes].map((node) => {
    const kept = [...spare].find(({ nodeName }) => nodeName === node.nodeName);

    if (!kept) {
      return node;
    }

    spare.delete(kept);
    kept.getAttributeNames().forEach((name) => kept.removeAttribute(name));
    for (const { name, value } of node.attributes) {
      kept.setAttribute(name, value);
    }
    morphChildren(kept, node);
    return kept;
  });

  parent.replaceChildren(...children);
}
