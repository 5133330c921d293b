/** It is kept by its element, so it goes with a post that never comes near. */
const arrivals = new WeakMap();

let observer;

/** Resolves once an element has been drawn within a screen of the viewport. */
export function whenNearViewport(element) {
  let arrival = arrivals.get(element);

  if (!arrival) {
    let resolve;
    const promise = new Promise((done) => (resolve = done));

    arrival = { promise, resolve };
    arrivals.set(element, arrival);
    observer ??= new IntersectionObserver(announce, { rootMargin: "100%" });
    observer.observe(element);
  }
  return arrival.promise;
}

function announce(entries) {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) {
      observer?.unobserve(target);
      arrivals.get(target)?.resolve();
    }
  }
}
