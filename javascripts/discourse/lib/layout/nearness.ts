// Groups near the screen are laid out ahead of the reader, so that estimates
// are corrected out of sight. They are also the only ones with sticky numbers.

const NEAR = "lines-near";

/** Enough groups to fill the margin by which a group counts as near. */
const GROUPS_AHEAD = 4;

/**
 * A correction moves what is below it, so the margin above is wider than that by
 * which browsers stop skipping of their own accord.
 */
export const NEAR_MARGINS = {
  rootMargin: "200% 0px 25%",
  scrollMargin: "200% 0px 0px",
};

/** Whether a group has come near, or has gone far enough to be skipped. */
export function changesNearness({
  target: { classList },
  isIntersecting,
}: IntersectionObserverEntry): boolean {
  return (
    classList.contains("lines-lazy") &&
    classList.contains(NEAR) !== isIntersecting
  );
}

/**
 * Lays out a line's group and those before it, ahead of a jump to the line. A
 * later correction of their estimates would move it.
 */
export function layOutAround(line: Element): void {
  let group = line.parentElement;

  for (let count = 0; group && count <= GROUPS_AHEAD; count++) {
    group.classList.add(NEAR);
    group = group.previousElementSibling as HTMLElement | null;
  }
}

export function switchNearness(groups: HTMLElement[]): void {
  keepWidths(groups.filter(({ classList }) => classList.contains(NEAR)));
  groups.forEach(({ classList }) => classList.toggle(NEAR));
}

/** Replaces estimates with the groups' own widths, less their stretching. */
function keepWidths(leaving: HTMLElement[]): void {
  const groups = leaving.filter((group) => group.matches(".lines-scroll *"));

  groups.forEach(({ style }) => (style.minWidth = "0"));
  groups
    .map((group) => getComputedStyle(group).width)
    .forEach((width, index) =>
      Object.assign(groups[index].style, { width, minWidth: "" })
    );
}
