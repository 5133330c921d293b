// Gathers what the theme looks for from its source, so that a new name is covered.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import postcss from "postcss";
import ts from "typescript";
import { compileThemeStyles } from "../../scripts/lib/compile-styles.js";
import { ROOT } from "../../scripts/lib/theme-files.js";

/** Those of Discourse's allow-list that can hold text. */
const MEMBERS_ELEMENTS =
  "a abbr aside audio b big blockquote code dd del details div dl dt em h1 h2 h3 h4 h5 h6 i ins kbd li mark ol p picture pre rb rp rt ruby s small span strike strong sub summary sup table td th ul video".split(
    " "
  );

const CLASS = /\.(-*[a-z][\w-]*)/gi;
const ATTRIBUTE = /\[([a-z][\w-]*)(?:[~^*$]?="?([^"\]]*)"?)?\]/g;

/** The selectors of the theme's stylesheet. */
export function styleSelectors() {
  const selectors = [];

  postcss.parse(compileThemeStyles()).walkRules((rule) => {
    if (rule.parent.name !== "keyframes") {
      selectors.push(...rule.selectors);
    }
  });
  return selectors;
}

/**
 * What a member might forge: each name on its own, and the names of each selector
 * together. A name is `.class`, `[attribute=value]` or an element's.
 */
export function forgeries() {
  const groups = [...styleSelectors(), ...scriptSelectors()].map(namesIn);
  const all = [...groups.flat().map((name) => [name]), ...groups];
  const byLabel = new Map(all.map((names) => [names.join(" "), names]));

  byLabel.delete("");
  return [...byLabel.values()];
}

function namesIn(selector) {
  const words = selector.split(/[^\w.[=-]+|(?=[.[])/);
  const names = [
    ...Array.from(selector.matchAll(CLASS), ([name]) => name),
    ...Array.from(
      selector.matchAll(ATTRIBUTE),
      ([, name, value = "1"]) => `[${name}=${value}]`
    ),
    ...MEMBERS_ELEMENTS.filter((element) => words.includes(element)),
  ];

  return [...new Set(names)].sort();
}

/** Any string may be a selector or a name. One too many does no harm. */
function scriptSelectors() {
  const folder = path.join(ROOT, "javascripts");

  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.g?ts$/.test(name))
    .sort()
    .flatMap((name) =>
      selectorsIn(
        ts.createSourceFile(
          name,
          readFileSync(path.join(folder, name), "utf8"),
          ts.ScriptTarget.Latest,
          true
        )
      )
    );
}

function selectorsIn(node) {
  if (ts.isImportDeclaration(node)) {
    return [];
  }

  if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) {
    const isClassName =
      /^(code-)?lines-[\w -]+$/.test(node.text) ||
      /classList|Class\b/.test(node.parent.expression?.getText() ?? "");

    if (isClassName) {
      return [node.text.replace(/(^| )(?=\S)/g, " .")];
    }
    return [node.text.replace(/^data-[\w-]+$/, "[$&]")];
  }

  if (ts.isPropertyAccessExpression(node)) {
    const [, key] = /\bdataset\??\.(\w+)$/.exec(node.getText()) ?? [];

    if (key) {
      return [`[data-${key.replace(/[A-Z]/g, "-$&").toLowerCase()}]`];
    }
  }

  return node.getChildren().flatMap(selectorsIn);
}
