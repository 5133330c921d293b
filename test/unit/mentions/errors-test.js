import { module, test } from "qunit";
import { mayHoldError } from "../../../discourse/lib/mentions/errors";
import { ERRORS } from "../../fixtures/errors";
import { mentionsInLast, paragraph, resolveLast } from "../../helpers/mentions";
import { fenced } from "../../helpers/references";

const LINE = "total = add_up(basket)";
const SOURCE = fenced(`basket = load()\n${LINE}\nprint(total)`);
const OTHER = fenced("first = 1\nsecond = 2");

function traceback(line, file = "shop.py") {
  return fenced(
    `  File "${file}", line 212, in main\n    ${line}\nKeyError: 3`
  );
}

module("Code Lines | mentions | errors", function () {
  test("a log's times are passed over, and places are not", function (assert) {
    assert.false(mayHoldError("22:13:20 started, at 2031-04-08T09:03:58 too"));
    assert.true(mayHoldError("22:13:20 solve.f90:12:5: Error: no type"));
    assert.true(mayHoldError("[eval]:1"));
  });

  for (const [tool, { source, printed, links }] of Object.entries(ERRORS)) {
    test(tool, async function (assert) {
      assert.deepEqual(
        await mentionsInLast(fenced(source), fenced(printed)),
        Object.entries(links).map(([words, line]) => `${words} → 1/1:${line}`)
      );
      assert.deepEqual(
        await mentionsInLast(
          fenced("some_other(call);\n".repeat(20)),
          fenced(printed)
        ),
        [],
        "its number alone leads nowhere"
      );
    });
  }

  test("pasted as prose", async function (assert) {
    for (const [line, cooked, words] of [
      [
        `super().__init__(name="till", size='big')`,
        "File “shop.py”, line 9, in <strong>init</strong>\nsuper().<strong>init</strong>(name=“till”, size=‘big’)",
        "line 9",
      ],

      [
        "area = width*height*2",
        "File “”, line 9, in \narea = width<em>height</em>2",
        "line 9",
      ],

      ["row = table[..., index]", "—&gt; 12 row = table[…, index]", "—> 12"],
      ["row = table[1, index]", " → 112 row = table[1, index]", "→ 112"],
      [
        "vector<int> sizes(count--);",
        "a.cpp:9:3: error: no type\nvector sizes(count–);\n^~~~~~",
        "a.cpp:9:3",
      ],

      [
        "fn total(items: &Basket) -> u32 {",
        "error[E0308]: mismatched types\n → src/main.rs:9:4\n|\n9 | fn total(items: &amp;Basket) → u32 {\n|    ^^^",
        "main.rs:9:4",
      ],

      [
        'echo "$total" (of all)',
        "a.sh: line 9: `echo “$total” (of all)’",
        "line 9",
      ],

      [
        "total <- sum(prices) * 2)",
        "a.R:9:28: unexpected ‘)’\n9: total ← sum(prices) * 2)\n^",
        "a.R:9:28",
      ],

      ["FROM user_totals u", "LINE 9: FROM user_totals u\n^", "LINE 9"],
    ]) {
      assert.deepEqual(
        await mentionsInLast(fenced(`start();\n${line}`), paragraph(cooked)),
        [`${words} → 1/1:2`],
        cooked
      );
    }
  });

  test("pasted as prose, where indentation has made a block", async function (assert) {
    const place = paragraph("File “shop.py”, line 212, in main");
    const pasted = `${place}<pre><code>${LINE}\n</code></pre>`;

    assert.deepEqual(await mentionsInLast(SOURCE, pasted), [
      "line 212 → 1/1:2",
    ]);
    assert.deepEqual(await mentionsInLast(OTHER, pasted), []);
  });

  test("an import leads only to code of the same author", async function (assert) {
    const line = "from shop.basket import Basket";
    const source = { cooked: fenced(`x = 1\n${line}`), username: "ada" };
    const reply = (username) => ({ cooked: traceback(line), username });

    assert.deepEqual(await mentionsInLast(source, reply("ada")), [
      "line 212 → 1/1:2",
    ]);
    assert.deepEqual(await mentionsInLast(source, reply("bo")), []);
  });

  test("code that looks like a place is still source", async function (assert) {
    const source = fenced(
      "total = 0\nfor index in 1:10\n  total += weights[index]"
    );
    assert.deepEqual(
      await mentionsInLast(source, traceback("total += weights[index]")),
      ["line 212 → 1/1:3"]
    );
  });

  test("in a plain quotation, but not in a quoted post or a spoiler", async function (assert) {
    for (const error of [
      traceback(LINE),
      paragraph(`File “a.py”, line 212\n${LINE}`),
    ]) {
      for (const [html, count] of [
        [`<blockquote>${error}</blockquote>`, 1],
        [`<details>${error}</details>`, 1],
        [`<aside class="quote"><blockquote>${error}</blockquote></aside>`, 0],
        [`<div class="spoiler">${error}</div>`, 0],
      ]) {
        assert.strictEqual(
          (await mentionsInLast(SOURCE, html)).length,
          count,
          html
        );
      }
    }
  });

  test("the post decides, else the one it answers, else the nearest before it", async function (assert) {
    const reply = (cooked) => ({ cooked, reply_to_post_number: 2 });
    const error = traceback(LINE);

    for (const [topic, ...expected] of [
      [[SOURCE, SOURCE, reply(error + SOURCE)], "line 212 → 3/2:2"],
      [[SOURCE, SOURCE, reply(error)], "line 212 → 2/1:2"],
      [[SOURCE, OTHER, reply(error)], "line 212 → 1/1:2"],
      [[OTHER, SOURCE, error], "line 212 → 2/1:2"],
      [[SOURCE, SOURCE, OTHER, error], "line 212 → 2/1:2"],
      [[SOURCE, SOURCE, SOURCE, reply(error)], "line 212 → 2/1:2"],
      [[SOURCE, null, error]],
      [[SOURCE, null, SOURCE, error], "line 212 → 3/1:2"],
      [[SOURCE, SOURCE + SOURCE, reply(error)]],
      [[SOURCE, null, reply(error)]],
      [[`<div class="spoiler">${SOURCE}</div>`, error]],
    ]) {
      assert.deepEqual(await mentionsInLast(...topic), expected);
    }
  });

  test("no post is read that cannot change the result", async function (assert) {
    for (const [cooked, expected] of [
      [SOURCE + traceback(LINE), [2]],
      [traceback("main()"), []],
    ]) {
      const read = [];

      await resolveLast([OTHER, cooked], {
        onRead: (number) => read.push(number),
      });
      assert.deepEqual(read, expected);
    }
  });

  test("an error's copy of a line is not source", async function (assert) {
    const mixed = `a = 1\nb = 2\nc = 3\n${LINE}\n  File "shop.py", line 212\n    ${LINE}`;

    assert.deepEqual(
      await mentionsInLast(traceback(LINE), traceback(LINE)),
      []
    );
    assert.deepEqual(await mentionsInLast(fenced(mixed)), ["line 212 → 1/1:4"]);
  });

  test("of a line that stands twice, the one with the error's number", async function (assert) {
    const twice = (start) => fenced(`${LINE}\nreset()\n${LINE}`, { start });

    assert.deepEqual(await mentionsInLast(twice(210), traceback(LINE)), [
      "line 212 → 1/1:212",
    ]);
    assert.deepEqual(
      await mentionsInLast(twice(1) + twice(212), traceback(LINE)),
      ["line 212 → 1/2:212"]
    );
    assert.deepEqual(await mentionsInLast(twice(211), traceback(LINE)), []);
    assert.deepEqual(
      await mentionsInLast(twice(210) + twice(212), traceback(LINE)),
      []
    );
  });

  test("what a log shows of the source is not source", async function (assert) {
    const query = "SELECT name, total_price,, created_at FROM user_totals";
    const result = fenced(`{
  "success": false,
  "message": "syntax error at or near ','
LINE 1: ...total_price,, created_at FROM user_to...
                       ^",
  "sql": "${query}",
  "params": {}
}`);
    const pytest = fenced(`    def test_total():
        basket = load()
        tax = tax_on(basket)
        ${LINE}
>       assert total == 8
E       assert 7 == 8

test_till.py:9: AssertionError`);

    assert.deepEqual(await mentionsInLast(result), []);
    assert.deepEqual(await mentionsInLast(fenced(query), result), [
      "LINE 1 → 1/1:1",
    ]);
    assert.deepEqual(await mentionsInLast(pytest, traceback(LINE)), []);
    assert.deepEqual(await mentionsInLast(pytest, paragraph("See line 3")), []);
  });

  test("a line that is cut at its end must begin alike", async function (assert) {
    const error = fenced("a.R:7:9: unexpected ')'\n7: sum(prices) * rate)");

    assert.deepEqual(
      await mentionsInLast(fenced("x <- 1\nround(sum(prices) * rate)"), error),
      []
    );
  });

  test("a tag that the error shows must be the line's", async function (assert) {
    const card = "<UserCard user={user} />";
    const footer = "<Footer year={year} />";
    const error = (line) => `App.jsx:40:3: error: no such name\n${line}\n^`;

    for (const printed of [
      fenced(error(card)),
      paragraph(error(card.replace("<", "&lt;"))),
      fenced(error(`...${card}`)),
    ]) {
      const reply = paragraph("It fails on line 40") + printed;

      assert.deepEqual(
        await mentionsInLast(fenced(`show(\n${footer}`), reply),
        [],
        printed
      );
      assert.deepEqual(
        await mentionsInLast(fenced(`${footer}\n${card}`), reply),
        ["line 40 → 1/1:2", "App.jsx:40:3 → 1/1:2"],
        printed
      );
    }
  });

  test("a short or common line proves nothing", async function (assert) {
    for (const [line, file] of [
      ["main()"],
      ["i += 1"],
      ["return result"],
      ["super().__init__()"],
      ['if __name__ == "__main__":'],
      ["import pandas as pd"],
      ["from shop.basket import Basket", "/venv/site-packages/till.py"],
    ]) {
      assert.deepEqual(
        await mentionsInLast(fenced(`x = 1\n${line}`), traceback(line, file)),
        [],
        line
      );
    }
  });

  test("a line that is only similar proves nothing", async function (assert) {
    for (const line of [
      "total = addup(basket)",
      "total = add_up(basket) + 1",
      "add_up(basket)",
    ]) {
      assert.deepEqual(await mentionsInLast(SOURCE, traceback(line)), [], line);
    }
  });
});
