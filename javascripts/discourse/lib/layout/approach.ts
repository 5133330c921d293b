/** It is kept by its element, so it goes with a post that never comes near. */
const arrivals = new WeakMap<
  Element,
  { promise: Promise<void>; resolve(): void }
>();

let observer: IntersectionObserver | undefined;

/** Resolves once an element has been drawn within a screen of the viewport. */
export function whenNearViewport(element: Element): Promise<void> {
  let arrival = arrivals.get(element);

  if (!arrival) {
    let resolve!: () => void;
    const promise = new Promise<void>((done) => (resolve = done));

    arrival = { promise, resolve };
    arrivals.set(element, arrival);
    observer ??= new IntersectionObserver(announce, { rootMargin: "100%" });
    observer.observe(element);
  }
  return arrival.promise;
}

function announce(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) {
      observer?.unobserve(target);
      arrivals.get(target)?.resolve();
    }
  }
}
