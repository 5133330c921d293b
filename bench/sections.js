import { shippedSizes, SIZE_LIMITS } from "../scripts/lib/shipped-sizes.js";
import { serverLog } from "./logs.js";
import { DEVICES } from "./page.js";
import { log, POSTS, scriptText } from "./posts.js";
import { readPosts } from "./real-posts.js";
import { typicalPosts } from "./typical-posts.js";
import { worstCases } from "./worst-cases.js";

export const RUNS = Number(process.env.RUNS ?? 16);
const MODES = ["scroll", "wrap"];

/** How long after the painted frame the main thread's work still counts, in ms. */
const AFTERWARDS = 250;

const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
const ms = (time) => `${time.toFixed(1)} ms`;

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

/** Draws each post once with each tool. The tools take turns at going first. */
async function drawEach(page, posts) {
  const tools = ["none", "floor", "ours"];
  const results = [];

  // Untimed, so that no tool pays for a language's or a font's first use.
  for (const cooked of posts) {
    for (const tool of tools) {
      await page.call("render", { tool, cooked });
    }
  }

  for (const cooked of posts) {
    const result = {};

    for (const tool of tools) {
      result[tool] = await page.draw({ tool, cooked, afterwards: AFTERWARDS });
    }
    results.push(result);
    tools.push(tools.shift());
  }

  return results;
}

async function* forumPosts(open) {
  const { POSTS_DIR } = process.env;
  const posts = POSTS_DIR ? readPosts(POSTS_DIR) : typicalPosts();

  for (const [name, device] of Object.entries(DEVICES)) {
    const results = await drawEach(await open(device), posts);

    for (const [measure, heading] of [
      ["painted", "to the painted frame"],
      ["busy", "main thread, with the frames after"],
    ]) {
      const times = results.map(({ none }) => none[measure]);
      const ratioAt = (share, tool) =>
        quantile(
          results.map((each) => each[tool][measure] / each.none[measure]),
          share
        ).toFixed(2);

      yield {
        Posts: `${posts.length} ${POSTS_DIR ? "real" : "generated"}`,
        Device: name,
        Measure: heading,
        "No numbers": ms(quantile(times, 0.5)),
        Floor: ratioAt(0.5, "floor"),
        "Code Lines": ratioAt(0.5, "ours"),
        "Its quartiles": `${ratioAt(0.25, "ours")}–${ratioAt(0.75, "ours")}`,
      };
    }
  }
}

async function* rendering(open) {
  const page = await open();

  for (const { name, cooked, mode } of POSTS) {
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
    };
  }
}

async function* firstSecond(open) {
  const page = await open();

  for (const { name, cooked, mode } of POSTS) {
    const [none, ours] = await medians(["none", "ours"], async (tool) => {
      const { busy } = await page.draw({ tool, mode, cooked, atLeast: 1000 });
      return busy;
    });

    yield { Post: name, "No numbers": ms(none), "Code Lines": ms(ours) };
  }
}

async function* scrolling(open) {
  const page = await open();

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

async function* typing(open) {
  const page = await open();

  for (const count of [20, 400]) {
    const draft = `\`\`\`js\n${scriptText(count)}\`\`\`\n\n`;
    const [none, floor, ours] = await medians(
      ["none", "floor", "ours"],
      (tool) => page.call("keystroke", { tool, draft })
    );

    yield {
      Draft: `${count} lines of JavaScript`,
      "No numbers": ms(none),
      Floor: (floor / none).toFixed(2),
      "Code Lines": (ours / none).toFixed(2),
    };
  }
}

async function* growth(open) {
  const page = await open();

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

async function* size() {
  const { script, styles } = await shippedSizes();

  for (const [Part, Bytes, Limit] of [
    ["JavaScript", script, SIZE_LIMITS.script],
    ["CSS", styles, SIZE_LIMITS.styles],
  ]) {
    yield { Part, Bytes, Limit };
  }
}

/** Each section's heading, and a generator of its rows that can `open` a page. */
export const SECTIONS = {
  posts: ["A forum's posts: the median of their ratios", forumPosts],
  render: ["Cooked HTML to painted frame, over its own baseline", rendering],
  second: ["The main thread over the first second", firstSecond],
  scroll: ["A frame of scrolling 10,000 lines: median, 95th", scrolling],
  typing: ["A keystroke in the preview", typing],
  growth: ["Growth with the length of a log", growth],
  worst: ["Worst cases: the main thread's whole time, in one run", worstCases],
  size: ["Size as Discourse 3.5 serves it, gzipped", size],
};
