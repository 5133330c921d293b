const ROUND_TRIP_MS = 50;
const underWay = new Set();

/** Takes as long as a quick request does, which is more than a frame. */
export function roundTrip() {
  const trip = new Promise((resolve) =>
    setTimeout(resolve, ROUND_TRIP_MS)
  ).then(() => underWay.delete(trip));

  underWay.add(trip);
  return trip;
}

export function roundTripsDone() {
  return Promise.all(underWay);
}
