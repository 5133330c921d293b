import { shippedSizes, SIZE_LIMITS } from "../scripts/lib/shipped-sizes.js";
import { serverLog } from "./logs.js";
import { log, POSTS, scriptText, WORST_POSTS } from "./posts.js";

export const RUNS = Number(process.env.RUNS ?? 16);
const MODES = ["scroll", "wrap"];

const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
const ms = (time) => `${time.toFixed(1)} ms`;
const verdict = (holds) => (holds ? "met" : "MISSED");

/** Each tool's median time. The tools take turns, after a round to warm up. */
async function medians(tools, measure) {
  const times = tools.map(() => []);

  for (let run = 0; run <= RUNS; run++) {
    for (const [index, tool] of tools.entries()) {
      times[index].push(await measure(tool));
    }
  }

  return times.map((values) => quantile(values.slice(1), 0.5));
}

async function* rendering(page) {
  for (const { name, cooked, mode, target } of POSTS) {
    const compare = (tools, peers) =>
      medians(tools, (tool) =>
        page.call("render", { tool, mode, cooked, peers })
      );

    const [none, ours] = await compare(["none", "ours"]);
    const [plain, table] = await compare(["none", "table"], true);
    const [prismAlone, prism] = await compare(["prismAlone", "prism"], true);

    yield {
      Post: name,
      "No numbers": ms(none),
      "Code Lines": (ours / none).toFixed(2),
      "highlightjs-line-numbers.js": (table / plain).toFixed(2),
      Prism: (prism / prismAlone).toFixed(2),
      Target: `${target}: ${verdict(ours / none <= target)}`,
    };
  }
}

async function* firstSecond(page) {
  for (const { name, cooked, mode } of POSTS) {
    const [none, ours] = await medians(["none", "ours"], (tool) =>
      page.firstSecond({ tool, mode, cooked })
    );

    yield { Post: name, "No numbers": ms(none), "Code Lines": ms(ours) };
  }
}

async function* scrolling(page) {
  for (const [direction, axis, step] of [
    ["down and up", "scrollTop", 120],
    ["right and left", "scrollLeft", 4],
  ]) {
    const row = { Direction: direction };

    for (const [tool, heading] of [
      ["none", "No numbers"],
      ["ours", "Code Lines"],
    ]) {
      await page.call("render", {
        tool,
        cooked: log(serverLog(10_000)),
      });
      const times = await page.call("scroll", { axis, step, frames: 240 });
      row[heading] = [0.5, 0.95]
        .map((at) => ms(quantile(times, at)))
        .join(", ");
    }

    yield row;
  }
}

async function* typing(page) {
  for (const count of [20, 400]) {
    const draft = `\`\`\`js\n${scriptText(count)}\`\`\`\n\n`;
    const [none, ours] = await medians(["none", "ours"], (tool) =>
      page.call("keystroke", { tool, draft })
    );

    yield {
      Draft: `${count} lines of JavaScript`,
      "No numbers": ms(none),
      "Code Lines": ms(ours),
    };
  }
}

async function* growth(page) {
  for (const mode of MODES) {
    for (const count of [1000, 3000, 10_000]) {
      const options = { mode, cooked: log(serverLog(count), mode) };
      const [time] = await medians(["ours"], (tool) =>
        page.call("render", { tool, ...options })
      );
      const full = await page.memory();

      await page.call("render", {
        tool: "ours",
        mode,
        cooked: log(serverLog(2)),
      });
      const empty = await page.memory();

      yield {
        Lines: count,
        Mode: mode,
        "Time per line": `${((1000 * time) / count).toFixed(1)} µs`,
        "Nodes per line": ((full.nodes - empty.nodes) / count).toFixed(2),
        "Heap per line": `${Math.round((full.bytes - empty.bytes) / count)} B`,
      };
    }
  }
}

async function* worstCases(page) {
  for (const [name, cooked] of Object.entries(WORST_POSTS)) {
    // Once each: core alone takes seconds over some of these.
    const time = (tool) => page.call("render", { tool, cooked });

    yield {
      Post: name,
      "No numbers": ms(await time("none")),
      "Code Lines": ms(await time("ours")),
    };
  }
}

async function* size() {
  const { script, styles } = await shippedSizes();

  for (const [Part, Bytes, limit] of [
    ["JavaScript", script, SIZE_LIMITS.script],
    ["CSS", styles, SIZE_LIMITS.styles],
  ]) {
    yield { Part, Bytes, Target: `${limit}: ${verdict(Bytes < limit)}` };
  }
}

/** Each section's heading, and a generator of its table's rows. */
export const SECTIONS = {
  render: ["Cooked HTML to painted frame, over its own baseline", rendering],
  second: ["The main thread over the first second", firstSecond],
  scroll: ["A frame of scrolling 10,000 lines: median, 95th", scrolling],
  typing: ["A keystroke in the preview", typing],
  growth: ["Growth with the length of a log", growth],
  worst: ["Worst cases", worstCases],
  size: ["Size as Discourse 3.5 serves it, gzipped", size],
};
