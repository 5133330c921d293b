import { allBlocks, blockAt } from "../blocks/elements.ts";
import { holdBlocksStill } from "./anchoring.ts";

// Groups near the screen are laid out ahead of the reader, so that estimates
// are corrected out of sight.

/**
 * A correction moves what is below it, so the margin above is wider than that by
 * which browsers stop skipping of their own accord.
 */
const MARGINS = { rootMargin: "200% 0px 25%", scrollMargin: "200% 0px 0px" };

const isNear = (group: Element): boolean => group.matches(".lines-near");

/** Reports the groups that it hears of, and keeps `lines-near` on those that are. */
export function observeNearness(
  report: (groups: HTMLElement[]) => void
): IntersectionObserver {
  const near = new WeakMap<Element, boolean>();

  return new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      // A first "far" may be older than a jump that has laid the group out.
      if (isIntersecting || near.has(target)) {
        near.set(target, isIntersecting);
      }
    }

    const groups = entries.map((entry) => entry.target as HTMLElement);
    const changed = groups.filter(
      (group) => near.get(group) === !isNear(group)
    );
    const moving = new Set(changed.map(blockAt));

    report(groups);
    holdBlocksStill(
      allBlocks(document).filter((code) => moving.has(code)),
      () => {
        keepWidths(
          changed.filter((group) => group.matches(".lines-scroll .lines-near"))
        );
        changed.forEach((group) =>
          group.classList.toggle("lines-near", near.get(group))
        );
      }
    );
  }, MARGINS);
}

/** Replaces estimates with the groups' own widths, less their stretching. */
function keepWidths(groups: HTMLElement[]): void {
  groups.forEach((group) => (group.style.minWidth = "0"));
  groups
    .map((group) => getComputedStyle(group).width)
    .forEach((width, index) =>
      Object.assign(groups[index].style, { width, minWidth: "" })
    );
}
