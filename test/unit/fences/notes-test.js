import { module, test } from "qunit";
import { mayNeedNotes, notesFor } from "../../../discourse/lib/fences/notes";
import { FORUM, randomHeader } from "../../helpers/fences";
import { picker } from "../../helpers/random";

const UNREADABLE = "unreadable | js start=10, mark=12;14-16";

// For a block of three lines: the note's key, what it names, the right form.
const NOTES = [
  [""],
  ["js start=10, mark=10;11-12, title=a.js, height=200"],
  ["mermaid start=x"],
  ["js start=ten", "bad_value.start | start=ten | start=10"],
  ["js StartFrom=-1", "bad_value.start | StartFrom=-1 | start=10"],
  ["js lines=no", "bad_value.lines | lines=no | lines=off"],
  ["js overflow", "bad_value.overflow | overflow | overflow=wrap"],
  ["js title=", "bad_value.title | title= | title=my%20app.js"],
  ["js del=3-1", "bad_value.ranges | del=3-1 | del=2;5-7"],
  ["js mark=0;2;3-4", "out_of_range | mark=0;3-4 | mark=1-3"],
  ["js start=10, ins=2", "out_of_range | ins=2 | ins=10-12"],
  ["js title=my app.js", "ignored | app.js"],
  ['py hl_lines="x" wrap=maybe', 'ignored | hl_lines="x" wrap=maybe'],
  ["js{1}", "convertible | js mark=1"],
  ["{.js #id}", "convertible | js #id", "ignored | #id"],
  ["c#", "convertible | csharp"],
  ["js /x{3}/", "ignored | /x{3}/"],
  ["jsx ins=/<Tab \\/>/", "bad_value.ranges | ins=/<Tab \\/>/ | ins=2;5-7"],
  ['py code-line-numbers="|2"', 'ignored | code-line-numbers="|2"'],
  ["js start=1, ai"],
  [" ai"],
  [" ai,start=3"],
  ["a/b", UNREADABLE],
  ["js start=1 start=2", UNREADABLE],
];

function summarise({ key, values, example }) {
  return [key, values?.option, example].filter(Boolean).join(" | ");
}

module("Code Lines | notes on a header", function () {
  for (const [info, ...expected] of NOTES) {
    test(`notes for "${info}"`, function (assert) {
      assert.deepEqual(notesFor(info, 3, FORUM).map(summarise), expected);
    });
  }

  test("an empty block has no range to offer", function (assert) {
    assert.deepEqual(notesFor("js mark=2", 0, FORUM), []);
  });

  test("a draft with good headers is not parsed again", function (assert) {
    assert.false(mayNeedNotes("```js start=4\na\n```\n~~~\nb\n~~~", FORUM));
  });

  test("a draft that needs a note is never passed over", function (assert) {
    const pick = picker(3);
    const missed = Array.from({ length: 2000 }, () => randomHeader(pick))
      .filter((info) => notesFor(info, pick([0, 1, 2, 9]), FORUM).length > 0)
      .filter((info) => !mayNeedNotes(`> - \`\`\`${info}\n`, FORUM));

    assert.deepEqual(missed, []);
  });
});
