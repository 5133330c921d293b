import {
  COMPOSERS,
  type FloatingInstance,
  type MenuService,
  PANES,
} from "../forum/page.ts";
import { type Band, sight, visiblePart } from "../layout/sight.ts";
import { gutterEdgeOf } from "./surface.ts";

/** Kept between the menu and the edges of what can be seen. */
const MARGIN = 6;

export interface MenuSubject {
  /** Where the picked lines are, whether or not they can be seen. */
  lines(): Band;
  /** Their block has left the page. */
  lost(): void;
}

/** Keeps one of core's menus beside lines, for as long as they are in sight. */
export class FloatingMenu {
  readonly host: HTMLElement = document.createElement("div");

  #service: MenuService;
  #subject: MenuSubject;
  #instance: FloatingInstance;
  #code: HTMLElement | undefined;
  #padding = { top: 0, bottom: 0, left: MARGIN, right: MARGIN };

  #observer = new ResizeObserver(() =>
    this.#code?.isConnected ? this.place() : this.#subject.lost()
  );

  constructor(
    service: MenuService,
    component: object,
    subject: MenuSubject,
    signal: AbortSignal
  ) {
    this.host.className = "lines-menu-host";
    this.#service = service;
    this.#subject = subject;
    this.#instance = service.newInstance(
      {},
      {
        identifier: "code-lines-pick",
        component,
        portalOutletElement: this.host,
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
      }
    );

    for (const type of ["scroll", "resize"]) {
      addEventListener(type, () => this.#code && this.place(), {
        capture: true,
        signal,
      });
    }
    signal.addEventListener("abort", () => this.#observer.disconnect());
  }

  /** Follows a block's picked lines. Without a block, closes. */
  follow(code?: HTMLElement): void {
    this.#code = code;
    this.#observer.disconnect();

    if (code) {
      const pane = code.closest(PANES) ?? document.body;

      // Moving the menu would take the focus out of it.
      if (this.host.parentNode !== pane) {
        pane.append(this.host);
      }

      for (const each of [
        code,
        pane,
        ...document.querySelectorAll(COMPOSERS),
      ]) {
        this.#observer.observe(each);
      }
    } else {
      this.host.remove();
    }

    this.place();
  }

  place(): void {
    const code = this.#code;
    const band =
      code && visiblePart(code) && visiblePart(code, this.#subject.lines());

    if (!band) {
      this.#service.close(this.#instance);
      return;
    }

    // The numbers stay uncovered, for the other end of a range.
    const left = gutterEdgeOf(code);
    const width = code.getBoundingClientRect().right - left;
    const box = new DOMRect(left, band.top, width, band.bottom - band.top);
    const view = sight(code);

    this.#padding.top = view.top + MARGIN;
    this.#padding.bottom = innerHeight - view.bottom + MARGIN;
    this.host.style.setProperty("--lines-taken", `${left + 2 * MARGIN}px`);

    this.#instance.trigger = { getBoundingClientRect: () => box };
    this.#service.show(this.#instance);
  }

  focus(): void {
    this.host
      .querySelector<HTMLElement>(".lines-menu")
      ?.focus({ preventScroll: true });
  }
}
