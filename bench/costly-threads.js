// Threads that a member could write to stall their readers. Each is made for a
// size, which is the most characters of Markdown that one post may have.
import { cook } from "../playground/markdown/cook.js";

/** Discourse's default for a post's length, and the most that an admin can allow. */
export const SIZES = [32_000, 150_000];

/** What is kept free for fences and a few words. */
const MARGIN = 200;

const COMPARE = ".lines-compare-cmd";

/** As many pieces as fit in `room`. `piece` is text, or makes it from a count. */
function fill(room, piece) {
  let text = "";

  for (let count = 1; ; count++) {
    const next = typeof piece === "string" ? piece : piece(count);

    if (text.length + next.length > room) {
      return text;
    }
    text += next;
  }
}

const fence = (text, header = "text") => `\`\`\`${header}\n${text}\`\`\`\n`;

/** The most lines that fit. Only the first is like no other. */
const shortLines = (room) => `first\n${fill(room, "x\n")}`;

const statement = (count) => `value_${count} = read(${count})\n`;

const tinyBlocks = (room) => `    first\n\n#\n${fill(room, "    x\n#\n")}`;

const quote = (markdown, attributes = "") =>
  `[quote="a, post:1, topic:1${attributes}"]\n${markdown}[/quote]\n`;

/** 200 of `piece` in a post of 32,000 characters, and more in a longer one. */
const many = (room, piece) => piece.repeat(Math.round(room / 159));

const address = (place, topic = 1) =>
  `/t/a/${topic}/1#p-${topic}01-code-${place}`;

const link = (place, topic) => `[a](${address(place, topic)}) `;

const onebox = (place) =>
  `<aside class="quote" data-post="1" data-topic="1"><div class="title"><a href="${address(place)}">a</a></div><blockquote>a</blockquote></aside>\n\n`;

/** No run of lines has this fingerprint, so every run is tried. */
const MOVED = "h00000001";

const traceback = (count) =>
  `File "a.py", line ${count}, in f\n  ${statement(count)}`;

/** Enough lines around `line` for a block to be compared with another. */
const program = (line) =>
  fence(`${[1, 2, 3, 4, 5].map(statement).join("")}${line}\n`, "python");

/** Each gives the Markdown of its posts, none longer than `room` and the margin. */
const THREADS = [
  {
    name: "mentions with 20 quoted signs each, and a long block",
    write: (room) => [
      fill(room * 0.22, `${"“=”".repeat(20)} line 1 `) +
        `\n\n${fence(fill(room * 0.76, "x\n"))}`,
    ],
  },
  {
    name: "mentions of blocks that are nested 150 deep",
    write: (room) => [
      "<pre><code>".repeat(150) +
        fill(room - 3600, "x\n") +
        "</code></pre>".repeat(150),
      fill(room / 20, "See line 1 now. "),
    ],
  },
  {
    name: "partial quotes of a long block",
    write: (room) => [
      fence(shortLines(room)),
      many(room, quote(fence("first\n"))),
    ],
  },
  {
    name: "partial quotes of a post of tiny blocks",
    write: (room) => [
      tinyBlocks(room * 0.62),
      many(room, quote(fence("first\n"))),
    ],
  },
  {
    name: "full quotes of a post of tiny blocks",
    write: (room) => [
      tinyBlocks(room * 0.62),
      many(room, quote(fence("x\nx\n"), ", full:true")),
    ],
  },
  {
    name: "a long line that is posted again with spaces, compared",
    write: (room) =>
      ["1,", "1, "].map((item) => program(item.repeat(room / 3.53))),
    press: COMPARE,
  },
  {
    name: "six posts, each with ten line links to other topics",
    write: () =>
      [10, 20, 30, 40, 50, 60].map((first) =>
        Array.from({ length: 10 }, (_, index) =>
          link("1-L1", first + index)
        ).join("")
      ),
  },

  // Quotes.
  {
    name: "quotes that match every line of their source but the last",
    write: (room) => [
      fence(fill(room, "x\n")),
      fill(room, quote(fence(`${"x\n".repeat(50)}y\n`))),
    ],
  },
  {
    name: "one quote of many blocks, from a post of tiny blocks",
    write: (room) => [tinyBlocks(room), quote(fill(room, "    y\n#\n"))],
  },
  {
    name: "quotes that are nested 60 deep, with a block in each",
    write: (room) => {
      const opening = `<aside class="quote" data-post="1" data-topic="1"><blockquote><pre><code>first</code></pre>`;
      const nest = opening.repeat(60) + "</blockquote></aside>".repeat(60);

      return [fence(shortLines(room)), fill(room, nest)];
    },
  },

  // Links.
  {
    name: "links to lines that have moved, in a long block",
    write: (room) => [
      fence(shortLines(room)),
      fill(room, (count) => link(`1-L1-L${count}-${MOVED}`)),
    ],
  },
  {
    name: "links to lines that have moved, in a post of tiny blocks",
    write: (room) => [tinyBlocks(room), fill(room, link(`1-L1-${MOVED}`))],
  },
  {
    name: "oneboxes of the end of a long block",
    write: (room) => [
      fence(fill(room, "x\n")),
      fill(room, onebox(`1-L${Math.floor(room / 2) - 20}-L999999`)),
    ],
  },
  {
    name: "oneboxes of one huge line",
    write: (room) => [
      fence(`${fill(room, "x ")}\n`),
      fill(room, onebox("1-L1")),
    ],
  },
  {
    name: "oneboxes of one line of many colours",
    write: (room) => [
      fence(`${fill(Math.min(room, 29_000), "1,")}\n`, "js"),
      fill(room, onebox("1-L1")),
    ],
  },
  {
    name: "oneboxes that each need another block's language detected",
    write: (room) => {
      const block = fence(fill(300, statement), "");
      const blocks = Math.floor(room / block.length);

      return [
        block.repeat(blocks),
        fill(room, (count) => onebox(`${(count % blocks) + 1}-L1`)),
      ];
    },
  },

  // Mentions.
  {
    name: "errors that repeat lines of a long block",
    write: (room) => [
      fence(fill(room, statement), "python"),
      fence(fill(room, traceback)),
    ],
  },
  {
    name: "errors that are cut short, against many lines",
    write: (room) => [
      fence(fill(room, "x\n")),
      fence(fill(room, "LINE 1: ...xxxxxxxxy...\n")),
    ],
  },
  {
    name: "mentions of a post of tiny blocks",
    write: (room) => [tinyBlocks(room), fill(room, "See line 1 now. ")],
  },
  {
    name: "mentions that all belong to messages",
    write: (room) => [
      fence(fill(200, statement)),
      fill(room, `“${"error ".repeat(10)}line 1 `),
    ],
  },
  {
    name: "mentions amid what might be a file's name",
    write: (room) => [
      fence(fill(200, statement)),
      fill(room, `${"a.".repeat(140)} line 1 `),
    ],
  },
  {
    name: "lines that nearly name a place in a file",
    write: (room) => [
      fence(fill(room, `${"File -> a/".repeat(48)}a:1 a\n`)),
      fence(fill(room, `${"-".repeat(480)} line 1\n`)),
      fill(room, `${"a.a:1,".repeat(80)}\n`),
    ],
  },
  {
    name: "a mention of one line of tags that never close",
    write: (room) => [fence(`${fill(room, "<a")}\n`), "See line 1 now."],
  },
  {
    name: "a mention of one long run of white space",
    write: (room) => [
      fence(`a${fill(room, " ")}b\n`),
      `See line 1 now. line${fill(room, " ")}x\n${quote(fence("a b\n"))}`,
    ],
  },
  {
    name: "mentions in elements that are nested 300 deep",
    write: (room) => [
      fence(fill(200, statement)),
      "<b>".repeat(300) +
        fill(room - 2100, "<i>line 1</i> ") +
        "</b>".repeat(300),
    ],
  },

  // Comparing.
  {
    name: "one post of many revisions",
    write: (room) => [fill(room, (count) => program(statement(count + 5)))],
  },
  {
    name: "a block that is posted again with its lines reversed",
    write: (room) => {
      const lines = fill(room, statement).split(/(?<=\n)/);

      return [lines, lines.toReversed()].map((each) =>
        fence(each.join(""), "python")
      );
    },
  },
  {
    name: "a long line that is posted again with other words, compared",
    write: (room) =>
      ["a,b,", "b,c,"].map((items) => program(fill(room, items))),
    press: COMPARE,
  },
  {
    name: "a block that is posted again with every tenth line changed, compared",
    write: (room) =>
      ["a", "b"].map((name) =>
        fence(
          fill(Math.min(room, 45_000), (count) =>
            count % 10 ? statement(count) : `${name} = ${count}\n`
          ),
          "python"
        )
      ),
    press: COMPARE,
  },

  // Blocks.
  {
    name: "a huge list of marks",
    write: (room) => [
      fence(
        fill(room / 2, "x\n"),
        `text mark=${fill(room / 2, (count) => `${count}-99999;`)}`
      ),
    ],
  },
  {
    name: "a huge title",
    write: (room) => [fence("x\ny\n", `text title=${fill(room, "%ff")}`)],
  },
  {
    name: "blocks that are each too wide and too tall",
    write: (room) => [
      fill(room, fence(`${"x".repeat(100)}${"\n".repeat(40)}x\n`)),
    ],
  },
  {
    name: "elements 300 deep across many lines",
    write: (room) => [
      `<pre><code>${"<b>".repeat(300)}${fill(room - 2100, "x\n")}${"</b>".repeat(300)}</code></pre>`,
    ],
  },
];

/**
 * `posts` gives cooked HTML for the playground's first topic, whose ids count
 * from 101. `press` selects a button that the reader presses.
 */
export const COSTLY_THREADS = THREADS.map(({ name, write, press }) => {
  const markdown = (size) => write(size - MARGIN);
  return { name, markdown, posts: (size) => markdown(size).map(cook), press };
});
