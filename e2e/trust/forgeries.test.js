import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { picker } from "../../test/helpers/random.js";
import { block, setForumCss } from "../support/blocks.js";
import { openPage } from "../support/harness.js";
import { forgeries, styleSelectors } from "./names.js";
import { showBetween, UNHARMED, visitVictim } from "./victim.js";

const SEED = Number(process.env.SEED ?? 20_261_224);

/** Each makes six blocks, and only a post's first 500 are numbered. */
const PER_POST = 60;

const FORGERIES = forgeries();
const SELECTORS = styleSelectors();

const OTHER = "echo OTHER; ";
const BLOCK = block(`${OTHER}\n${OTHER}`);

/** The names in every place where Discourse's sanitizer lets them through. */
function forge(names) {
  const classes = names
    .filter((name) => name.startsWith("."))
    .map((name) => ` ${name.slice(1)}`)
    .join("");
  const attributes = names
    .filter((name) => name.startsWith("["))
    .map((name) => name.slice(1, -1).split("="));
  const kept = (allowed, fixedValue) =>
    attributes
      .filter(([name]) => allowed.test(name))
      .map(([name, value]) => ` ${name}="${fixedValue ?? value}"`)
      .join("");

  const data = kept(/^data-/);
  const code = (html) => `<code class="lang-x${classes}">${html}</code>`;
  const aside = (html) =>
    `<aside class="quote group-x${classes}"${data}>${html}</aside>`;
  const span = `<span${data}>${OTHER}</span>`;
  const image = `<img class="emoji"${kept(/^role$/)}>`;
  const elements = names
    .filter((name) => /^\w/.test(name))
    .map((name) => `<${name}>${OTHER}</${name}>`)
    .join("");

  return [
    code(code(OTHER) + BLOCK),
    aside(aside(code(OTHER)) + BLOCK),
    `<div${data}>${span}${image}${BLOCK}</div>`,
    `<pre>${code(`${OTHER}\n${OTHER}`)}</pre>`,
    `<pre${kept(/^data-code-/)}><code>${OTHER}\n${image}</code></pre>`,
    block(`${OTHER}\n${classes && code(OTHER)}${span}${elements}`),
    // A heading keeps any attribute that has such a value.
    `<h6${kept(/./, "heading--x")}>${OTHER}</h6>`,
    elements,
  ].join("");
}

function postOf(batch) {
  return batch
    .map(
      (names) => `<div data-forged="${names.join(" ")}">${forge(names)}</div>`
    )
    .join("");
}

function shuffled(list, pick) {
  const left = [...list];
  return list.map(() => left.splice(pick([...left.keys()]), 1)[0]);
}

/** The forgeries whose elements our stylesheet would match, in some state. */
function styledForgeries(selectors) {
  const states = /::[\w-]+(\([^)]*\))?|:(hover|focus[\w-]*)(?![^(]*\))/g;

  // A plain block is rightly ours, and so is what stands in for a quote's code.
  const ours = "pre[data-lines], pre[data-lines] *, div.lines-note";

  return selectors
    .map((selector) => selector.replace(states, ":is(*)"))
    .flatMap((selector) => [...document.querySelectorAll(selector)])
    .filter((element) => !element.matches(ours))
    .map((element) => element.closest("[data-forged]")?.dataset.forged)
    .filter(Boolean);
}

async function openForum(t) {
  const page = await openPage(t);
  const errors = [];

  page.on("pageerror", (error) => errors.push(error.message));

  // What core's own classes do to a forged element is not ours to mend.
  await setForumCss(page, "div[data-forged] { contain: paint }");

  return {
    page,

    async visit(batch) {
      errors.length = 0;
      await showBetween(page, postOf(batch), postOf(batch.toReversed()));
      return { ...(await visitVictim(page)), errors: [...errors] };
    },
  };
}

/** Halves a batch that does harm until the forgeries to blame are known. */
async function harmful(forum, batch) {
  const seen = await forum.visit(batch);

  if (isDeepStrictEqual(seen, { ...UNHARMED, errors: [] })) {
    return [];
  }

  if (batch.length === 1) {
    const harms = Object.entries(seen).filter(
      ([key, value]) => !isDeepStrictEqual(value, UNHARMED[key] ?? [])
    );
    return [`${batch[0].join(" ")}: ${JSON.stringify(harms)}`];
  }

  const half = Math.ceil(batch.length / 2);
  const blamed = [
    ...(await harmful(forum, batch.slice(0, half))),
    ...(await harmful(forum, batch.slice(half))),
  ];

  return blamed.length > 0 ? blamed : [`together: ${batch.join(" | ")}`];
}

function batches() {
  const all = shuffled(FORGERIES, picker(SEED));

  return Array.from({ length: Math.ceil(all.length / PER_POST) }, (_, at) =>
    all.slice(at * PER_POST, (at + 1) * PER_POST)
  );
}

test("names are gathered from selectors, class lists, datasets and styles", () => {
  const labels = FORGERIES.map((names) => names.join(" "));

  for (const name of [
    ".docked-composer",
    ".lines-anchor",
    ".lines-indent-7",
    "[data-highlighted=1]",
    "[role=link]",
    ".footer-nav .footer-nav-visible",
    "details",
  ]) {
    assert.ok(labels.includes(name), name);
  }
});

test(`no forged name harms another post (seed ${SEED})`, async (t) => {
  const forum = await openForum(t);
  const blamed = [];

  assert.deepEqual(await forum.visit([["b"]]), { ...UNHARMED, errors: [] });

  for (const batch of batches()) {
    blamed.push(...(await harmful(forum, batch)));
  }
  assert.deepEqual(blamed, []);
});

test("no forged name is styled by the theme", async (t) => {
  const { page } = await openForum(t);
  const styled = new Set();

  for (const batch of batches()) {
    await showBetween(page, postOf(batch), "");

    for (const label of await page.evaluate(styledForgeries, SELECTORS)) {
      styled.add(label);
    }
  }
  assert.deepEqual([...styled].sort(), []);
});
