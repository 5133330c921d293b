import { module, test } from "qunit";
import { predictCooking } from "../../../discourse/lib/fences/cooking.ts";
import { reviewHeader } from "../../../discourse/lib/fences/header.ts";
import { readFenceOptions } from "../../../discourse/lib/fences/options.ts";
import samples from "../../fixtures/cooked-samples.js";
import { FORUM, randomHeader } from "../../helpers/fences.js";
import { picker } from "../../helpers/random.js";

const CONVERSIONS = {
  Pandoc: [
    ['{.js .numberLines startFrom="10"}', "js lines=on, start=10"],
    ["{.haskell}", "haskell"],
    ["{ .number-lines .C }", "C lines=on"],
    ["{.numberLines}", "auto lines=on"],
    ["haskell {.numberLines}", "haskell lines=on"],
    ["{#one .lineAnchors .c++ k=v}", "c++ #one, .lineAnchors, k=v"],
  ],
  Docusaurus: [
    [
      'js {1,3-5} showLineNumbers title="a b.js"',
      "js lines=on, mark=1;3-5, title=a%20b.js",
    ],
    ["js {1, 3} showLineNumbers=10", "js lines=on, start=10, mark=10;12"],
    ["js showLineNumbers", "js lines=on"],
  ],
  "Expressive Code": [
    ["js ins={2} del={3-4} mark={1} {5}", "js mark=1;5, ins=2, del=3-4"],
    ["js ins={2} startLineNumber=0", "js start=0, ins=1"],
    ["js wrap", "js overflow=wrap"],
    ["js wrap=false", "js overflow=scroll"],
    ["js {1} showLineNumbers=false", "js lines=off, mark=1"],
    ['js "a b" frame="none" {1}', 'js mark=1, "a b", frame="none"'],
    ['js ins={2} ins="text"', 'js ins="text", ins=2'],
    ['js {"A":2} wrap', 'js overflow=wrap, {"A":2}'],
  ],
  VitePress: [
    ["js{1,3}", "js mark=1;3"],
    ["js:line-numbers", "js lines=on"],
    ["js:line-numbers=2", "js lines=on, start=2"],
    ["js:line-numbers=2{1}", "js lines=on, start=2, mark=2"],
    ["ts{1}:no-line-numbers [a.ts]", "ts lines=off, mark=1, [a.ts]"],
    [":no-line-numbers", "auto lines=off"],
  ],
  MkDocs: [
    ['py linenums="10" hl_lines="2 3"', "py lines=on, start=10, mark=11;12"],
    ['py hl_lines="2-4"', "py mark=2-4"],
    ['{ .py title="a{1}.py" }', "py title=a%7B1%7D.py"],
  ],
  "a near miss": [
    ["js start=10 mark=11", "js start=10, mark=11"],
    ["js mark=1,3", "js mark=1;3"],
    ["js start=10, mark=11, 13, del=12", "js start=10, mark=11;13, del=12"],
    ["js mark=1, mark=3", "js mark=1;3"],
    ["js,start=10", "js start=10"],
    ["start=10", "auto start=10"],
    ["js height=200 start=3", "js start=3, height=200"],
    ["js title=café.js", "js title=caf%C3%A9.js"],
    ['js title="src/a, b=1 & 5%"', "js title=src/a%2C%20b%3D1%20%26%205%25"],
  ],
};

const LEFT_ALONE = [
  "",
  "js",
  "js start=10, mark=12;14-16, title=app.js",
  'js title="app.js"',
  "js showLineNumbers=3",
  'py linenums="10"',
  "js start=ten",
  "js a=1 b=2",
  "js start=1 start=2",
  "c#",
  "{r setup, echo=FALSE}",
  "{note}",
  "mermaid {1} height=200",
  "{.mermaid}",
  `js {1} ${"x".repeat(1000)}`,
];

const convert = (info, forum = FORUM) => reviewHeader(info, forum)?.conversion;

module("Code Lines | Unit | fences | header", function () {
  for (const [source, rows] of Object.entries(CONVERSIONS)) {
    for (const [info, expected] of rows) {
      test(`converts ${source}: ${info}`, function (assert) {
        assert.strictEqual(convert(info), expected);
        assert.deepEqual(
          predictCooking(expected).options,
          reviewHeader(info, FORUM).options,
          "cooking keeps what was meant"
        );
      });
    }
  }

  for (const info of LEFT_ALONE) {
    test(`does not convert "${info.slice(0, 50)}"`, function (assert) {
      assert.strictEqual(convert(info), undefined);
    });
  }

  test("a header with no language gets the forum's default", function (assert) {
    assert.strictEqual(
      convert("start=10", { ...FORUM, defaultLanguage: "ruby" }),
      "ruby start=10"
    );
  });

  test("a conversion is final, and keeps every word it has no use for", function (assert) {
    const pick = picker(1);
    const converted = Array.from({ length: 3000 }, () => randomHeader(pick))
      .map((info) => ({ info, ...reviewHeader(info, FORUM) }))
      .filter(({ conversion }) => conversion);

    assert.true(converted.length > 1000, "enough headers convert");
    assert.deepEqual(
      converted.filter(({ conversion }) => convert(conversion)),
      [],
      "converting twice equals converting once"
    );
    assert.deepEqual(
      converted.filter(({ conversion, bad, unknown }) =>
        [...bad, ...unknown].some(({ text }) => !conversion.includes(text))
      ),
      [],
      "nothing is dropped"
    );
  });

  for (const { name, markdown, cooked } of samples) {
    const info = /^```(.*)/.exec(markdown)?.[1];

    if (info) {
      test(`predicts what cooking leaves of: ${name}`, function (assert) {
        const page = new DOMParser().parseFromString(cooked, "text/html");
        const predicted = { ...predictCooking(info)?.options };

        assert.deepEqual(
          predicted,
          readFenceOptions(page.querySelector("pre"))
        );
      });
    }
  }
});
