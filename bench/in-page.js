// Runs in the page, as `window.bench`.
const { host, playground } = window;

const nextFrame = () => new Promise(requestAnimationFrame);

/** A message sent from an animation frame arrives once that frame is painted. */
function endOfFrame() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** Starts at the top of a frame, so that no time is spent waiting for one. */
async function timeToPaint(work) {
  await nextFrame();
  await nextFrame();

  const start = performance.now();
  await work();
  await endOfFrame();
  return performance.now() - start;
}

const blocksIn = (root) => root.querySelectorAll("pre > code");

/** Prism takes the place of highlight.js, which skips code with no class. */
async function withPrism(cooked, numbered) {
  const root = await TOOLS.none(
    cooked.replaceAll('class="lang-', 'data-language="')
  );

  for (const code of blocksIn(root)) {
    code.className = `language-${code.dataset.language}`;
    code.parentElement.classList.toggle("line-numbers", numbered);
    window.Prism.highlightElement(code);
  }
}

/** The least that numbers can cost: a bare span at each line, for a CSS counter. */
function addBareSpans(code) {
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  let beginsLine = true;

  code.classList.add("bare-block");

  while (walker.nextNode()) {
    const text = walker.currentNode;
    const lineEnd = text.data.indexOf("\n") + 1;

    if (beginsLine) {
      const span = document.createElement("span");

      span.className = "bare-line";
      text.before(span);
    }
    if (lineEnd && lineEnd < text.length) {
      text.splitText(lineEnd);
    }
    beginsLine = lineEnd > 0;
  }
}

const TOOLS = {
  none: (cooked) => host.show(cooked, false),
  ours: (cooked) => host.show(cooked, true),

  async floor(cooked) {
    blocksIn(await TOOLS.none(cooked)).forEach(addBareSpans);
  },

  async table(cooked) {
    const root = await TOOLS.none(cooked);
    blocksIn(root).forEach((code) => window.hljs.lineNumbersBlockSync(code));
  },

  prismAlone: (cooked) => withPrism(cooked, false),
  prism: (cooked) => withPrism(cooked, true),
};

const BASELINES = ["none", "prismAlone"];
const NUMBERED =
  ".lines-decorator, .lines-line, .bare-line, .hljs-ln, .line-numbers-rows";

const hasNumbers = () => document.querySelector(NUMBERED) !== null;

/** A baseline that had numbers would make any tool look free. */
async function timeTool(tool, work) {
  const time = await timeToPaint(work);

  if (BASELINES.includes(tool) && hasNumbers()) {
    throw new Error(
      "The baseline has numbers. Does the forum allow safe mode?"
    );
  }
  return time;
}

const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** Empties the page, and sets it up as the tool's next render will have it. */
async function prepare({ tool, mode }) {
  document.body.classList.toggle("wraps", mode === "wrap" && tool !== "ours");
  await host.show("", tool === "ours");
}

/** A taller post is seen at this many places, evenly apart. */
const MAX_STOPS = 10;

async function scrollThrough(postNumber) {
  // Discourse replaces a post's element as it comes near the screen.
  const box = () =>
    document.getElementById(`post_${postNumber}`).getBoundingClientRect();
  const stops = Math.min(Math.ceil(box().height / innerHeight), MAX_STOPS);

  for (let stop = 0; stop < stops; stop++) {
    const { top, height } = box();
    const share = stop && stop / (stops - 1);

    scrollBy(0, top + share * height - innerHeight / 2);

    // What is near the screen is told after one frame, and drawn in the next.
    await timeToPaint(nextFrame);
  }
}

window.bench = {
  hasNumbers,
  pause,
  requestCount: host.requestCount,

  async clearThread({ tool }) {
    await host.showThread([], tool === "ours");
    scrollTo(0, 0);
  },

  async readThread({ tool, posts }) {
    await timeTool(tool, () => host.showThread(posts, tool === "ours"));

    for (const index of posts.keys()) {
      await scrollThrough(index + 1);
    }
  },

  /** Brings the thread's last block into sight, and gives a point on it. */
  revealLastBlock() {
    const pre = [...document.querySelectorAll(".cooked pre")].at(-1);

    pre.scrollIntoView({ block: "center" });
    const { x, y, width, height } = pre.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  },

  /** Says whether there was such a button. */
  press(selector) {
    const button = document.querySelector(selector);

    button?.click();
    return button !== null;
  },

  async render({ tool, mode, cooked }) {
    await prepare({ tool, mode });
    return timeTool(tool, () => TOOLS[tool](cooked));
  },

  /** Waits `atLeast` from the start, and `afterwards` from the painted frame. */
  async drawAndWait({ tool, cooked, atLeast = 0, afterwards = 0 }) {
    const fromStart = pause(atLeast);
    const time = await timeTool(tool, () => TOOLS[tool](cooked));

    await Promise.all([fromStart, pause(afterwards)]);
    return time;
  },

  /** The main thread's time for each frame of a scroll along one axis. */
  async scroll({ axis, step, frames }) {
    const [code] = blocksIn(document.querySelector(".cooked"));
    const times = [];

    for (let frame = 0; frame < frames; frame++) {
      await nextFrame();
      const start = performance.now();
      code[axis] += frame < frames / 2 ? step : -step;
      await endOfFrame();
      times.push(performance.now() - start);
    }

    return times;
  },

  async keystroke({ tool, mode, draft }) {
    await prepare({ tool, mode });
    const textarea = document.querySelector(".d-editor-input");

    const type = async (text) => {
      textarea.value = text;
      textarea.dispatchEvent(new InputEvent("input", { bubbles: true }));
      await playground.settled();

      if (tool === "floor") {
        blocksIn(textarea.parentElement).forEach(addBareSpans);
      }
    };

    await type(draft);

    // Out of sight, the preview's lines would be skipped and cost nothing.
    textarea.scrollIntoView({ block: "center" });

    const time = await timeTool(tool, () => type(`${draft}x`));
    await type("");
    return time;
  },
};
