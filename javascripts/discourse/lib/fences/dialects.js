/** A spelling that several tools share is listed once. */
export const DIALECTS = [
  // MyST. Its other directives, such as `{note}`, are not code.
  { header: [[/^\{(code(-block|-cell)?|sourcecode)\}\s+/, ""]] },

  // R Markdown and Quarto's cells
  { header: [[/^\{(?<language>[\w+-]+)([\s,].*)?\}$/, "$1$2"]] },

  // .NET. highlight.js knows `c#` and `f#`, but cooking allows no `#`.
  { header: [[/^([cf])#/i, "$1sharp"]] },

  // Cursor. A third number would make it a log's time.
  {
    header: [
      [
        /^(\d+):\d+:(?!\d)(([^",{]*[./\\])?(?<language>\w+))$/,
        '$4 start=$1 title="$2"',
      ],

      [/^(\d+):\d+:(?!\d)([^",{]+)(?<language>)$/, 'start=$1 title="$2"'],
    ],
  },

  // HackMD. `=+` continues another block's numbers, which a header cannot tell.
  {
    header: [
      [/^(?<language>[\w+-]*)=(\d+)(?!\S)/, "$1 linenums=$2"],
      [/^(?<language>[\w+-]*)=(?!\S)/, "$1 lines=on"],
      [/^(?<language>[\w+-]*)=?!$/, "$1 wrap"],
    ],
  },

  // Qiita and Zenn. After a colon, VitePress and VuePress have flags.
  {
    header: [
      [
        /^((diff )?[a-z][\w+-]*):(?!\/\/)([^\s",{\\:=]*\.[^\s",{]+)/i,
        '$1 title="$3"',
      ],

      [
        /^(?<language>[\w+-]+):(?!line-|no-|v-pre|collapsed-)([^\s",{\\:=]+)(?![^\s{])/,
        '$1 title="$2"',
      ],

      [/^[\w./-]+\.(?<language>\w+)$/, '$1 title="$&"'],
    ],
  },

  // Gatsby
  {
    words: [
      [/^\{numberLines: *(.*)\}$/, "showlinenumbers=$1"],
      [/^:title=/, "title="],
    ],
  },

  // Pandoc
  { words: [[/^\.number-?lines$/i, "lines=on"]] },

  // Quarto
  {
    words: [
      [/^code-line-numbers=(?="?[tf])/i, "showlinenumbers="],
      [/^code-line-numbers=(.*)/i, "mark={$1}"],
    ],
  },

  // Nextra
  { words: [[/^filename=/i, "title="]] },

  // Docusaurus
  {
    words: [
      [/^showlinenumbers$/i, "lines=on"],
      [/^\{.*\}$/, "mark=$&"],
    ],
  },

  // rehype-pretty-code
  { words: [[/^showlinenumbers\{(.*)\}$/i, "linenums=$1"]] },

  // Expressive Code
  {
    words: [
      [/^wrap(="?(true|on)"?)?$/, "overflow=wrap"],
      [/^wrap="?(false|off)"?$/, "overflow=scroll"],
      [/^wrap=/, "overflow="],
    ],
  },

  // Mintlify
  {
    words: [
      [/^lines$/, "lines=on"],
      [/^lines=(?="?[tf])/i, "showlinenumbers="],
      [/^highlight=(.*)/i, "mark={$1}"],
    ],
  },

  // VitePress
  {
    words: [
      [/^:line-numbers$/i, "lines=on"],
      [/^:line-numbers=/i, "linenums="],
      [/^:no-line-numbers$/i, "lines=off"],
    ],
  },

  // MkDocs
  {
    words: [
      [/^linenums$/i, "lines=on"],
      [/^hl_lines=(.*)/i, "mark={$1}"],
    ],
  },

  // Hugo
  {
    words: [
      [/^linenos(="?(table|inline)"?)?$/i, "lines=on"],
      [/^linenos=(?="?[tf])/i, "showlinenumbers="],
      [/^linenostart=/i, "start="],
    ],
  },

  // Slidev
  {
    header: [[/\b(lines|startLine): *(?=[\dtf][^"]*\})/g, "$1="]],
    words: [[/^startLine=/, "start="]],
    asShown: true,
  },
];
