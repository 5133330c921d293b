import assert from "node:assert/strict";
import { test } from "node:test";
import { WITHOUT_THEME } from "../support/blocks.js";
import { openPage, render } from "../support/harness.js";

function block(language, html) {
  return `<pre><code class="lang-${language}">${html}</code></pre>`;
}

async function isHighlighted(page, cooked) {
  const post = await render(page, cooked, WITHOUT_THEME);
  return (await post.locator("code.hljs").count()) === 1;
}

for (const [path, language, limit] of [
  ["/", "js", 30_000],
  ["/", "auto", 30_000],
  ["/?core=3.5", "js", 30_000],
  ["/?core=3.5", "auto", 1_000],
]) {
  test(`at ${path}, lang-${language} is highlighted up to ${limit} characters of HTML`, async (t) => {
    const page = await openPage(t, { path });
    const fitting = "let a = 1;".repeat(limit / 10);
    const marked = `<b>${fitting.slice(6)}</b>`;

    assert.equal(await isHighlighted(page, block(language, fitting)), true);
    assert.equal(
      await isHighlighted(page, block(language, `${fitting};`)),
      false
    );
    assert.equal(await isHighlighted(page, block(language, marked)), false);
  });
}

test("a language is detected from the start of the text alone", async (t) => {
  const page = await openPage(t);
  const python = "def f(self):\n    return None if self.a else True\n";
  const classesOf = async (html) => {
    const post = await render(page, block("auto", html), WITHOUT_THEME);
    return post.locator("code").getAttribute("class");
  };

  assert.equal(
    await classesOf("\n".repeat(3000) + python.repeat(50)),
    "language-python hljs"
  );
  assert.equal(await classesOf(`§${"\n".repeat(3000)}${python}`), "");
  assert.equal(await classesOf(python.repeat(1000)), "");
});

test("a theme's plugin runs before the one that keeps elements, and only with the theme", async (t) => {
  const page = await openPage(t, {
    // A plugin must be registered before highlight.js has loaded.
    beforeLoad: (opened) =>
      opened.addInitScript(() => {
        Object.defineProperty(window, "playground", {
          configurable: true,
          set(playground) {
            Object.defineProperty(window, "playground", { value: playground });
            playground.api.registerHighlightJSPlugin({
              "before:highlightElement"({ el }) {
                el.innerHTML = `<b>${el.innerHTML}</b>`;
              },
              "after:highlightElement"({ el }) {
                el.dataset.keptYet = Boolean(el.querySelector("b"));
              },
            });
          },
        });
      }),
  });

  const post = await render(page, block("js", "let a"));
  assert.equal(await post.locator("code[data-kept-yet=false] b").count(), 1);

  await render(page, block("js", "let a"), WITHOUT_THEME);
  assert.equal(await post.locator("code.hljs:not(:has(b))").count(), 1);
});

test("an unknown language, or none, is not highlighted", async (t) => {
  const page = await openPage(t);

  assert.equal(await isHighlighted(page, block("nosuch", "let a")), false);
  assert.equal(
    await isHighlighted(page, "<pre><code>let a</code></pre>"),
    false
  );
});

test("elements survive highlighting, and cut the tokens they meet", async (t) => {
  const page = await openPage(t);
  const comment = (text) => `<span class="hljs-comment">${text}</span>`;
  const link = (html) => `<a href="/x?a&amp;b">${html}</a>`;

  for (const [before, after] of [
    [`/*a${link("b*/c")}`, comment("/*a") + link(`${comment("b*/")}c`)],
    [link("/*a*/"), link(comment("/*a*/"))],
    ["/*&lt;<br>*/", `${comment("/*&lt;")}<br>${comment("*/")}`],
  ]) {
    const post = await render(page, block("js", before), WITHOUT_THEME);
    assert.equal(await post.locator("code").innerHTML(), after);
  }
});

test("highlight.js can be held back, and can fail", async (t) => {
  const page = await openPage(t);

  const coloured = await page.evaluate(
    async (args) => {
      const { playground } = window;
      const isColoured = () => !!document.querySelector(".cooked code.hljs");

      playground.setHighlighterState("held");
      const rendered = playground.render(...args);
      await new Promise(requestAnimationFrame);
      const held = isColoured();

      playground.setHighlighterState("ready");
      await rendered;
      const released = isColoured();

      playground.setHighlighterState("failing");
      await playground.render(...args);
      return { held, released, failing: isColoured() };
    },
    [block("js", "let a"), WITHOUT_THEME]
  );

  assert.deepEqual(coloured, { held: false, released: true, failing: false });
});
