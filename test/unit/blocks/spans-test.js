import { module, test } from "qunit";
import { block, cooked, decorated, textsOf } from "../../helpers/blocks";
import { picker } from "../../helpers/random";

const SEEDS = 300;

const TEXTS = [
  "",
  "a",
  "\n",
  "\n\n",
  "  b\n",
  "\t",
  "&lt;i&gt;",
  "&amp;",
  "变👩‍💻",
]
  .concat(["\u2028", "\u00a0", "$&", "<br>", "<img class=emoji>", "<!-- c -->"])
  .concat("x\n".repeat(30));

const TAGS = ["span", "b", "i", "kbd", "mark"];

function randomMarkup(pick, depth = 0) {
  return Array.from({ length: pick([0, 1, 2, 3, 5]) }, () => {
    const tag = depth < 4 && pick([true, false, false]) && pick(TAGS);

    return tag
      ? `<${tag} class="hljs-c${pick([1, 2, 3])}">${randomMarkup(pick, depth + 1)}</${tag}>`
      : pick(TEXTS);
  }).join("");
}

/** Each character, line break and image, with the author's elements around it. */
function contents(parent, path = "") {
  return [...parent.childNodes].flatMap((node) => {
    if (node.nodeType === Node.TEXT_NODE) {
      return [...node.data].map((character) => [character, path]);
    }
    if (node.nodeType === Node.COMMENT_NODE) {
      return [];
    }
    if (node.matches("br, img")) {
      return [[node.matches("br") ? "\n" : "", `${path}/${node.localName}`]];
    }

    const ours = node.className.startsWith("lines-");
    return contents(
      node,
      ours ? path : `${path}/${node.localName}.${node.className}`
    );
  });
}

const textIn = (node) =>
  contents(node)
    .map(([character]) => character)
    .join("");

module("Code Lines | line spans", function () {
  test("any markup keeps its text, its ancestors and its lines", function (assert) {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const html = block(randomMarkup(picker(seed * 7919)));
      const before = cooked(html).querySelector("code");
      const after = decorated(html).querySelector("code");

      assert.deepEqual(contents(after), contents(before), `seed ${seed}`);
      assert.strictEqual(
        after.innerHTML.replaceAll("<!-- c -->", ""),
        before.innerHTML.replaceAll("<!-- c -->", ""),
        `HTML of seed ${seed}`
      );
      assert.deepEqual(
        [...after.querySelectorAll(".lines-line")].map(textIn),
        textIn(before)
          .split(/(?<=\n)/)
          .filter(Boolean),
        `lines of seed ${seed}`
      );
    }
  });

  test("an element across lines keeps its identity, and its id once", function (assert) {
    const root = cooked(block('a<a id="x" href="/y">b\nc</a>\n'));
    const link = root.querySelector("a");
    decorated(root);

    assert.strictEqual(root.querySelector("a"), link);
    assert.deepEqual(textsOf(root, 'a[href="/y"]'), ["b\n", "c"]);
    assert.deepEqual(textsOf(root, "#x"), ["b\n"]);
  });
});
