import * as esbuild from "esbuild";
import path from "node:path";
import { themeScripts } from "../../scripts/lib/compile-scripts.js";
import { readThemeConfig } from "../../scripts/lib/theme-config.js";
import { filesIn, ROOT } from "../../scripts/lib/theme-files.js";

/** Modules that are written from the files at each build. */
const GENERATED = {
  "theme:config": () => `export default ${JSON.stringify(readThemeConfig())};`,
  "theme:initializers": () => byName("javascripts/discourse/api-initializers"),
  "theme:services": () => byName("javascripts/discourse/services"),
  "forum:services": () => byName("playground/discourse/services"),
  "theme:tests": () =>
    filesIn("test")
      .filter((file) => /-test\.g?[jt]s$/.test(file))
      .map((file) => `import "./${file}";`)
      .join("\n"),
  "virtual:theme": () => "export const { settings, themePrefix } = globalThis;",
};

const forumModules = {
  name: "forum-modules",

  setup(build) {
    const redirect = (filter, toPath) =>
      build.onResolve({ filter }, ({ path: request, kind }) =>
        build.resolve(toPath(request), { kind, resolveDir: ROOT })
      );

    redirect(/^discourse[/-]/, (name) => `./playground/${name}`);
    redirect(
      /^@ember\/test-helpers$/,
      () => "./playground/qunit/test-helpers.js"
    );
    redirect(
      /^@ember\/|^@glimmer\/(tracking|validator)/,
      (name) => `./node_modules/ember-source/dist/prod/packages/${name}`
    );

    build.onResolve({ filter: /^(forum|theme|virtual):/ }, (request) => ({
      path: request.path,
      namespace: "generated",
    }));
    build.onLoad({ filter: /./, namespace: "generated" }, (request) => ({
      contents: GENERATED[request.path](),
      resolveDir: ROOT,
    }));
  },
};

/** Bundles `entry` for the browser, with Ember and the stand-ins for core. */
export async function bundle(entry) {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    loader: { ".md": "text" },
    write: false,
    logLevel: "silent",
    plugins: [forumModules, themeScripts],
  });

  return outputFiles[0].text;
}

/** A module that exports each file's default export under the file's name. */
function byName(directory) {
  return filesIn(directory)
    .map(
      (file) =>
        `export { default as "${path.parse(file).name}" } from "./${file}";`
    )
    .join("\n");
}
