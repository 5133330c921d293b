/** Takes away all that this component has put on a `pre` and in it. */
export function release(pre) {
  const ours = (names) =>
    [...names].filter((name) => /^(--|data-)?lines(-|$)/.test(name));

  pre.classList.remove(...ours(pre.classList));
  ours(pre.getAttributeNames()).forEach((name) => pre.removeAttribute(name));
  ours(pre.style).forEach((name) => pre.style.removeProperty(name));
  pre.querySelectorAll("button[class*=lines-]").forEach((it) => it.remove());
}
