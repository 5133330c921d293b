import type { MenuOptions } from "discourse/float-kit/lib/constants";
import type MenuService from "discourse/float-kit/services/menu";
import { COMPOSERS, PANES } from "../forum/page.ts";
import { uncoveredViewport, visiblePart } from "../layout/viewport.ts";
import type { Picker } from "./picker.ts";
import { bandOf, gutterEdgeOf } from "./surface.ts";

/** Kept between the menu and the edges of what can be seen. */
const MARGIN = 6;

/** Keeps one of core's menus beside the picked lines, while they are in sight. */
export class FloatingMenu {
  #picker: Picker;
  #menuService: MenuService;
  #menu: ReturnType<MenuService["newInstance"]>;
  #padding = { top: 0, bottom: 0, left: MARGIN, right: MARGIN };

  // A block that leaves the page is resized to nothing. Restoring the pick
  // observes another, which is an error until this frame is over.
  #observer = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      this.#picker.restore();
      this.#place();
    })
  );

  constructor(
    picker: Picker,
    menuService: MenuService,
    component: MenuOptions["component"],
    signal: AbortSignal
  ) {
    // Core passes `padding` on to Floating UI, though its types leave it out.
    const options: Partial<MenuOptions> & { padding: object } = {
      component,
      portalOutletElement: picker.host,
      contentRole: "none",
      placement: "top-start",
      fallbackPlacements: ["bottom-start"],
      offset: 3,
      padding: this.#padding,
      maxWidth: 700,
      trapTab: false,
      closeOnEscape: false,
      closeOnClickOutside: false,
      // Core's updates would miss a block that scrolls and a composer that opens.
      autoUpdate: false,
    };

    this.#picker = picker;
    this.#menuService = menuService;
    this.#menu = menuService.newInstance(triggerAt(new DOMRect()), options);

    const follow = (): void => {
      if (picker.current) {
        this.#place();
      }
    };

    addEventListener("scroll", follow, { capture: true, signal });
    addEventListener("resize", follow, { capture: true, signal });
  }

  /** Call this when the pick or the menu's text has changed. */
  update(): void {
    const { current, host } = this.#picker;

    this.#observer.disconnect();

    if (current) {
      const pane = current.code.closest(PANES) ?? document.body;
      const composers = document.querySelectorAll(COMPOSERS);

      // Moving the menu would take the focus out of it.
      if (host.parentNode !== pane) {
        pane.append(host);
      }

      for (const element of [current.code, pane, ...composers]) {
        this.#observer.observe(element);
      }
    } else {
      host.remove();
    }

    this.#place();
  }

  #place(): void {
    const { current, surface, host } = this.#picker;

    // Measuring a line that is far out of sight would lay its group out.
    const band =
      current && visiblePart(current.code)
        ? visiblePart(current.code, bandOf(current, surface))
        : undefined;

    if (!current || !band) {
      this.#menuService.close(this.#menu);
      return;
    }

    // The numbers stay uncovered, for the other end of a range.
    const left = gutterEdgeOf(current.code);
    const width = current.code.getBoundingClientRect().right - left;
    const viewport = uncoveredViewport(current.code);

    this.#padding.top = viewport.top + MARGIN;
    this.#padding.bottom = innerHeight - viewport.bottom + MARGIN;
    host.style.setProperty("--lines-taken", `${left + 2 * MARGIN}px`);

    // Setting the trigger places the menu again.
    this.#menu.trigger = triggerAt(
      new DOMRect(left, band.top, width, band.bottom - band.top)
    );
    this.#menuService.show(this.#menu);
  }
}

function triggerAt(box: DOMRect): { getBoundingClientRect(): DOMRect } {
  return { getBoundingClientRect: () => box };
}
