import { transformAsync } from "@babel/core";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { rollup } from "rollup";
import { minify } from "terser";
import { compileModule, THEME_IMPORT } from "./compile-scripts.js";
import { compileThemeStyles } from "./compile-styles.js";
import { readThemeConfig } from "./theme-config.js";
import { filesIn, fromRoot, ROOT } from "./theme-files.js";

export const SIZE_LIMITS = { script: 55_000, styles: 7000 };

// How Discourse 3.5 builds a theme in production.
const OLDEST_BROWSER = "Safari 15";
const TERSER_OPTIONS = {
  module: true,
  compress: { negate_iife: false, sequences: 30 },
  format: { semicolons: false },
};

const INDEX = "virtual:index";
const SETTINGS = "virtual:theme";

/** The gzipped bytes of the theme's JavaScript and CSS, as a forum serves them. */
export async function shippedSizes() {
  const bytes = (text) => gzipSync(text, { level: 9 }).length;

  return {
    script: bytes(await servedScript()),
    styles: bytes(compileThemeStyles({ style: "compressed" })),
  };
}

/** One ES module that holds the whole theme and the values of its settings. */
async function servedScript() {
  const generated = { [INDEX]: indexModule(), [SETTINGS]: settingsModule() };

  const build = await rollup({
    input: INDEX,
    external: (id) =>
      !(id in generated) && !id.startsWith(".") && !path.isAbsolute(id),
    plugins: [
      {
        resolveId: (id) => (id in generated ? id : null),
        load: (id) => generated[id] ?? themeModule(id),
      },
    ],
  });
  const { output } = await build.generate({ format: "es" });

  const code = await babel(output[0].code, { plugins: [lookUpImports] });
  return (await minify(code, TERSER_OPTIONS)).code;
}

/** Discourse lists every module by name, so no export is ever dropped. */
function indexModule() {
  const entries = filesIn("javascripts").map((file, index) => {
    const name = file.replace(/^javascripts\/|\.\w+$/g, "");

    return `import * as m${index} from ${JSON.stringify(path.join(ROOT, file))};
      modules["${name}"] = m${index};`;
  });

  return `const modules = {}; ${entries.join("")} export default modules;`;
}

function settingsModule() {
  return `import { getObjectForTheme, registerSettings } from "discourse/lib/theme-settings-store";
    registerSettings(1, ${JSON.stringify(readThemeConfig().defaults)});
    export const settings = getObjectForTheme(1);
    export const themePrefix = (key) => "theme_translations.1." + key;`;
}

async function themeModule(file) {
  const source = THEME_IMPORT + (await readFile(file, "utf8"));

  return babel(await compileModule(source, fromRoot(file)), {
    presets: [["@babel/preset-env", { modules: false }]],
    targets: OLDEST_BROWSER,
  });
}

async function babel(source, options) {
  const isolated = { cwd: ROOT, configFile: false, babelrc: false };
  return (await transformAsync(source, { ...isolated, ...options })).code;
}

/** A served theme imports nothing: it asks core for each module by name. */
function lookUpImports({ template }) {
  return {
    visitor: {
      ImportDeclaration(declaration) {
        const { source, specifiers } = declaration.node;
        const lookup = `await window.moduleBroker.lookup("${source.value}")`;

        const names = specifiers.map(
          ({ imported, local }) =>
            `${imported?.name ?? "default"}: ${local.name}`
        );

        declaration.replaceWith(
          template.statement.ast(`const { ${names.join()} } = ${lookup};`)
        );
      },
    },
  };
}
