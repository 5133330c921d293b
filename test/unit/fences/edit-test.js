import { module, test } from "qunit";
import { predictCooking } from "../../../discourse/lib/fences/cooking";
import {
  editHeader,
  reviewHeader,
  withLanguage,
} from "../../../discourse/lib/fences/header";
import { FORUM, randomHeader } from "../../helpers/fences";
import { picker } from "../../helpers/random";

const SECOND = [{ from: 2, to: 2 }];

const EDITS = [
  ["js", { mark: SECOND }, "js mark=2"],
  ["", { title: "my app.js" }, "auto title=my%20app.js"],
  ["js lines=off, title=a", { lines: undefined }, "js title=a"],
  ["js title=a", { title: undefined }, "js"],
  ["js height=200, ai", { lines: false }, "js lines=off, height=200, ai"],
  ["js {1} showLineNumbers", { del: SECOND }, "js lines=on, mark=1, del=2"],
  ["js mark=2, ins=4-5", { start: 10 }, "js start=10, mark=11, ins=13-14"],
  ["js start=10, mark=11", { start: undefined }, "js mark=2"],
  ["js start=10, mark=2;11", { start: 1 }, "js start=1, mark=2"],
  [" ai", { mark: SECOND }, " auto mark=2, ai"],
  [" ai,start=3", { start: 3 }, " ai,start=3"],
  ["{r}", { title: "[id].r" }, "r title=[id].r"],
  ["js", { start: 10, mark: SECOND }, "js start=10, mark=11"],
  ['py linenums="5"', { lines: undefined }, "py start=5"],
  ["js start=ten, lines=no", { start: 10 }, "js start=ten, lines=no, start=10"],
  ['js ins="text"', { ins: SECOND }, 'js ins="text", ins=2'],
  ["js  Mark=3;2 ,a=1", { title: undefined }, "js  Mark=3;2 ,a=1"],
  ["", { mark: undefined }, ""],
  ["js", { start: -1 }, undefined],
  ["js", { title: "x".repeat(1000) }, undefined],
  ["js start=1 start=2", { mark: SECOND }, undefined],
  ["{note}", { mark: SECOND }, undefined],
  ["mermaid", { mark: SECOND }, undefined],
];

const LANGUAGES = [
  ["", "ruby", "ruby"],
  ["js", "", ""],
  ["c#", "ruby", "ruby"],
  ["js start=3,  a=1", "ruby", "ruby start=3,  a=1"],
  [" ai,start=3", "ruby", "ruby ai,start=3"],
  ["js start=3", "", "auto start=3"],
];

module("Code Lines | editing a header", function () {
  for (const [info, changes, expected] of EDITS) {
    test(`edits "${info}": ${Object.keys(changes)}`, function (assert) {
      assert.strictEqual(editHeader(info, changes, FORUM), expected);
    });
  }

  test("a block with no language gets the forum's default", function (assert) {
    assert.strictEqual(
      editHeader("", { start: 2 }, { ...FORUM, defaultLanguage: "ruby" }),
      "ruby start=2"
    );
  });

  test("an edit starts from what a foreign header means", function (assert) {
    assert.deepEqual(reviewHeader("js{2}", FORUM).options, { mark: SECOND });
    assert.strictEqual(reviewHeader("mermaid mark=2", FORUM), undefined);
  });

  test("an edit arrives, and keeps every other word", function (assert) {
    const pick = picker(5);
    const edits = Array.from({ length: 2000 }, () => randomHeader(pick))
      .map((info) => [info, editHeader(info, { title: "é, b" }, FORUM)])
      .filter(([, header]) => header);

    assert.true(edits.length > 1000, "enough headers can be edited");
    assert.deepEqual(
      edits.filter(
        ([info, header]) =>
          predictCooking(header).options.title !== "é, b" ||
          reviewHeader(info, FORUM).unknown.some(
            ({ text }) => !header.includes(text)
          )
      ),
      []
    );
  });

  for (const [info, language, expected] of LANGUAGES) {
    test(`gives "${info}" the language "${language}"`, function (assert) {
      assert.strictEqual(withLanguage(info, language), expected);
    });
  }
});
