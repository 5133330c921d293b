import { module, test } from "qunit";
import { mentionsInLast, paragraph, resolveLast } from "../../helpers/mentions";
import { fenced } from "../../helpers/references";

const CODE = `import math
from shapes import Box

def volume(box):
    area = box.width * box.depth
    return area * box.height

def flatten(box):
    box.scale = 1
    height = 0.0
    box.resize(height)
    return box

boxes = load("boxes.csv")
for box in boxes:
    print(volume(box))`;

const SOURCE = fenced(CODE);

async function assertLeads(assert, source, rows) {
  for (const [words, ...expected] of rows) {
    assert.deepEqual(
      await mentionsInLast(source, paragraph(words)),
      expected,
      words
    );
  }
}

module("Code Lines | mentions | words", function () {
  test("a number leads to its line, unless that is blank", async function (assert) {
    await assertLeads(assert, SOURCE, [
      ["Line 5 never runs", "Line 5 → 1/1:5"],
      ["I get an error on line 5.", "line 5 → 1/1:5"],
      ["The error is on line 5.", "line 5 → 1/1:5"],
      ["Line 5: you forgot the height.", "Line 5 → 1/1:5"],
      ["With Node.js, e.g. box.depth on line 5 fails", "line 5 → 1/1:5"],
      ["Move lines 3-6 up", "lines 3-6 → 1/1:3-6"],
      ["Line 3 is odd"],
      ["Line 17 is odd"],
    ]);
  });

  test("not in machine output", async function (assert) {
    await assertLeads(assert, SOURCE, [
      ["File “/opt/app/manage.py”, line 9, in main"],
      ["File “”, line 1, in"],
      ["compile error: line 4 at position 26"],
      ["LINE 2: FROM users"],
      ["Line 12:20: ‘x’ is not defined"],
      ["Line 12:  ‘x’ is not defined  no-undef"],
      ["In src/Archive.cxx, line 15"],
      ["[INFO] 10:00:01 skipped line 4"],
      ["I get SyntaxError: bad input on line 4"],
      ["Parse error on line 4:"],
      ["TypeError   Traceback (most recent call last)\nIn  [19]:\nLine 4:"],
      ["ERROR 1064 (42000): bad syntax near ‘x’ at line 4"],
      ["Expecting value: line 1 column 1 (char 0)"],
      ["/usr/bin/deploy: line 4: rsync: command not found"],
      ["It says “unexpected token on line 4”."],
    ]);
  });

  test("not into another file", async function (assert) {
    await assertLeads(assert, SOURCE, [
      ["In client/chart.js, update lines 4-6"],
      ["Ptr.h line 14"],
      ["In solver.f90, line 14"],
      ["see boot.asm@line 14"],
      ["see boot.asm#line 14"],
      ["boot.asm at line 14"],
      ["line 14 of boot.asm"],
      ["Open <code>setup.py</code>. Then change line 4."],
      ['See line 4 of <a href="https://example.com/a">this</a>'],
      ["Line 4 of the log says why"],
      ["Line 4 from the end"],
      ['Mine is <a class="attachment">here</a>.\nLine 4 fails.'],
    ]);
  });

  test("a file's name chooses the block of that title", async function (assert) {
    const source =
      fenced(CODE, { title: "client/chart.js" }) +
      fenced(CODE, { title: "Ptr.h" });

    await assertLeads(assert, source, [
      ["In client/chart.js, update lines 4-6", "lines 4-6 → 1/1:4-6"],
      ["<code>Ptr.h</code> line 14", "line 14 → 1/2:14"],
      ["In Ptr.h, line 14 is wrong", "line 14 → 1/2:14"],
      [
        "Line 4 of chart.js and line 5 of Ptr.h",
        "Line 4 → 1/1:4",
        "line 5 → 1/2:5",
      ],

      ["In server/chart.js, line 4"],
      ["Line 4", "Line 4 → 1/2:4"],
    ]);
  });

  test("not into a log, which is no rival either", async function (assert) {
    const log = fenced("[INFO] Still waiting\n".repeat(8));
    const packages = fenced("numpy    1.26.4\n".repeat(8));

    await assertLeads(assert, log, [["on line 6"]]);
    await assertLeads(assert, packages, [["on line 6"]]);
    await assertLeads(assert, log + SOURCE, [["on line 6", "line 6 → 1/2:6"]]);
  });

  test("quoted code decides", async function (assert) {
    await assertLeads(assert, SOURCE, [
      ["Set <code>height = 0.0</code> (line 14, I think)", "line 14 → 1/1:10"],
      ["Set “height=0.0” on line 212", "line 212 → 1/1:10"],
      [
        "On line 5, make <code>area</code> a <code>float</code>",
        "line 5 → 1/1:5",
      ],

      ["Line 11 calls <code>resize()</code>", "Line 11 → 1/1:11"],
      ["Line 5 is fine. Try <code>box.open()</code>.", "Line 5 → 1/1:5"],
      ["Line 5 has <code>width = 9</code>"],
      ["Line 5 has <code>wid</code>"],
      ["<code>box.resize</code> is defined on line 5"],
      ["Put <code>height = 0.0</code> after line 5"],
      ["<code>height = 0.0</code> breaks line 5 and line 6"],
    ]);
  });

  test("so do code and names that are not marked up", async function (assert) {
    await assertLeads(assert, SOURCE, [
      ["float height = 0.0; (line 14, I think)", "line 14 → 1/1:10"],
      ["Line 14 calls box.resize(height) too late", "Line 14 → 1/1:11"],
      ["Line 11 calls resize() too late", "Line 11 → 1/1:11"],
      ["Rename “area” on line 5", "line 5 → 1/1:5"],
      ["float gap = 0.0f; (line 14, I think)"],
      ["Put a space between “ROUND” and “CAST” on line 6"],
      ["Put a space after ‘round’ on line 6"],
      ['Put a space after "round" on line 6'],
      ["Rename „tiefe“ on line 6"],
      ["maxDepth is unset on line 5"],
      ["MAX_DEPTH is unset on line 5"],
      ["UserCard is unknown on line 5"],
      ["np.array on line 5 fails"],
      ["std::sort on line 5 fails"],
      ["Line 5 prints $name"],
      ["Line 5 reads sizes[0]"],
      ["Line 5 tests i &lt; 10"],
      ["Line 5 should be height = 0.0 + gap"],
      ["Look at line 5:\nmaxDepth = 3"],
    ]);
  });

  test("ordinary words are no code", async function (assert) {
    const sql = fenced("SELECT name,\n  CAST(total AS int)\nFROM sums");

    await assertLeads(assert, SOURCE, [
      ["It’s line 5 that isn’t right, i.e. the first", "line 5 → 1/1:5"],
      ["It's line 5 that isn't right (or half-right)", "line 5 → 1/1:5"],
      ["In JavaScript, line 5 would give 0.5 and/or $3", "line 5 → 1/1:5"],
      ['<a class="mention">@ada_l</a> see line 5', "line 5 → 1/1:5"],
      ["You said “line 5”", "line 5 → 1/1:5"],
    ]);
    await assertLeads(assert, sql, [
      ["The API rejects line 3", "line 3 → 1/1:3"],
      ["The CAST on line 2", "line 2 → 1/1:2"],
      ["The CAST on line 3"],
    ]);
  });

  test("a line that only closes something is as good as blank", async function (assert) {
    for (const line of ["}", "  });", "],", "{", "end", "fi", "</div>"]) {
      await assertLeads(assert, fenced(`start()\n${line}\nstop()`), [
        ["some of your loops (line 2)"],
        ["lines 2-3", "lines 2-3 → 1/1:2-3"],
      ]);
    }
  });

  test("code decides too if it is one line that is shown after a colon", async function (assert) {
    const reply = (line) =>
      paragraph("The fault is in line 5:") +
      fenced(line).replace("<code", '<code class="lang-py"');

    assert.deepEqual(
      await mentionsInLast(SOURCE, reply("area = box.width * box.depth")),
      ["line 5 → 1/1:5"]
    );
    assert.deepEqual(
      await mentionsInLast(SOURCE, reply("box.resize(height)")),
      []
    );
  });

  test("numbers that were pasted with the code must agree", async function (assert) {
    await assertLeads(assert, fenced("1  a = 1\n2  b = 2"), [
      ["Line 2", "Line 2 → 1/1:2"],
      ["Line 2 fails without OP_ADD", "Line 2 → 1/1:2"],
      ["Line 2 has a = 1"],
    ]);
    await assertLeads(assert, fenced("2  a = 1\n3  b = 2"), [["Line 2"]]);
  });

  test("a number that an error gave means what the error means", async function (assert) {
    const error = (number, line) =>
      fenced(`  File "a.py", line ${number}, in f\n    ${line}\nKeyError: 3`);

    await assertLeads(assert, SOURCE + error(212, "box.resize(height)"), [
      ["Line 212 fails", "Line 212 → 1/1:11"],
    ]);
    await assertLeads(assert, SOURCE + error(11, "box.resize(height)"), [
      ["Line 11 fails", "Line 11 → 1/1:11"],
    ]);
    await assertLeads(assert, SOURCE + error(5, "box.resize(height)"), [
      ["Line 5 fails"],
    ]);
    await assertLeads(assert, SOURCE + error(5, "something.other()"), [
      ["Line 5 fails"],
    ]);
  });

  test("code, links, quotes and spoilers hold no words", async function (assert) {
    const html = `<p><b>line 1</b> <kbd>line 2</kbd></p><p><code>line 4</code></p>
      <p><a>line 5</a></p><!-- line 6 --><blockquote><p>line 8</p></blockquote>
      <aside>line 9</aside><div class="spoiler">line 10</div><ul><li>line 11</li></ul>`;

    assert.deepEqual(await mentionsInLast(SOURCE, html), [
      "line 1 → 1/1:1",
      "line 11 → 1/1:11",
    ]);
  });

  test("an edit of the code since the words is noted", async function (assert) {
    const at = (time) => `2031-01-01T${time}:00Z`;

    for (const [version, updated, written, expected] of [
      [2, "12:00", "11:00", true],
      [2, "11:00", "12:00", false],
      [1, "10:04", "10:02", true],
      [1, "12:00", "11:00", false],
    ]) {
      const [{ isEdited }] = await resolveLast([
        {
          cooked: SOURCE,
          version,
          created_at: at("10:00"),
          updated_at: at(updated),
        },
        { cooked: paragraph("Line 14 is wrong"), created_at: at(written) },
      ]);

      assert.strictEqual(
        isEdited,
        expected,
        `version ${version} at ${updated}`
      );
    }
  });
});
