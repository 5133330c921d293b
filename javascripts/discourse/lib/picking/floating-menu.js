import { COMPOSERS, PANES } from "../forum/page";
import { sight, visiblePart } from "../layout/sight";
import { bandOf, gutterEdgeOf } from "./surface";

/** Kept between the menu and the edges of what can be seen. */
const MARGIN = 6;

/**
 * Keeps one of core's menus beside the picked lines, for as long as they are in
 * sight. Gives the function to call when the pick or the menu's text changes.
 */
export function floatMenu(picker, menus, component, signal) {
  const { host } = picker;
  const padding = { top: 0, bottom: 0, left: MARGIN, right: MARGIN };
  const menu = menus.newInstance(
    {},
    {
      component,
      portalOutletElement: host,
      contentRole: "none",
      placement: "top-start",
      fallbackPlacements: ["bottom-start"],
      offset: 3,
      padding,
      maxWidth: 700,
      trapTab: false,
      closeOnEscape: false,
      closeOnClickOutside: false,
      // Core's updates would miss a block that scrolls and a composer that opens.
      autoUpdate: false,
    }
  );

  function place() {
    const code = picker.current?.code;

    // Measuring a line that is far out of sight would lay its group out.
    const band = code && visiblePart(code) && visiblePart(code, bandOf(picker));

    if (!band) {
      menus.close(menu);
      return;
    }

    // The numbers stay uncovered, for the other end of a range.
    const left = gutterEdgeOf(code);
    const width = code.getBoundingClientRect().right - left;
    const box = new DOMRect(left, band.top, width, band.bottom - band.top);
    const view = sight(code);

    padding.top = view.top + MARGIN;
    padding.bottom = innerHeight - view.bottom + MARGIN;
    host.style.setProperty("--lines-taken", `${left + 2 * MARGIN}px`);

    menu.trigger = { getBoundingClientRect: () => box };
    menus.show(menu);
  }

  // A block that leaves the page is resized to nothing. Restoring the pick
  // observes another, which is an error until this frame is over.
  const observer = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      picker.restore();
      place();
    })
  );

  for (const type of ["scroll", "resize"]) {
    addEventListener(type, () => picker.current && place(), {
      capture: true,
      signal,
    });
  }

  host.className = "lines-menu-host";

  return () => {
    const code = picker.current?.code;
    const pane = code && (code.closest(PANES) ?? document.body);

    observer.disconnect();

    if (pane) {
      // Moving the menu would take the focus out of it.
      if (host.parentNode !== pane) {
        pane.append(host);
      }

      for (const each of [
        code,
        pane,
        ...document.querySelectorAll(COMPOSERS),
      ]) {
        observer.observe(each);
      }
    } else {
      host.remove();
    }

    place();
  };
}
