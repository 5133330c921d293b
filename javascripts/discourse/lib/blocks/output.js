// Tells what a program printed from what a person wrote, by the look of lines.

/** A block shows its kind early, and a line shows it in its beginning. */
const MAX_LINES = 200;
const MAX_COLUMNS = 240;

/**
 * No two repeats in a pattern may compete for the same characters. `\S+@\S+`
 * would try every `@` of a line of them, so it is written `\S[^\s@]*@\S+`.
 */
const PRINTED = [
  // Stack traces.
  /Traceback \(most|^(Stack ?trace|Call Stack|Caused by:|In file included from)/i,
  /\bFile ["“][^"“”]*["”], line \d|^(Cell|Input) In ?\[|^-+> \d+ /,
  /^at \S.*[:(]\d|^at [\w$.<>]+ ?\(|^(#?\d+|\[\d+\]) +(\S+ +)?(0x[\da-f]{6}|\S[^\s(]*\(.*@ )/,
  // A place in a file, as compilers and linters give it.
  /^(\d+>|--> )?[^=("']*[\w)]\.[a-z+]{1,5}(:\d+(:| |$)|\(\d+(,\d+)?\) ?:|, line \d)/i,
  /^(\d+ +)?\| .*[~^]|^~*\^[~^]*$|^LINE \d+:/,
  // Messages and their levels.
  /^[\w.]*(Error|Exception|Warning): |^(\w+ )?(ERROR|WARN(ING)?|FATAL|INFO|DEBUG|ERR!)[:\s]+[^\s=]/,
  /^([\w./+-]+: )*(fatal )?(error|warning)( ?\[?[A-Z]+\d+\]?)?: \S+ \S|^CMake (Error|Warning)/i,
  /^\[([A-Z]\w+| *\d+(%|\/\d+)|[\d\s:./TZ-]{8,})\](\[| +[^\s=])/,
  /^\W?(\d{4}[-/]\d\d[-/]\d\d[ T]|\w{3} +\d+ )?\d\d:\d\d:\d\d/,
  // Traces of system calls.
  /^\w+\([^"]*".*\) += -?\d+( [A-Z]+ \([^()]*\))?$/,
  // Sessions at a prompt.
  /^(>>>|\$|julia>|root \[\d+\]|(In |Out)\[\d+\]:|PS \S+>|\S[^\s@]*@\S+[$#]) /,
  // Builds, installs and lists of packages.
  /^(\d+>|g?make(\[\d+\])?: |(Collecting|Downloading|Installing|Compiling|Requirement already) )/,
  /^(\[\w{8}\] )?[\w.@/-]+(\s+v?|==|@)\d+\.\d[\w.+-]*(\s+[\w.-]+){0,2}$/,
];

/** A statement, an assignment, a call, or the edge of a body. */
const WRITTEN =
  /[;{}]$|^[\w.,[\]*&:<>$ ]{1,60} ?(=|<-) ?[^=]|^[\w.:>$-]+\(|^(#include|import|from|def|class|function|for|if|return|end|try|except|catch|raise|throw|select|SELECT)\b/;

const COMMENT = /^(#(?!\d|include)|\/\/|\/?\*)/;

/** Words that make a line with no sign of code a complaint. */
const COMPLAINT =
  /\b(errors?|warning|failed|cannot|could not|unable to|not found|no such)\b/i;

/** Three words or more, and not in quotation marks. */
const SENTENCE = /^[^\s"'`]+ +\S+ +\S/;

/** Whether a block is a log, an error or a terminal's session, and not source. */
export function isOutput(lines) {
  let printed = 0;
  let written = 0;
  let other = 0;
  let followsPrinted = false;

  for (const whole of lines.slice(0, MAX_LINES)) {
    const line = whole.slice(0, MAX_COLUMNS).trim();

    if (!line || COMMENT.test(line)) {
      continue;
    }

    const isPrinted = looksPrinted(line) || isComplaint(line);

    if (isPrinted) {
      printed++;
    } else if (!WRITTEN.test(line)) {
      other++;
    } else if (!followsPrinted) {
      // Errors repeat the source line under its place, so that one is no sign.
      written++;
    }
    followsPrinted = isPrinted;
  }

  return printed * 2 > written && printed * 10 > other;
}

/** Whether a line has a shape that only programs give it. */
export function looksPrinted(line) {
  const start = line.slice(0, MAX_COLUMNS).trim();
  return PRINTED.some((pattern) => pattern.test(start));
}

function isComplaint(line) {
  return COMPLAINT.test(line) && SENTENCE.test(line) && !WRITTEN.test(line);
}
