import { module, test } from "qunit";
import {
  BRACES,
  calls,
  edited,
  named,
  postOf,
  revisionsInLast,
  SCRIPT,
} from "../../helpers/changes";

const MAKEFILE = `CC = gcc

app: main.o till.o
\t$(CC) -o app main.o till.o

clean:
\trm -f app *.o`.split("\n");

const COMMAND = `docker run \\
  --name shop \\
  --env PORT=80 \\
  --volume data:/data \\
  shop:latest`.split("\n");

const HERE_DOCUMENT = `if [ -d app ]; then
  cat > app/env <<EOF
PORT=80
HOST=shop
EOF
fi`.split("\n");

const CONFIG = `web:
  image: nginx
  user: www
  ports:
    - 80`.split("\n");

const spaced = (lines, by) => lines.map((line) => line.replace("\t", by));
const tabbed = (lines, unit) =>
  lines.map((line) => line.replace(/^ +/, (all) => all.replaceAll(unit, "\t")));

/** Each change as its index, and how many lines it removes and adds. */
async function changes(before, after, language) {
  const topic = [before, after].map((lines) => named(postOf(lines), language));
  const [revision] = await revisionsInLast(topic);

  return (revision?.changes ?? []).map(({ index, removed, added }) => [
    index,
    removed.length,
    added.length,
  ]);
}

module("Code Lines | changes | small fixes", function () {
  test.each(
    "a little is removed at one end",
    {
      "a stray last brace": [[...BRACES, "}"], BRACES, [[15, 1, 0]]],
      "a stray first one": [["{", ...BRACES], BRACES, [[0, 1, 0]]],
      "a first-line import": [
        ["from numpy import *", ...SCRIPT],
        SCRIPT,
        [[0, 1, 0]],
      ],

      "two last lines": [[...SCRIPT, "wait()", "exit()"], SCRIPT, [[11, 2, 0]]],
      "beside another fix": [
        [...BRACES, "}"],
        edited(BRACES, 1, 1, "  let sum = 1;"),
        [
          [1, 1, 1],
          [15, 1, 0],
        ],
      ],
    },
    async (assert, [before, after, expected]) =>
      assert.deepEqual(await changes(before, after), expected)
  );

  test.each(
    "an excerpt is not marked for what it leaves out",
    {
      "three lines": [calls("a", 30), calls("a", 27)],
      "a line at each end": [calls("a", 30), calls("a", 29).slice(1)],
      "two lines of seven": [calls("a", 7), calls("a", 5)],
      "a brace that closes something": [BRACES, BRACES.slice(0, -1)],
      "the line that opens a function": [BRACES, BRACES.slice(1)],
      "the same in Python": [SCRIPT.slice(2), SCRIPT.slice(3)],
    },
    async (assert, [before, after]) =>
      assert.deepEqual(await changes(before, after), [])
  );

  test.each(
    "white space that has a meaning",
    {
      "a tab in a Makefile": [
        edited(MAKEFILE, 6, 1, "    rm -f app *.o"),
        MAKEFILE,
        [6],
        "makefile",
      ],

      "every tab of one": [spaced(MAKEFILE, "    "), MAKEFILE, [3, 6], "make"],
      "the same for two spaces": [
        spaced(MAKEFILE, "  "),
        MAKEFILE,
        [3, 6],
        "make",
      ],

      "tabs in YAML": [tabbed(CONFIG, "  "), CONFIG, [1], "yaml"],
      "one tab among Python's spaces": [
        edited(SCRIPT, 8, 1, "\treturn sums"),
        SCRIPT,
        [8],
        "python",
      ],

      "a space after a backslash": [
        edited(COMMAND, 1, 1, `${COMMAND[1]} `),
        COMMAND,
        [1],
        "bash",
      ],

      "a space after a here-document": [
        edited(HERE_DOCUMENT, 4, 1, "EOF "),
        HERE_DOCUMENT,
        [4],
        "bash",
      ],

      "an indented end of one": [
        edited(HERE_DOCUMENT, 4, 1, "  EOF"),
        HERE_DOCUMENT,
        [4],
        "bash",
      ],
    },
    async (assert, [before, after, expected, language]) => {
      for (const fence of [language, null]) {
        const found = await changes(before, after, fence);
        assert.deepEqual(
          found.map(([index]) => index),
          expected,
          `as ${fence}`
        );
      }
    }
  );

  test.each(
    "white space that has none",
    {
      "a Makefile moved in as a whole": [
        MAKEFILE,
        MAKEFILE.map((line) => `    ${line}`),
      ],

      "one tab among braces": [
        edited(BRACES, 4, 1, "\t  sum += row.amount;"),
        BRACES,
      ],

      "Python in tabs throughout": [
        ["try:", "    load()", ...SCRIPT],
        tabbed(["try:", "    load()", ...SCRIPT], "    "),
      ],

      "a space after a command's last line": [
        edited(COMMAND, 4, 1, `${COMMAND[4]} `),
        COMMAND,
      ],
    },
    async (assert, [before, after]) =>
      assert.deepEqual(await changes(before, after), [])
  );
});
