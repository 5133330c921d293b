// Which blocks we work on. A member can write HTML whose text is not drawn, and
// can give a `code` or a quote any class, ours and core's included. So this lists
// what is known to be harmless, and any other block stays as Discourse draws it.
import { remembered } from "../collections";
import { preOf } from "./elements";

const FORMATTING =
  "a, abbr, b, big, del, em, i, ins, kbd, mark, s, small, strike, strong, sub, sup, span:is(.bbcode-b, .bbcode-i, .bbcode-u, .bbcode-s, .mention, .hashtag-raw)";

/** Cooking's warnings, search results, colours, and our own lines and mentions. */
const ADDED =
  "span:is(.bidi-warning, .highlighted, [class^=hljs-], [class^=language-], [class^=lines-]), lines-mention";

const CONTENTS = `${FORMATTING}, ${ADDED}, br, img.emoji`;

/** What a block may stand in. No heading, on which a member can write `hidden`. */
const CONTAINERS = `${FORMATTING}, html, body, main, section, article, aside, dialog, form, div, p, span, blockquote, details, summary, ol, ul, li, dl, dt, dd, table, thead, tbody, tfoot, tr, th, td, code:not([class])`;

const CODE_CLASS = /^(lang-|language-|hljs$)/;
const QUOTE_CLASS = /^(group-|quote(-modified|-post-not-found)?$)/;

/** Thousands of blocks may stand in the same hundreds of containers. */
const checkedContainers = new WeakMap();

/**
 * Whether a reader sees all of a block's text, and nothing in it or around it has
 * classes of its author's choosing. `code` is the child of a `pre`.
 */
export function isPlainBlock(code) {
  const pre = preOf(code);

  // Only a plain block is given this attribute, which a member cannot write.
  if (pre.hasAttribute("data-lines")) {
    return true;
  }

  // In this order, no more than one `code` of a `pre` or of a nest is searched.
  return (
    !code.matches("code ~ code") &&
    showsItsContents(pre.parentElement) &&
    pre.querySelectorAll("code, pre, aside").length === 1 &&
    hasOnlyItsLanguage(code) &&
    holdsPlainText(code)
  );
}

/** Whether `code` holds only text, and inline elements that show all of theirs. */
export function holdsPlainText(code) {
  return [...code.querySelectorAll(`:not(${CONTENTS})`)].every(isBareSpan);
}

/** Pasted HTML leaves these. Themes hide and replace a span by its `data-*`. */
function isBareSpan(element) {
  return (
    element.matches("span:not([class])") &&
    Object.keys(element.dataset).length === 0
  );
}

function hasOnlyItsLanguage(code) {
  // A gist's onebox has GitHub's name for the language. No member writes `article`.
  return (
    hasOnlyClasses(code, CODE_CLASS) ||
    code.matches("article.onebox-body > pre > code")
  );
}

function showsItsContents(box) {
  return (
    !box ||
    remembered(
      checkedContainers,
      box,
      () =>
        box.matches(CONTAINERS) &&
        !isDisguisedQuote(box) &&
        showsItsContents(box.parentElement)
    )
  );
}

/** Cooking lets anything follow `quote group-`. */
function isDisguisedQuote(element) {
  return (
    element.matches("aside.quote[class*=group-]") &&
    !hasOnlyClasses(element, QUOTE_CLASS)
  );
}

function hasOnlyClasses(element, allowed) {
  return [...element.classList].every((name) => allowed.test(name));
}
