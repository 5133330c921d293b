import { module, test } from "qunit";
import { predictCooking } from "../../../discourse/lib/fences/cooking";
import { reviewHeader } from "../../../discourse/lib/fences/header";
import { readFenceOptions } from "../../../discourse/lib/fences/options";
import samples from "../../fixtures/cooked-samples";
import { FORUM, LOADING_FORUM, randomHeader } from "../../helpers/fences";
import { picker } from "../../helpers/random";

const CONVERSIONS = {
  Pandoc: [
    ['{.js .numberLines startFrom="10"}', "js lines=on, start=10"],
    ["{.haskell}", "haskell"],
    ["{ .number-lines .C }", "C lines=on"],
    ["{.numberLines}", "auto lines=on"],
    ["haskell {.numberLines}", "haskell lines=on"],
    ["{#one .lineAnchors .c++ k=v}", "c++ #one .lineAnchors, k=v"],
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

  "rehype-pretty-code": [
    ["js showLineNumbers{5}", "js lines=on, start=5"],
    ["js showLineNumbers{5} {2}", "js lines=on, start=5, mark=6"],
    ['js /x{3}/1,3 "a b"#v {1}', 'js mark=1, /x{3}/1,3 "a b"#v'],
    ["jsx ins=/<Tab \\/>/ {1}", "jsx ins=/<Tab \\/>/, mark=1"],
  ],

  Mintlify: [
    ["js Wrap example wrap", "js overflow=wrap, Wrap example"],
    ["js wrap example wrap", "js overflow=wrap, wrap example"],
    ["js a.js lines wrap icon=js", "js lines=on, overflow=wrap, a.js, icon=js"],
    [
      "js Count lines here highlight={1-2,5}",
      "js mark=1-2;5, Count lines here",
    ],

    ['js highlight="2" lines=false', "js lines=off, mark=2"],
  ],

  Nextra: [
    ['js filename="app.js"', "js title=app.js"],
    ["js showLineNumbers copy", "js lines=on, copy"],
    ["js filename=a title=b", "js title=b, filename=a"],
  ],

  ".NET": [
    ["c#", "csharp"],
    ["f# {1}", "fsharp mark=1"],
    ["c#:Program.cs", "csharp title=Program.cs"],
  ],

  "R Markdown": [
    ["{r}", "r"],
    ["{r, echo=FALSE}", "r echo=FALSE"],
    ['{r a, echo = T, fig.cap="b, {1}"}', 'r a, echo = T, fig.cap="b, {1}"'],
  ],

  Quarto: [
    ['{.py code-line-numbers="2-3"}', "py mark=2-3"],
    [
      '{.py code-line-numbers="true" filename="a.py"}',
      "py lines=on, title=a.py",
    ],

    ['{.py code-line-numbers="|6|9"}', 'py code-line-numbers="|6|9"'],
  ],

  mdBook: [
    ["rust,ignore", "rust ignore"],
    ["rust, no_run,noplayground", "rust no_run,noplayground"],
  ],

  "Qiita and Zenn": [
    ["js:src/app.js", "js title=src/app.js"],
    ["vue:pages/[id].vue{2}", "vue mark=2, title=pages/[id].vue"],
    ["ruby:Gemfile", "ruby title=Gemfile"],
    ["diff js:a.js", "diff title=a.js, js"],
    ["src/app.py", "py title=src/app.py"],
    ["ruby:A::B", "ruby :A::B"],
    ["js:collapsed-lines", "js :collapsed-lines"],
  ],

  HackMD: [
    ["js=", "js lines=on"],
    ["js=101", "js lines=on, start=101"],
    ["js=+", "js =+"],
    ["js!", "js overflow=wrap"],
    ["=", "auto lines=on"],
  ],

  Cursor: [
    ["12:20:src/app.jsx", "jsx start=12, title=src/app.jsx"],
    ["1:2:my app/Makefile", "Makefile start=1, title=my%20app/Makefile"],
    ["3:4:App.vue", "auto start=3, title=App.vue"],
  ],

  Gatsby: [
    ["js{numberLines: 5}{2}", "js lines=on, start=5, mark=6"],
    ["js{numberLines: true}", "js lines=on"],
    ["js:title=a.js", "js title=a.js"],
    ["bash{promptUser: me}", "bash {promptUser: me}"],
  ],

  Hugo: [
    [
      'go {linenos=table,hl_lines=[2,"4-5"],linenostart=10}',
      "go lines=on, start=10, mark=11;13-14",
    ],

    [
      'go {lineNos=false hl_Lines="2-4 7" a=b}',
      "go lines=off, mark=2-4;7, a=b",
    ],

    ['go {hl_lines=["1-2", 4]}', "go mark=1-2;4"],
    ["c {linenos=inline,hl_lines=[2 5]}", "c lines=on, mark=2;5"],
    [
      'c {hl_lines=[ "2-3"  5, 7 ] linenostart=10}',
      "c start=10, mark=11-12;14;16",
    ],

    ["c {hl_lines=['2-3' 5], a=b}", "c mark=2-3;5, a=b"],
  ],

  MyST: [
    ["{code-block} python", "python"],
    ["{code-cell} ipython3", "ipython3"],
  ],

  Slidev: [
    ["ts {6,7}{lines:true,startLine:5}", "ts lines=on, start=5, mark=6;7"],
    ["ts {*}{at:4, lines: false}", "ts lines=off, {*} at:4"],
  ],

  "core's ai flag": [
    ["js ai {1}", "js mark=1, ai"],
    [" ai start=3", " auto start=3, ai"],
    ["js Using ai {1}", "js mark=1, Using ai"],
  ],

  "a near miss": [
    [" js {1}", " js mark=1"],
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
  "js title=[id].js",
  "js title=/etc, a=b/c",
  "js title=a, filename=b",
  "js /x{3}/",
  "jsx ins=/<Tab \\/>/",
  "js How to wrap text",
  "js ai",
  " ai",
  " ai,start=3",
  "{note}",
  "{figure} a.png title=b",
  "{=html}",
  "height=200",
  "Hello, world",
  "Error: no such file",
  "C:\\logs\\a.txt",
  "https://example.com/a.js",
  "console.log",
  "12:30:45 started app.js",
  "function(){3}",
  "mermaid {1} height=200",
  "{.mermaid}",
  `js {1} ${"x".repeat(1000)}`,
];

const convert = (info, forum = FORUM) => reviewHeader(info, forum)?.conversion;

module("Code Lines | reading a header", function () {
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

    const prose = (header) => `${header.match(/Wrap|example|x\{3\}/g)}`;
    assert.deepEqual(
      converted.filter(
        ({ info, conversion }) => prose(conversion) !== prose(info)
      ),
      [],
      "no word of prose is taken for an option"
    );
  });

  test("a conversion keeps core's ai flag", function (assert) {
    const pick = picker(2);
    const flagged = (info) =>
      !!predictCooking(info) && /(^\s|^\s*\S+\s|,)\s*ai([\s,]|$)/.test(info);
    const conversions = Array.from({ length: 5000 }, () => randomHeader(pick))
      .map((info) => pick(["", "", " ai,", "js ai "]) + info)
      .filter(flagged)
      .flatMap((info) => convert(info) ?? []);

    assert.true(conversions.length > 50, "enough headers have it");
    assert.deepEqual(
      conversions.filter((info) => !flagged(info)),
      []
    );
  });

  test("until highlight.js has loaded, a conversion is right or absent", function (assert) {
    const pick = picker(4);
    const headers = [
      ...Object.values(CONVERSIONS)
        .flat()
        .map(([info]) => info),
      ...Array.from({ length: 3000 }, () => randomHeader(pick)),
    ];

    assert.deepEqual(
      headers.filter(
        (info) =>
          ![undefined, convert(info)].includes(convert(info, LOADING_FORUM))
      ),
      []
    );
  });

  test("after a space, ai is core's flag and no language", function (assert) {
    assert.deepEqual(
      [" ai,start=3", " ai start=3", "ai start=3", "ai,start=3", " aim"].map(
        predictCooking
      ),
      [
        { language: "", options: { start: 3 } },
        { language: "", options: {} },
        { language: "ai", options: { start: 3 } },
        undefined,
        { language: "aim", options: {} },
      ]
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
