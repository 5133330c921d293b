import { blockAt } from "../blocks/elements";
import { holdStill } from "./anchoring";

/**
 * A correction moves what is below it, so the margin above is wider than that by
 * which browsers stop skipping of their own accord.
 */
const MARGINS = { rootMargin: "200% 0px 25%", scrollMargin: "200% 0px 0px" };

/**
 * Keeps `lines-near` on the groups near the screen. That lays them out ahead of
 * the reader, so that their estimates are corrected out of sight.
 */
export class NearnessObserver {
  #observer = new IntersectionObserver(
    (entries) => this.#update(entries),
    MARGINS
  );
  #seen = new WeakSet();
  #onFirstSeen;

  /** `onFirstSeen` is called after the first frame of groups, near or far. */
  constructor(onFirstSeen) {
    this.#onFirstSeen = onFirstSeen;
  }

  observe(group) {
    this.#observer.observe(group);
  }

  unobserve(group) {
    this.#observer.unobserve(group);
  }

  #update(entries) {
    const firstSeen = [];
    const nearness = new Map();

    for (const { target, isIntersecting } of entries) {
      const isFirst = !this.#seen.has(target);

      if (isFirst) {
        this.#seen.add(target);
        firstSeen.push(target);
      }

      // A first "far" may be older than a jump that has laid the group out.
      if (isIntersecting || !isFirst) {
        nearness.set(target, isIntersecting);
      }

      // A post may have 500 blocks, and putting one away costs more than it saves.
      if (isIntersecting && target.matches(".lines-body > *")) {
        this.unobserve(target);
      }
    }

    if (firstSeen.length > 0) {
      this.#onFirstSeen(firstSeen);
    }

    toggleNearness(
      [...nearness.keys()].filter(
        (group) => nearness.get(group) !== isNear(group)
      )
    );
  }
}

function isNear(group) {
  return group.classList.contains("lines-near");
}

function toggleNearness(groups) {
  const blocks = [...new Set(groups.map(blockAt))].filter(
    (code) => code !== null
  );
  const leaving = groups
    .filter((group) => group instanceof HTMLElement)
    .filter((group) => group.matches(".lines-scroll .lines-near"));

  holdStill({ resized: blocks }, () => {
    keepWidths(leaving);
    groups.forEach((group) => group.classList.toggle("lines-near"));
  });
}

/** Replaces estimates with the groups' own widths, less their stretching. */
function keepWidths(groups) {
  for (const group of groups) {
    group.style.minWidth = "0";
  }

  const widths = groups.map((group) => getComputedStyle(group).width);

  for (const [index, group] of groups.entries()) {
    group.style.width = widths[index];
    group.style.minWidth = "";
  }
}
