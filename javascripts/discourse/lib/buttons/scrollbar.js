import { preOf } from "../blocks/elements";
import { createElement } from "../dom";

/**
 * A second scrollbar for a block's long lines. It can stick to the window,
 * while the block's own may be thousands of lines below.
 */
export function scrollbarFor(code) {
  const track = createElement("span", {});
  const bar = createElement(
    "span",
    { className: "lines-scrollbar", ariaHidden: "true", tabIndex: -1 },
    [track]
  );

  // Each hears of its own move a frame late, and must not send that back.
  let agreed = 0;

  function follow(leader, follower) {
    if (leader.scrollLeft !== agreed) {
      follower.scrollLeft = leader.scrollLeft;
      agreed = follower.scrollLeft;
    }
  }

  // The block's width changes as far lines are laid out, and with the window.
  function refresh() {
    track.style.width = `calc(100% + ${code.scrollWidth - code.clientWidth}px)`;
    follow(code, bar);
  }

  bar.addEventListener("scroll", () => follow(bar, code));
  code.addEventListener("scroll", refresh);
  preOf(code).addEventListener("pointerover", refresh);
  requestAnimationFrame(refresh);

  return bar;
}
