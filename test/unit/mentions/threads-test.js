import { module, test } from "qunit";
import {
  describe,
  mentionsInLast,
  paragraph,
  resolveLast,
} from "../../helpers/mentions";
import { picker } from "../../helpers/random";
import { fenced } from "../../helpers/references";

function program(name, length = 9) {
  return Array.from({ length }, (_, at) => `${name}_${at + 1} = read(${at})`);
}

const FIRST = program("price");

/** Two lines longer, so its line 7 is the first version's line 5. */
const SECOND = ["import math", "import shop", ...FIRST];
const THIRD = ["import till", ...SECOND];
const UNRELATED = program("speed");

const TYPO = paragraph("A typo on line 7");

function by(username, ...blocks) {
  return {
    username,
    cooked: blocks.map((lines) => fenced(lines.join("\n"))).join(""),
  };
}

function traceback(number, line) {
  return fenced(`File "a.py", line ${number}, in f\n  ${line}\nKeyError: 3`);
}

module("Code Lines | mentions | threads", function () {
  test("a reply to the topic may mean any earlier code", async function (assert) {
    const none = by("bo");
    const short = by("bo", UNRELATED.slice(0, 3));
    const fixed = [...FIRST.slice(0, 8), "stop()"];
    const indented = FIRST.map((line) => `  ${line}`);

    for (const [why, posts, target] of [
      ["one block has the line", [by("ada", FIRST), short], "1/1"],
      ["it is not in the first post", [none, by("ada", FIRST), short], "2/1"],
      ["all agree", [by("ada", FIRST), by("bo", fixed)], "2/1"],
      ["a new version", [by("ada", FIRST), none, by("ada", SECOND)], "3/1"],
      ["and another", [FIRST, SECOND, THIRD].map((it) => by("ada", it)), "3/1"],
      ["someone else's version", [by("ada", FIRST), by("bo", SECOND)]],
      ["indented anew", [by("ada", FIRST), by("bo", indented)]],
      ["other code", [by("ada", FIRST), by("ada", UNRELATED)]],
      ["versions in one post", [by("ada", FIRST, SECOND)]],
      ["an excerpt", [by("ada", THIRD), by("ada", THIRD.slice(4))]],
      [
        "a rival is left",
        [by("ada", FIRST), by("bo", THIRD), by("ada", SECOND)],
      ],

      [
        "the old one is back",
        [by("ada", FIRST), by("ada", SECOND), by("bo", FIRST)],
      ],

      ["a post is unknown", [by("ada", FIRST), null, none]],
    ]) {
      assert.deepEqual(
        await mentionsInLast(...posts, TYPO),
        target ? [`line 7 → ${target}:7`] : [],
        why
      );
    }
  });

  test("a reply to a later post means that post", async function (assert) {
    const posts = [by("ada", FIRST), by("bo", THIRD), by("cy", SECOND)];
    const reply = (number) => ({ cooked: TYPO, reply_to_post_number: number });

    assert.deepEqual(await mentionsInLast(...posts, reply(2)), [
      "line 7 → 2/1:7",
    ]);
    assert.deepEqual(await mentionsInLast(...posts, reply(1)), []);
  });

  test("code in the sentence chooses the version", async function (assert) {
    const posts = [by("ada", FIRST), by("bo", SECOND)];

    for (const [words, expected] of [
      ["price_7 on line 7", "line 7 → 1/1:7"],
      ["price_5 on line 7", "line 7 → 2/1:7"],
      ["price_5 = read(4) on line 90", "line 90 → 2/1:7"],
    ]) {
      assert.deepEqual(await mentionsInLast(...posts, paragraph(words)), [
        expected,
      ]);
    }
  });

  test("a file that was linked since the code may be what a number means", async function (assert) {
    for (const href of [
      "https://github.com/a/b/blob/main/c.py",
      "https://drive.google.com/open?id=1",
    ]) {
      const link = paragraph(`Mine is <a href="${href}">here</a>.`);
      const code = by("ada", FIRST);
      const linked = ["line 7 → 1/1:7"];

      assert.deepEqual(await mentionsInLast(code, link, TYPO), []);
      assert.deepEqual(await mentionsInLast(code, link + TYPO), []);
      assert.deepEqual(await mentionsInLast(code.cooked + link, TYPO), linked);
      assert.deepEqual(
        await mentionsInLast(code, link, paragraph("price_7 on line 7")),
        linked
      );
    }
  });

  test("a post between that is gone, or was edited since, may have had the code", async function (assert) {
    const code = by("ada", FIRST);
    const typo = { cooked: TYPO, created_at: "2026-01-02" };
    const editedOn = (day) => ({
      cooked: paragraph("Never mind."),
      version: 2,
      updated_at: day,
    });

    assert.deepEqual(await mentionsInLast(code, editedOn("2026-01-01"), typo), [
      "line 7 → 1/1:7",
    ]);

    for (const between of [
      editedOn("2026-01-03"),
      { ...by("ada", UNRELATED), hidden: true },
      null,
    ]) {
      assert.deepEqual(
        await resolveLast([code, between, typo], {
          stream: { hasNoFilters: true },
        }),
        []
      );
    }
  });

  test("an old error does not decide for newer code", async function (assert) {
    const question = by("ada", FIRST);

    question.cooked += traceback(7, FIRST[6]);
    assert.deepEqual(await mentionsInLast(question, TYPO), ["line 7 → 1/1:7"]);
    assert.deepEqual(
      await mentionsInLast(question, by("ada", UNRELATED), TYPO),
      []
    );
  });

  test("readers may see no link, but never different ones", async function (assert) {
    const pick = picker(7);
    const seen = { words: 0, errors: 0, missed: 0 };

    for (let round = 0; round < 100; round++) {
      const code = () =>
        pick([[], [], [FIRST], [SECOND], [THIRD], [UNRELATED]]);
      const post = () => by(pick(["ada", "ada", "bo"]), ...code());
      const earlier = Array.from({ length: pick([1, 2, 3, 4, 5]) }, post);
      const last = post();

      last.reply_to_post_number = pick([
        null,
        null,
        1,
        earlier.length,
        Math.min(2, earlier.length),
      ]);
      last.cooked +=
        paragraph(
          pick(["See line 7", "See lines 10-11", "price_5 on line 7"])
        ) + traceback(90, pick([...FIRST, ...UNRELATED]));

      const topic = [...earlier, last];
      const all = await mentionsInLast(...topic);

      for (let reader = 0; reader < 4; reader++) {
        // A flat topic is loaded as one run, and a nested one in any parts.
        const from = pick([...topic.keys()]) + 1;
        const parts = topic.map(() => pick([true, true, false]));
        const options = pick([
          {
            isLoaded: (number) => number >= from,
            stream: { hasNoFilters: true },
          },
          { isLoaded: (number) => number === topic.length || parts[number] },
        ]);
        const some = (await resolveLast(topic, options)).map(describe);

        assert.deepEqual(
          some,
          all.filter((link) => some.includes(link)),
          `round ${round}`
        );
        seen.missed += all.length - some.length;
        some.forEach(
          (link) => seen[link.startsWith("line 90") ? "errors" : "words"]++
        );
      }
    }

    for (const [what, count] of Object.entries(seen)) {
      assert.true(count > 50, `${count} ${what}`);
    }
  });
});
