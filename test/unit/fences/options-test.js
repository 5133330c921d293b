import { module, test } from "qunit";
import { readFenceOptions } from "../../../discourse/lib/fences/options";

const range = (from, to = from) => ({ from, to });

function read(attributes) {
  const pre = document.createElement("pre");
  for (const [key, value] of Object.entries(attributes)) {
    pre.setAttribute(`data-code-${key}`, value);
  }
  return readFenceOptions(pre);
}

const GOOD = [
  [{}, {}],
  [{ start: "0" }, { start: 0 }],
  [{ start: "999999999" }, { start: 999999999 }],
  [{ start: "'007'" }, { start: 7 }],
  [{ startFrom: '"10"' }, { start: 10 }],
  [{ startLineNumber: "5" }, { start: 5 }],
  [{ showLineNumbers: "3" }, { start: 3, lines: true }],
  [{ showLineNumbers: "true" }, { lines: true }],
  [{ showLineNumbers: "False" }, { lines: false }],
  [{ linenums: '"10"' }, { start: 10, lines: true }],
  [
    { linenums: "10", start: "2", lines: "off" },
    { start: 2, lines: false },
  ],

  [{ lines: "ON" }, { lines: true }],
  [{ overflow: '"Wrap"' }, { overflow: "wrap" }],
  [{ overflow: "scroll" }, { overflow: "scroll" }],
  [{ mark: "12;14-16" }, { mark: [range(12), range(14, 16)] }],
  [
    { ins: "0;", del: '"2-2"' },
    { ins: [range(0)], del: [range(2)] },
  ],

  [{ mark: "1-999999999999" }, { mark: [range(1, 999999999999)] }],
  [{ title: "My%20App.js" }, { title: "My App.js" }],
  [{ title: '"my' }, { title: "my" }],
  [{ title: "users'" }, { title: "users'" }],
  [{ title: "caf%C3%A9%2C%3D" }, { title: "café,=" }],
  [{ title: "100%%20%E9" }, { title: "100% %E9" }],
  [{ title: "<b>a</b>" }, { title: "<b>a</b>" }],
  [{ title: "a%E2%80%AEsj.exe%0A" }, { title: "a\ufffdsj.exe\ufffd" }],
  [{ height: "200", wrap: "js", constructor: "1" }, {}],
];

const BAD = {
  start: ["-1", "+1", "1.5", "1e3", "0x10", "1000000000", "١", "ten", '""'],
  linenums: ["x"],
  showLineNumbers: ["maybe"],
  lines: ["1", "online"],
  overflow: ["hidden"],
  mark: ["5-3", "1-", "-1", "1;x", "1;;2", "{2}", ";"],
  title: ['""', "%20"],
};

module("Code Lines | fence options", function () {
  for (const [attributes, expected] of GOOD) {
    test(`reads ${JSON.stringify(attributes)}`, function (assert) {
      assert.deepEqual(read(attributes), expected);
    });
  }

  for (const [key, values] of Object.entries(BAD)) {
    test(`a bad ${key} leaves the other options alone`, function (assert) {
      for (const value of values) {
        assert.deepEqual(
          read({ [key]: value, del: "4" }),
          { del: [range(4)] },
          value
        );
      }
    });
  }
});
