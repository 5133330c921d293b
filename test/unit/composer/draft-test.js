import { module, test } from "qunit";
import {
  convertFences,
  findFences,
} from "../../../discourse/lib/composer/draft";
import { reviewHeader } from "../../../discourse/lib/fences/header";
import { FORUM, randomHeader } from "../../helpers/fences";
import { picker } from "../../helpers/random";

/**
 * Writes a draft from strings and fences, with the tokens that markdown-it
 * gives for those fences. The browser tests use the parser itself.
 */
function write(parts) {
  let markdown = "";
  const tokens = [];

  for (const part of parts) {
    if (typeof part === "string") {
      markdown += `${part}\n`;
    } else {
      const { info, prefix = "", markup = "```", pad = "", code = "" } = part;
      const line = markdown.split("\n").length - 1;
      const padded = pad + info + pad;

      markdown += `${prefix}${markup}${padded}\n${code}${markup}\n`;
      tokens.push({
        type: "fence",
        info: padded,
        markup,
        content: code,
        map: [line, line + 2],
      });
    }
  }

  return { markdown, tokens };
}

function editsFor({ markdown, tokens }, span = { from: 0, to: Infinity }) {
  return convertFences(markdown, findFences(markdown, tokens), span, FORUM);
}

function convert(draft, span) {
  return editsFor(draft, span).reduce(
    (markdown, { from, to, text }) =>
      markdown.slice(0, from) + text + markdown.slice(to),
    draft.markdown
  );
}

module("Code Lines | drafts", function () {
  test("converts only headers that lie wholly in the span", function (assert) {
    const draft = write([{ info: "a{1}" }, { info: "b{1}" }, { info: "c{1}" }]);
    const { markdown } = draft;
    const span = { from: markdown.indexOf("{"), to: markdown.lastIndexOf("}") };

    assert.strictEqual(
      convert(draft, span),
      markdown.replace("b{1}", "b mark=1")
    );
  });

  test("converts fences that are cooked out of order", function (assert) {
    const draft = write([{ info: "a{1}" }, { info: "b{2}" }]);
    draft.tokens.reverse();

    assert.strictEqual(convert(draft), "```a mark=1\n```\n```b mark=2\n```\n");
  });

  test("leaves a fence that is not where its token says", function (assert) {
    const { markdown, tokens } = write([{ info: "js{1}" }]);

    for (const map of [null, [1, 2], [9, 10]]) {
      assert.deepEqual(
        editsFor({ markdown, tokens: [{ ...tokens[0], map }] }),
        []
      );
    }
  });

  test("joins near headers in one edit, but not far ones", function (assert) {
    const twice = (lines) =>
      write(Array(2).fill({ info: "js{1}", code: "a\n".repeat(lines) }));

    assert.strictEqual(editsFor(twice(100)).length, 1);
    assert.strictEqual(editsFor(twice(300)).length, 2);
  });

  test("makes at most 50 edits, from the top", function (assert) {
    const edits = editsFor(write(Array(500).fill({ info: "js{1}" })));

    assert.strictEqual(edits.length, 50);
    assert.strictEqual(edits.at(-1).from, 3);
  });

  test("changes nothing outside a header, and nothing twice", function (assert) {
    const pick = picker(4);

    for (let round = 0; round < 200; round++) {
      const parts = Array.from({ length: 6 }, () => {
        const info = randomHeader(pick);
        const text = pick(["", "👩‍💻", `    \`\`\`${info}`, "\n".repeat(150)]);
        const fence = {
          info,
          prefix: pick(["", "  ", "> ", "> 1. "]),
          markup: pick(["```", "~~~~"]),
          pad: pick(["", " \t"]),
          code: `${text}\n`,
        };

        return pick([text, fence, fence]);
      });
      const expected = write(
        parts.map((part) => {
          const info = part.info && reviewHeader(part.info, FORUM).conversion;
          return info ? { ...part, info } : part;
        })
      );

      assert.strictEqual(convert(write(parts)), expected.markdown);
      assert.deepEqual(editsFor(expected), []);
    }
  });
});
