import * as esbuild from "esbuild";
import { fileURLToPath } from "node:url";
import { openPage, painted } from "./harness.js";

const { outputFiles } = await esbuild.build({
  entryPoints: [fileURLToPath(new URL("rich-editor-page.js", import.meta.url))],
  bundle: true,
  write: false,
});

/** Gives the playground's page `openRichEditor` and `selectInRichEditor`. */
export const RICH_EDITOR_SCRIPT = outputFiles[0].text;

export async function openEditorPage(t, options) {
  const page = await openPage(t, options);
  await page.evaluate(RICH_EDITOR_SCRIPT);
  return page;
}

/** Opens the rich editor on `blocks`, each `{ info, code, quote }`. */
export async function show(page, blocks, { settings, preferences } = {}) {
  await page.evaluate(
    async (given) => {
      await window.playground.clear({ settings: given.settings });
      window.playground
        .lookup("code-lines-preferences")
        .change({ numbers: given.preferences?.numbers });
      window.openRichEditor(given.blocks);
    },
    { blocks, settings, preferences }
  );
  await painted(page);
}

export function select(page, from, to) {
  return page.evaluate(
    (range) => window.selectInRichEditor(...range),
    [from, to]
  );
}

/** The rich editor's code blocks, each as `[header, code]`. */
export async function blocksIn(page) {
  await painted(page);

  return page.evaluate(() =>
    window.richEditor.state.doc.children
      .filter(({ type }) => type.name === "code_block")
      .map(({ attrs, textContent }) => [attrs.params, textContent])
  );
}
