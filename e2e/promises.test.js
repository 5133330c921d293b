// What forums, posts and scripts may rely on from one release to the next. The
// values are written out as they were released: add to them, and change none.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "yaml";
import { withoutFingerprint } from "./readers/reader.js";
import { CODE, lines, LONG_LINE, setForumCss, show } from "./support/blocks.js";
import {
  assertNear,
  assertNumbersBesideLines,
  distance,
  pictureOf,
  shadedRuns,
  span,
} from "./support/drawing.js";
import { openPage, visit } from "./support/harness.js";

const SETTINGS = {
  show_line_numbers: { type: "bool", default: true },
  long_lines: { type: "enum", default: "scroll", choices: ["scroll", "wrap"] },
  scroll_shadows: { type: "bool", default: true },
  min_lines: { type: "integer", default: 2, min: 1 },
  number_partial_quotes: { type: "bool", default: false },
  show_in_preview: { type: "bool", default: true },
  show_language: { type: "bool", default: false },
  line_links: { type: "bool", default: true },
  link_line_mentions: { type: "bool", default: true },
  wrap_button: { type: "bool", default: true },
  excluded_languages: {
    type: "list",
    default: "mermaid|svgbob|plotly|apidoc|model3D",
  },
  max_lines: { type: "integer", default: 20000, min: 1, max: 150000 },
  show_changes: { type: "bool", default: true },
  expand_button: { type: "bool", default: true },
};

/** Each key, then its placeholders. Admins override texts by these. */
const TEXTS = [
  "theme_metadata.description",
  ...Object.keys(SETTINGS).map((name) => `theme_metadata.settings.${name}`),
  "limit.lines limit",
  "limit.blocks limit",
  "limit.markup",
  "wrap_button",
  "pick.start",
  "pick.menu",
  "pick.keys",
  "pick.line from",
  "pick.lines from to",
  "pick.copy_link",
  "pick.copy_lines",
  "pick.quote",
  "pick.clear",
  "pick.link_copied",
  "pick.lines_copied",
  "pick.copy_failed",
  "pick.quote_failed",
  "preferences.title",
  "preferences.instructions",
  "preferences.default",
  "preferences.numbers.label",
  "preferences.numbers.show",
  "preferences.numbers.hide",
  "preferences.overflow.label",
  "preferences.overflow.scroll",
  "preferences.overflow.wrap",
  "composer.convert",
  "composer.convertible",
  "composer.unreadable",
  "composer.ignored option",
  "composer.out_of_range option",
  "composer.bad_value.start option",
  "composer.bad_value.lines option",
  "composer.bad_value.overflow option",
  "composer.bad_value.title option",
  "composer.bad_value.ranges option",
  "composer.rich_convertible",
  "composer.rich_limit limit",
  "pick.changed",
  "pick.extend",
  "references.gone",
  "references.code_by lines username",
  "references.more.one count",
  "references.more.other count",
  "references.mentions.line from",
  "references.mentions.lines from to",
  "composer.menu.mark",
  "composer.menu.ins",
  "composer.menu.del",
  "composer.menu.clear",
  "composer.form.open",
  "composer.form.title",
  "composer.form.start",
  "composer.form.apply",
  "composer.form.pick",
  "composer.form.bad_title",
  "composer.form.bad_start",
  "composer.no_block",
  "composer.not_editable",
  "composer.rich_unreadable",
  "expand.open.one count",
  "expand.open.other count",
  "expand.close",
  "conflict",
  "references.other_number number",
  "references.edited",
  "changes.compare.post post username",
  "changes.compare.block block",
  "changes.original.post post username",
  "changes.original.block block",
  "changes.removed text",
  "composer.menu.title",
];

const NPM_SCRIPTS = [
  "start",
  "test",
  "package",
  "release",
  "bench",
  "lint",
  "lint:js",
  "lint:css",
  "lint:prettier",
  "lint:types",
  "lint:fix",
  "lint:ruby",
  "test:unit",
];

const SERVICES = {
  "code-lines-blocks": { methods: ["decorate", "whenRemoved"] },
  "code-lines-buttons": { methods: ["forget", "register", "update"] },
  "code-lines-composer": {
    methods: [
      "blockAtCaret",
      "blockOf",
      "change",
      "convert",
      "fencesIn",
      "loadLanguages",
      "translate",
    ],
    getters: ["defaultLanguage", "preferences", "settings"],
  },
  "code-lines-links": { methods: ["clicked", "follow", "postRendered"] },
  "code-lines-marking": { methods: ["actionsFor", "openForm"] },
  "code-lines-pick": {
    methods: [
      "begin",
      "choose",
      "clear",
      "forget",
      "goTo",
      "offer",
      "preview",
      "report",
      "restore",
      "show",
      "surfaceOf",
      "syncAddress",
    ],
    getters: ["current", "isInSight", "outcome", "path", "post"],
  },
  "code-lines-preferences": { methods: ["change"], getters: ["current"] },
  "code-lines-previews": {
    methods: ["attachTooltip", "attachTooltips", "excerptOf", "labelOf"],
  },
  "code-lines-quote": { methods: ["quote"] },
  "code-lines-sources": {
    methods: ["blocksOf", "completePost", "leaveOut", "nextTakeover"],
  },
};

/** What `window.playground` has, by its type. */
const PLAYGROUND = {
  function: [
    "acceptAnswer",
    "clear",
    "cook",
    "hljs",
    "lookup",
    "redraw",
    "render",
    "renderChat",
    "renderPosts",
    "routeTo",
    "scrolledTo",
    "setHighlighterState",
    "settled",
    "stream",
  ],
  object: [
    "api",
    "cookedDecorators",
    "richEditorExtensions",
    "server",
    "topics",
  ],
};

const STORAGE_KEY = "code-lines-preferences";
const TOPIC = "/t/retries/1";

const read = (file) =>
  readFileSync(new URL(`../${file}`, import.meta.url), "utf8");

const fence = (options, code = lines(5)) =>
  `\`\`\`text ${options}\n${code}\n\`\`\`\n`;

const cook = (page, markdown) =>
  page.evaluate((text) => window.playground.cook(text), markdown);

async function showMarkdown(page, markdown, settings) {
  await show(page, await cook(page, markdown), { settings });
}

/** The documented classes of the first block, less their prefix. */
async function classesOf(page) {
  const [pre, code] = await page
    .locator(CODE)
    .first()
    .evaluate((element) =>
      [element.parentElement, element].map(({ className }) =>
        className
          .match(
            /(?<=(^| )lines-)(decorator|count-\d+|number|scroll|wrap|shadow|in-quote)(?= |$)/g
          )
          ?.sort()
      )
    );

  assert.deepEqual(pre, code, "pre and code have the same classes");
  return code ?? [];
}

/** Whether the first block has numbers, and its mode: "number scroll", say. */
async function lookOf(page) {
  return (await classesOf(page))
    .filter((name) => ["number", "scroll", "wrap"].includes(name))
    .join(" ");
}

function textsOf(page, className) {
  return page.locator(`${CODE} .lines-line.${className}`).allTextContents();
}

test("settings keep their names, types, defaults and values", () => {
  const declared = parse(read("settings.yml"));

  for (const [name, released] of Object.entries(SETTINGS)) {
    const { choices = [], min = -Infinity, max = Infinity } = declared[name];

    assert.equal(declared[name].type, released.type, name);
    assert.equal(declared[name].default, released.default, name);
    assert.ok(min <= (released.min ?? -Infinity), `${name}: min`);
    assert.ok(max >= (released.max ?? Infinity), `${name}: max`);
    released.choices?.forEach((choice) =>
      assert.ok(choices.includes(choice), `${name}: ${choice}`)
    );
  }
});

test("texts keep their keys and placeholders", () => {
  const { en } = parse(read("locales/en.yml"));

  for (const [key, ...placeholders] of TEXTS.map((row) => row.split(" "))) {
    const text = key.split(".").reduce((texts, name) => texts?.[name], en);

    assert.equal(typeof text, "string", key);
    assert.deepEqual(
      new Set(text.match(/(?<=%\{)\w+/g)),
      new Set(placeholders),
      key
    );
  }
});

test("npm scripts keep their names", () => {
  const { scripts } = JSON.parse(read("package.json"));

  assert.deepEqual(
    NPM_SCRIPTS.filter((name) => !scripts[name]),
    []
  );
});

test("fence options keep their meaning", async (t) => {
  const page = await openPage(t);
  const unnumbered = { show_line_numbers: false };

  for (const [options, first, settings] of [
    ["start=0", 0],
    ["start=10", 10],
    ["start=999999999", 999999999],
    ['START="10"', 10],
    ["startFrom=10", 10],
    ["startLineNumber=10", 10],
    ["showLineNumbers=10", 10, unnumbered],
    ['linenums="10"', 10, unnumbered],
    ["start=ten, other=1, lines=on", 1, unnumbered],
  ]) {
    await t.test(`${options} counts from ${first}`, async () => {
      const code = lines(5, String, first);

      await showMarkdown(page, fence(options, code), settings);
      await assertNumbersBesideLines(page);
    });
  }

  for (const [options, look, settings] of [
    ["lines=on", "number scroll", unnumbered],
    ["lines=off", "scroll"],
    ["showLineNumbers=true", "number scroll", unnumbered],
    ["showLineNumbers=false", "scroll"],
    ["overflow=wrap", "number wrap"],
    ["overflow=Scroll", "number scroll", { long_lines: "wrap" }],
  ]) {
    await t.test(`${options} gives ${look}`, async () => {
      await showMarkdown(page, fence(options), settings);
      assert.equal(await lookOf(page), look);
    });
  }

  await t.test("mark, ins and del take the numbers shown", async () => {
    const options = "start=10, mark=10;12-13, ins=14, del=15-16";
    await showMarkdown(page, fence(options, lines(8, String, 10)));

    assert.deepEqual(await textsOf(page, "lines-mark"), [
      "10\n",
      "12\n",
      "13\n",
    ]);
    assert.deepEqual(await textsOf(page, "lines-ins"), ["14\n"]);
    assert.deepEqual(await textsOf(page, "lines-del"), ["15\n", "16\n"]);
  });

  await t.test("title is a caption, escaped as in a URL", async () => {
    await showMarkdown(page, fence("title=my%20caf%C3%A9%2C%3D.js"));

    assert.match(
      await page
        .locator(".topic-body pre")
        .evaluate((pre) => getComputedStyle(pre, "::before").content),
      /^"my café,=\.js"/
    );
  });
});

test("links to lines keep leading to them", async (t) => {
  const page = await openPage(t);
  const cooked = await cook(
    page,
    [
      `[quote="sample_bo, post:1, topic:2"]\n${fence("")}[/quote]`,
      "```mermaid\na\nb\n```",
      fence(
        "",
        lines(5, (n) => `first ${n}`)
      ),
      fence(
        "start=10",
        lines(5, (n) => `second ${n}`, 10)
      ),
    ].join("\n\n")
  );

  for (const [fragment, picked] of [
    ["p-101-code-1-L2", ["first 2\n"]],
    ["p-101-code-2-L11-L12", ["second 11\n", "second 12\n"]],
    ["p-101-code-1-L4-L3", ["first 3\n", "first 4\n"]],
  ]) {
    await t.test(fragment, async () => {
      await visit(page, "/");
      await show(page, cooked);
      await page.evaluate(
        (path) => window.playground.routeTo(path),
        `${TOPIC}#${fragment}`
      );
      await page.locator(".lines-picked").first().waitFor();

      assert.deepEqual(await textsOf(page, "lines-picked"), picked);
    });
  }
});

test("blocks and lines keep their classes", async (t) => {
  const page = await openPage(t);
  const wide = fence("", `a\n${LONG_LINE}`);
  const quote = `[quote="sample_bo, post:1, topic:2, full:true"]\n${wide}[/quote]`;

  for (const [markdown, settings, classes] of [
    [wide, {}, "count-2 decorator number scroll shadow"],
    [wide, { scroll_shadows: false }, "count-2 decorator number scroll"],
    [wide, { long_lines: "wrap" }, "count-2 decorator number wrap"],
    [wide, { min_lines: 3 }, "count-2 decorator scroll shadow"],
    [quote, {}, "count-2 decorator in-quote number scroll shadow"],
  ]) {
    await showMarkdown(page, markdown, settings);

    assert.equal((await classesOf(page)).join(" "), classes);
    assert.deepEqual(await textsOf(page, "lines-line"), [
      "a\n",
      `${LONG_LINE}\n`,
    ]);
  }
});

/** Shows a block, and again with its second line gone and its fifth changed. */
async function showRevision(page) {
  const before = lines(9, (n) => `step(${n});`);
  const after = before.replace("step(2);\n", "").replace("(5)", "(50)");
  const fences = [before, after].map((code) => `\`\`\`js\n${code}\n\`\`\`\n`);

  await page.evaluate(async (posts) => {
    const { cook: toHtml, renderPosts } = window.playground;
    await renderPosts(posts.map(toHtml));
  }, fences);
  await page.locator(".lines-changed").waitFor();
}

test("changed lines keep their classes", async (t) => {
  const page = await openPage(t);
  await showRevision(page);

  assert.deepEqual(await textsOf(page, "lines-changed"), ["step(50);\n"]);
  assert.deepEqual(await textsOf(page, "lines-after-removal"), ["step(3);\n"]);
  assert.equal(await page.locator("button.lines-compare-cmd").count(), 1);
});

for (const scope of [":root", ".cooked", "pre.lines-decorator"]) {
  test(`custom properties keep their effect, set on ${scope}`, async (t) => {
    const page = await openPage(t);
    const isRed = (colour) => distance(colour, [255, 0, 0]) < 90;

    async function pictureWith(declarations) {
      await setForumCss(page, `${scope} { ${declarations} }`);
      await showMarkdown(page, fence("", `a\n${LONG_LINE}\nc`));
      return pictureOf(page);
    }

    const gutterHasRed = ({ at, gutter, height }) =>
      span(0, gutter).some((x) => span(0, height).some((y) => isRed(at(x, y))));

    const plain = await pictureWith("");
    assert.ok(!gutterHasRed(plain));

    await t.test("--lines-bgcolor", async () => {
      const { at, height } = await pictureWith("--lines-bgcolor: #fe0");
      assert.deepEqual(at(3, height / 2), [255, 238, 0]);
    });

    await t.test("--lines-number-color", async () => {
      assert.ok(gutterHasRed(await pictureWith("--lines-number-color: red")));
    });

    await t.test("--lines-number-width", async () => {
      const narrow = await pictureWith("--lines-number-width: 20px");
      const wide = await pictureWith("--lines-number-width: 50px");
      assertNear(wide.gutter - narrow.gutter, 30, "the gutter's growth");
    });

    await t.test("--lines-number-padding-to-right-border", async () => {
      const { gutter } = await pictureWith(
        "--lines-number-padding-to-right-border: 38px"
      );
      assertNear(gutter - plain.gutter, 30, "the gutter's growth");
    });

    await t.test("--lines-shadow-color and --lines-shadow-width", async () => {
      const usual = await pictureWith("--lines-shadow-color: red");
      const wide = await pictureWith(
        "--lines-shadow-color: red; --lines-shadow-width: 90px"
      );
      const [usualWidth, wideWidth] = [usual, wide]
        .map((picture) => shadedRuns(picture).at(-1))
        .map(({ from, to }) => to - from);

      assert.ok(isRed(wide.at(wide.width - 2, wide.height / 2)), "its colour");
      assertNear(usualWidth, 20, "the usual width", 5);
      assertNear(wideWidth, 90, "the given width", 15);
    });

    await t.test("--lines-change-color", async () => {
      const hasRedWith = async (declarations) => {
        await setForumCss(page, `${scope} { ${declarations} }`);
        await showRevision(page);
        return gutterHasRed(await pictureOf(page, `#post_2 ${CODE}`));
      };

      assert.ok(!(await hasRedWith("")));
      assert.ok(await hasRedWith("--lines-change-color: red"));
    });
  });
}

test("a reader's stored preferences keep applying", async (t) => {
  const page = await openPage(t);

  for (const [stored, options, look] of [
    ['{"numbers":"hide"}', "lines=on", "scroll"],
    ['{"overflow":"wrap"}', "overflow=scroll", "number wrap"],
    [
      '{"numbers":"show","overflow":"scroll"}',
      "lines=off, overflow=wrap",
      "number scroll",
    ],
    ["{}", "", "number scroll"],
  ]) {
    await page.evaluate(
      (entry) => localStorage.setItem(...entry),
      [STORAGE_KEY, stored]
    );
    await visit(page, "/");
    await showMarkdown(page, fence(options));

    assert.equal(await lookOf(page), look, stored);
  }
});

test("services keep their names, methods and getters", async (t) => {
  const page = await openPage(t);

  for (const [name, members] of Object.entries(SERVICES)) {
    const missing = await page.evaluate(
      ([serviceName, { methods, getters = [] }]) => {
        const service = window.playground.lookup(serviceName) ?? {};

        return [
          ...methods.filter((key) => typeof service[key] !== "function"),
          ...getters.filter((key) => !(key in service)),
        ];
      },
      [name, members]
    );

    assert.deepEqual(missing, [], name);
  }

  await t.test("decorate gives the blocks that it numbered", async () => {
    const counts = await page.evaluate((markdown) => {
      const { cook: toHtml, lookup } = window.playground;
      const root = document.createElement("div");

      root.innerHTML = toHtml(markdown);
      return lookup("code-lines-blocks")
        .decorate(root)
        .map((code) => code.querySelectorAll(".lines-line").length);
    }, fence(""));

    assert.deepEqual(counts, [5]);
  });

  await t.test("a pick is made, read and dropped", async () => {
    // A link may end in a fingerprint of its lines, and works without one.
    const bare = (path) => path && withoutFingerprint(path);

    /** Calls a method with `ends` as a pick of the block, or else the block. */
    async function call(method, ends) {
      const [address, ...state] = await page.locator(CODE).evaluate(
        async (code, [key, given]) => {
          const pick = window.playground.lookup("code-lines-pick");
          const picks = given ? [{ code, ...given }] : [];

          pick[key](...(key === "begin" ? [code] : picks));
          await window.playground.settled();

          const { current, path, post } = pick;
          return [path, current?.anchor, current?.head, post?.id];
        },
        [method, ends]
      );

      const picked = await textsOf(page, "lines-picked");
      return [picked.join(""), ...state, bare(address)];
    }

    const link = (numbers) => `${TOPIC}#p-101-code-1-${numbers}`;
    const nothing = [undefined, undefined, undefined, undefined];
    const addressIs = (path) =>
      page.waitForURL(({ pathname, hash }) => bare(pathname + hash) === path);

    await showMarkdown(page, fence(""));

    assert.deepEqual(await call("preview", { anchor: 0, head: 0 }), [
      "1\n",
      ...nothing,
    ]);
    assert.deepEqual(await call("show", { anchor: 2, head: 1 }), [
      "2\n3\n",
      2,
      1,
      101,
      link("L2-L3"),
    ]);

    await call("syncAddress");
    await addressIs(link("L2-L3"));
    assert.deepEqual(await call("forget"), ["", ...nothing]);

    await call("choose", { anchor: 3, head: 3 });
    await addressIs(link("L4"));
    assert.deepEqual(await call("clear"), ["", ...nothing]);
    await addressIs(TOPIC);

    assert.deepEqual(await call("begin"), ["1\n", 0, 0, 101, link("L1")]);
  });

  await t.test("quote puts Markdown into the reply", async () => {
    const reply = await page.evaluate(async () => {
      const { lookup, settled } = window.playground;

      await lookup("code-lines-quote").quote(
        lookup("router").topic.posts[0],
        "Words"
      );
      await settled();
      return lookup("composer").model.reply;
    });

    assert.match(
      reply,
      /\[quote="sample_ada, post:1, topic:1"]\nWords\n\[\/quote]/
    );
  });

  await t.test("whenRemoved tells of a block that has left", async () => {
    await showMarkdown(page, fence(""));
    await page.locator(CODE).evaluate(async (code) => {
      const { clear, lookup } = window.playground;

      lookup("code-lines-blocks").whenRemoved(code, () => (window.left = true));
      await clear();
    });

    await page.waitForFunction(() => window.left);
  });

  await t.test("a post's lines are read, named and excerpted", async () => {
    await showMarkdown(page, fence("start=10", lines(5, String, 10)));

    const seen = await page.locator(CODE).evaluate(async (element) => {
      const { lookup, topics } = window.playground;
      const previews = lookup("code-lines-previews");
      const [block] = await lookup("code-lines-sources").blocksOf(
        { topicId: 1, postNumber: 1 },
        { element, post: topics[0].posts[0] }
      );
      const range = { block, from: 11, to: 12 };

      return {
        block: [block.position, block.firstNumber, block.lines.join()],
        label: previews.labelOf(range),
        excerpt: (await previews.excerptOf(range)).textContent,
      };
    });

    assert.deepEqual(seen, {
      block: [1, 10, "10,11,12,13,14"],
      label: "Lines 11–12",
      excerpt: "11\n12\n",
    });
  });

  await t.test("follow leads to lines", async () => {
    await showMarkdown(page, fence(""));
    await page.evaluate(
      (path) => window.playground.lookup("code-lines-links").follow(path),
      `${TOPIC}#p-101-code-1-L3`
    );
    await page.locator(".lines-picked").waitFor();

    assert.deepEqual(await textsOf(page, "lines-picked"), ["3\n"]);
  });

  await t.test("a draft's block is found, marked and changed", async () => {
    const draft = page.locator(".d-editor-input");

    await draft.fill(fence("start=10"));

    const seen = await page
      .locator(".d-editor-preview pre[data-code-start] > code")
      .evaluate(async (code, markdown) => {
        const { lookup } = window.playground;
        const composer = lookup("code-lines-composer");
        const results = {
          fences: (await composer.fencesIn(markdown)).map(({ info }) => info),
          text: composer.translate("pick.line", { from: 3 }),
          setting: composer.settings.min_lines,
          actions: lookup("code-lines-marking")
            .actionsFor({ code, anchor: 0, head: 0 })
            .map(({ name }) => name),
        };

        composer.change(await composer.blockOf(code), { start: 20 });
        return results;
      }, fence("start=10"));

    assert.deepEqual(seen, {
      fences: ["text start=10"],
      text: "Line 3",
      setting: 2,
      actions: ["mark", "ins", "del", "title"],
    });
    assert.equal(await draft.inputValue(), fence("start=20"));
  });

  await t.test("a registered button is drawn, and pressed", async () => {
    await showMarkdown(page, fence(""));
    await page.locator(CODE).evaluate((code) => {
      const buttons = window.playground.lookup("code-lines-buttons");
      let presses = 0;

      buttons.register({
        className: "own-cmd",
        icon: '<svg width="16" height="16"></svg>',
        kind: "corner",
        stateOf: (block) =>
          block === code ? { label: `Pressed ${presses}` } : undefined,
        press: () => presses++,
      });
      buttons.update(code);
    });

    await page.locator(CODE).hover();
    await page.getByRole("button", { name: "Pressed 0" }).click();
    await page.getByRole("button", { name: "Pressed 1" }).waitFor();
  });

  await t.test("change applies a choice, and stores it", async () => {
    await showMarkdown(page, fence(""));

    const [current, stored] = await page.evaluate((key) => {
      const preferences = window.playground.lookup("code-lines-preferences");

      preferences.change({ numbers: "hide" });
      preferences.change({ overflow: "wrap" });
      return [preferences.current, JSON.parse(localStorage.getItem(key))];
    }, STORAGE_KEY);

    assert.deepEqual(current, { numbers: "hide", overflow: "wrap" });
    assert.deepEqual(stored, current);
    assert.equal(await lookOf(page), "wrap");
  });
});

test("window.playground keeps what it offers", async (t) => {
  const page = await openPage(t);

  for (const [type, names] of Object.entries(PLAYGROUND)) {
    for (const name of names) {
      assert.equal(
        await page.evaluate((key) => typeof window.playground[key], name),
        type,
        name
      );
    }
  }

  const seen = await page.evaluate(async (markdown) => {
    const { playground } = window;
    const cooked = playground.cook(markdown);
    const count = (root, selector) => root.querySelectorAll(selector).length;
    const linesIn = (root) => count(root, ".lines-line");
    const excluded = { settings: { excluded_languages: "js" } };

    const results = {
      render: linesIn(await playground.render(cooked)),
      disabled: linesIn(await playground.render(cooked, { enabled: false })),
      settings: linesIn(await playground.render(cooked, excluded)),
      renderPosts: (await playground.renderPosts([cooked, ""])).map(linesIn),
    };

    const before = document.querySelector(".topic-body pre");
    await playground.redraw();
    results.redraw = [before.isConnected, linesIn(document)];

    await playground.clear();
    results.clear = linesIn(document);
    results.renderChat = linesIn(await playground.renderChat(cooked));

    await playground.routeTo("/t/notes/2");
    results.routeTo = playground.lookup("router").topic.id;

    playground.setHighlighterState("ready");
    results.hljs = (await playground.hljs()).getLanguage("js").name;
    results.topics = playground.topics[0].id;
    results.server = ["requests", "hold", "status"].filter(
      (key) => key in playground.server
    );
    results.richEditorExtensions = playground.richEditorExtensions.length > 0;

    return results;
  }, "```js\na();\nb();\n```");

  assert.deepEqual(seen, {
    render: 2,
    disabled: 0,
    settings: 0,
    renderPosts: [2, 0],
    redraw: [false, 2],
    clear: 0,
    renderChat: 2,
    routeTo: 2,
    hljs: "JavaScript",
    topics: 1,
    server: ["requests", "hold", "status"],
    richEditorExtensions: true,
  });
});
