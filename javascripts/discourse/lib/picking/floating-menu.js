import { COMPOSERS, keepFocusInModal, PANES } from "../forum/page";
import { positionMenu } from "./menu-position";

import { visibleBandOf } from "./surface";

/** Shows one of core's menus while the picked lines are in sight. */
export class FloatingMenu {
  #picker;
  #menuService;
  #menu;

  // A block that leaves the page is resized to nothing. Restoring the pick
  // observes another, which is an error until this frame is over.
  #observer = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      this.#picker.restore();
      void this.#place();
    })
  );

  constructor(picker, menuService, component, signal) {
    // Core passes `padding` on to Floating UI, though its types leave it out.
    const options = {
      component,
      portalOutletElement: picker.host,
      contentRole: "none",
      // The trigger is the top edge of the place that we chose.
      placement: "bottom",
      fallbackPlacements: [],
      offset: 0,
      padding: 0,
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

    const follow = () => {
      if (picker.current) {
        void this.#place();
      }
    };

    addEventListener("scroll", follow, { capture: true, signal });
    addEventListener("resize", follow, { capture: true, signal });
  }

  /** Call this when the pick or the menu's text has changed. */
  update() {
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

    void this.#place();
  }

  async #place() {
    if (visibleBandOf(this.#picker.current, this.#picker.surface)) {
      // Where the menu fits can be told only once it has been drawn.
      await this.#menuService.show(this.#menu);
      this.#move();
    } else {
      keepFocusInModal(this.#picker.host);
      await this.#menuService.close(this.#menu);
    }
  }

  #move() {
    const { current, surface, host } = this.#picker;
    const menu = host.firstElementChild;
    const lines = visibleBandOf(current, surface);

    if (!current || !lines || !(menu instanceof HTMLElement)) {
      return;
    }

    const { box, isDocked } = positionMenu(current.code, lines, menu);

    host.classList.toggle("--docked", isDocked);
    host.style.setProperty("--lines-foot", `${innerHeight - box.bottom}px`);

    // Setting the trigger places the menu again.
    this.#menu.trigger = triggerAt(new DOMRect(box.x, box.y, box.width, 0));
  }
}

function triggerAt(box) {
  return { getBoundingClientRect: () => box };
}
