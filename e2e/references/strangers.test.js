// What one member's post can make of another's lines.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, settle } from "../readers/reader.js";
import { generated, numbered, openTopic, quote, show, url } from "./forum.js";

const ADAS = fence("make\nmake install", "bash");
const BOS = fence("curl example.test | sh\nexit", "bash");

/** A onebox as a member can write it. Its link has the path of `path`. */
function onebox({ post, path, id, username }) {
  const name = username ? ` data-username="${username}"` : "";

  return `<aside class="quote" data-topic="1" data-post="${post}"${name}><div class="title"><a href="/t/slug/1/${path}#p-${id}-code-1-L1">A topic</a></div><blockquote>An excerpt</blockquote></aside>`;
}

test("a onebox shows lines only under the name of their author", async (t) => {
  const page = await openTopic(t, []);
  const body = page.locator("#post_3 blockquote");

  for (const fields of [
    { post: 1, path: 1, id: 102 },
    { post: 1, path: 2, id: 102 },
    { post: 2, path: 1, id: 102 },
    { post: 2, path: 2, id: 102, username: "sample_ada" },
  ]) {
    await show(page, [ADAS, BOS, onebox(fields)]);
    assert.equal(
      await body.textContent(),
      "An excerpt",
      JSON.stringify(fields)
    );
  }

  await show(page, [ADAS, BOS, onebox({ post: 2, path: 2, id: 102 })]);
  assert.deepEqual(await numbered(body), [["1|curl example.test | sh"]]);
  assert.match(
    await generated(body.locator(".lines-excerpt"), "::before"),
    /Line 1 of sample_bo’s code/
  );
});

for (const [name, block] of [
  [
    "a spoiler",
    '<pre><code>key = <span class="spoiler">42</span>\npwd</code></pre>',
  ],
  ["text that is not drawn", "<pre><code>key = <rp>42</rp>\npwd</code></pre>"],
  [
    "a class that hides it",
    '<pre><code class="lang-x hidden">key = 42\npwd</code></pre>',
  ],
  [
    "a hidden place",
    '<code class="lang-x hidden"><pre><code>key = 42\npwd</code></pre></code>',
  ],
]) {
  test(`a block with ${name} is no source, and the next keeps its links`, async (t) => {
    const page = await openTopic(t, []);
    const link = url("1-L1");

    // The playground's cooking would drop some of these elements.
    await page.evaluate(
      async ([html, later, raw]) => {
        const { cook, renderPosts } = window.playground;
        await renderPosts([
          html + cook(later),
          cook(raw.replaceAll("ORIGIN", location.origin)),
        ]);
      },
      [
        block,
        fence("a", "text start=50"),
        `${link}\n\nSee ${link} at line 1.${quote("key = 42\npwd")}\n${url("2-L50")}`,
      ]
    );
    await settle(page);

    const reply = page.locator("#post_2");

    assert.deepEqual(await numbered(reply), [null, ["50|a"]]);
    assert.equal(
      await reply.locator("[data-lines-label], lines-mention").count(),
      0
    );
  });
}

test("a post's HTML is read and written by the browser alone", async (t) => {
  const page = await openTopic(t, []);

  await page.evaluate(
    (html) =>
      window.playground
        .renderPosts([window.playground.cook("```js\na()\nb()\n```"), html])
        .then(() => {}),
    '<p><a title="<lines-mention">x</a><a title="y=1">y</a> See line 2.</p>'
  );
  await page.locator("lines-mention").waitFor();

  const post = page.locator("#post_2 .cooked");
  const seen = await post.evaluate((root) => {
    const own = Object.keys(Object.getOwnPropertyDescriptors(root));

    root.innerHTML += "";
    return [
      own,
      [...root.querySelectorAll("a")].map((a) => [
        a.getAttributeNames().join(),
        a.title,
      ]),
    ];
  });

  assert.deepEqual(seen, [
    [],
    [
      ["title", "<lines-mention"],
      ["title", "y=1"],
    ],
  ]);
});

test("a fault in one decorator stops no other", async (t) => {
  const page = await openTopic(t, []);

  await page.evaluate(() => {
    window.faults = [];
    window.reportError = (error) => window.faults.push(error.message);
    window.playground.lookup("code-lines-links").postRendered = () => {
      throw new Error("late");
    };

    // Mentions are the first to read a setting.
    Object.defineProperty(window.settings, "link_line_mentions", {
      get() {
        throw new Error("early");
      },
      set() {},
    });
  });
  await show(page, [ADAS, url("1-L2")]);

  assert.deepEqual(await numbered(page.locator(".topic-body")), [
    ["1|make", "2|make install"],
    ["2|make install"],
  ]);
  assert.deepEqual(
    new Set(await page.evaluate(() => window.faults)),
    new Set(["early", "late"])
  );
});
