import { module, test } from "qunit";
import { Budget, OverBudget } from "../../../discourse/lib/budget";
import { changedWords } from "../../../discourse/lib/changes/changed-words";

/** Both texts, with what is emphasised in « and ». */
function emphasised(texts, budget = new Budget()) {
  const [removed, added] = texts.map((text) => text.split("\n"));
  const words = changedWords({ index: 0, removed, added }, budget);
  const mark = (line, { start, end }) =>
    `${line.slice(0, start)}«${line.slice(start, end)}»${line.slice(end)}`;

  return [
    removed.map((line, at) => words.removed[at].reduceRight(mark, line)),
    added.map((line, at) => words.added[at].reduceRight(mark, line)),
  ].map((lines) => lines.join("\n"));
}

module("Code Lines | changes | words", function () {
  test.each(
    "emphasis",
    {
      "a whole name": ["sum += row.«amount»;", "sum += row.«amounts»;"],
      "words around others": ["total = row[2]", "total = «float(»row[2]«)»"],
      neighbours: ["if ready:", "if ready «and not done»:"],
      "a line broken in two": ["draw(left, top)", "draw(left,\n  top«, 1»)"],
      indentation: ["    return sums", "    «    »return sums"],
      "indentation beside an edit": [
        "f(«a», b)\n  «  »g()",
        "f(«c», b)\n  g()",
      ],

      "spaces alone": ["name« »=« »value", "name=value"],
      "spaces that become a tab": ["«    »cc -o a a.c", "«\t»cc -o a a.c"],
      "a tab within a line": ["a«\t»b", "a« »b"],
      "a space after a backslash": ["make \\« »", "make \\"],
      "more of those than text": ["a \\«          »", "a \\"],
      "one beside an edit": ["make «al» \\« »", "make «all» \\"],
      "no other space at the end": ["f(«a», b)  ", "f(«c», b)"],
      "another line altogether": ["print(sums)", "logger.debug(everything)"],
      Chinese: ['say("你«好»世界")', 'say("你«的»世界")'],
      "accents and emoji": ['say("«café»", "«🙂»")', 'say("«cafés»", "«🙃»")'],
    },
    (assert, expected) => {
      const texts = expected.map((text) => text.replace(/[«»]/g, ""));
      assert.deepEqual(emphasised(texts), expected);
    }
  );

  test("past the budget nothing is emphasised", function (assert) {
    const texts = ["f(a, b, c, d)", "f(a, x, c, y)"];
    assert.throws(() => emphasised(texts, new Budget(90)), OverBudget);
  });
});
