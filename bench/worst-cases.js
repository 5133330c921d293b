// Holds what a costly thread takes with Code Lines against core's own time.
import { setTimeout } from "node:timers/promises";
import { COSTLY_THREADS, SIZES } from "./costly-threads.js";
import { WORST_POSTS } from "./posts.js";

/** How long one reading may take before its tab is given up, in ms. */
const PATIENCE = 60_000;

const ms = (time) =>
  Number.isFinite(time) ? `${Math.round(time)} ms` : "gave up";

/** The most that Code Lines may take where core alone takes `core`. */
const boundFor = (core) => 2 * core + 500;

function* cases() {
  for (const size of SIZES) {
    for (const { name, posts, press } of COSTLY_THREADS) {
      yield { label: `${size}: ${name}`, posts: () => posts(size), press };
    }
  }

  for (const [label, cooked] of Object.entries(WORST_POSTS)) {
    yield { label, posts: () => [cooked] };
  }
}

export function verdictOn(core, ours) {
  if (!Number.isFinite(core)) {
    return "unknown";
  }
  return ours <= boundFor(core) ? "kept" : "**missed**";
}

export async function* worstCases(open) {
  const wanted = new RegExp(process.env.MATCH ?? "");
  let page = await open();

  async function read(options) {
    const result = await Promise.race([
      page.read(options),
      setTimeout(PATIENCE, null, { ref: false }),
    ]);

    if (!result) {
      page = await open();
    }
    return result ?? { busy: Infinity, requests: "" };
  }

  for (const { label, posts, press } of cases()) {
    if (!wanted.test(label)) {
      continue;
    }

    // Once each: core alone takes seconds over some of these.
    const thread = { posts: posts(), press };
    const core = await read({ tool: "none", ...thread });
    const ours = await read({ tool: "ours", ...thread });
    const lacksButton = press && ours.pressed === false;

    yield {
      Thread: lacksButton ? `${label} (no button to press)` : label,
      "Core alone": ms(core.busy),
      "Code Lines": ms(ours.busy),
      Bound: ms(boundFor(core.busy)),
      Verdict: verdictOn(core.busy, ours.busy),
      Requests: ours.requests,
    };
  }
}
