const KNOWN = /^(bash|c|csharp|go|jsx?|makefile|py|python|r|ruby|rust|text)$/i;

/** A forum on which highlight.js has not loaded yet. */
export const LOADING_FORUM = { settings: { excluded_languages: "mermaid" } };

export const FORUM = {
  ...LOADING_FORUM,
  getLanguage: (name) => KNOWN.test(name),
};

const OPENINGS = `
  js c++ c# text js:line-numbers=4 js{2} rust,ignore js:src/a.js ruby:Gemfile
  js= js=101 js=+ js! 12:20:src/a.jsx 3:4:a.vue a.py {code-block}_py {note}
  js{numberLines:_5} vue
`;

const WORDS = `
  {1,3-5} {0} {9-2} {} {.py} .numberLines #id showLineNumbers wrap wrap=false
  showLineNumbers=7 showLineNumbers=false startFrom="10" linenums="3" start=0
  start=5 start=x start= lines=off mark=1,3 mark=2;4-6 ins={2} ins="text" del=1
  hl_lines="2_3" title="a_b.js" title=é,=.js title='100%' title="it's" /re,_x/
  height=200 frame="a,_b" :no-line-numbers overflow=WRAP " ' { } = “a_b” 变量
  showLineNumbers{5} /x{3}/ ins=/<a_\\/>/ Wrap example lines highlight={2} ,ai
  filename="b.js" {linenos=table,hl_lines=[2,"4-5"]} linenostart=x echo=FALSE
  code-line-numbers="2-3" code-line-numbers="|2" {lines:true,startLine:5} [a.ts]
`;

const split = (list) =>
  list
    .trim()
    .split(/\s+/)
    .map((word) => word.replace(/(?<!hl)_/g, " "));

/** Mixes the syntaxes of every tool with stray punctuation. */
export function randomHeader(pick) {
  const words = Array.from(
    { length: pick([0, 1, 2, 3, 4]) },
    () => pick([" ", " ", ", ", ",", "\t"]) + pick(split(WORDS))
  ).join("");

  return pick([true, true, true, false])
    ? `${pick(["", ...split(OPENINGS)])}${words}`.trim()
    : `{${pick([".js", "r"])}${words}}`;
}
