import * as esbuild from "esbuild";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, test } from "node:test";
import { parse } from "yaml";
import { ROOT } from "../../scripts/lib/theme-files.js";

/** In a sentence, [brackets] stand around each mention. */
const SENTENCES = {
  de: {
    line: [
      "Der Fehler steckt in [Zeile 14].",
      "Schau dir [Codezeile 14] an ([Z. 14]).",
      "In [der 14. Zeile] fehlt ein Komma.",
      "Das Ergebnis ist 3. [Zeile 14] ist falsch.",
    ],
    lines: [
      "Lösch mal [Zeile 14 bis 18].",
      "In den [Zeilen 14–18] und in [Zeile 14-18]",
      "Von [Zeile 14 bis Zeile 18] passiert nichts.",
    ],
    none: ["Die Datei hat 14 Zeilen.", "Das sind 14 bis 18 Zeilen Code."],
  },
  en: {
    line: ["The bug is on [line 14]."],
    lines: ["Delete [lines 14-18].", "[Lines 14 to 18] never run."],
    none: ["The file has 14 lines.", "It takes 14 to 18 lines."],
  },
  es: {
    line: ["El error está en la [línea 14].", "mira la [linea 14]"],
    lines: [
      "Borra las [líneas 14 a 18].",
      "De la [línea 14 a la 18] no se ejecuta nada.",
      "revisa las [lineas 14-18]",
    ],
    none: ["El archivo tiene 14 líneas.", "Son de 14 a 18 líneas."],
  },
  fr: {
    line: [
      "L'erreur est à la [ligne 14].",
      "Regardez la [14e ligne], la [ligne n°14].",
    ],
    lines: [
      "Supprimez les [lignes 14 à 18].",
      "De la [ligne 14 à la ligne 18], rien ne s'exécute.",
      "Voir [lignes 14-18] :",
    ],
    none: ["Le fichier fait 14 lignes.", "Il faut de 14 à 18 lignes."],
  },
  ja: {
    line: [
      "app.jsの[14行目]でエラーになります。",
      "[１４行目]を見てください。",
      "コードの [14 行目]です。",
    ],
    lines: [
      "[14〜18行目]を削除してください。",
      "[14行目から18行目]までが原因です。",
      "[14行目～18行目]と[14-18行目]",
    ],
    none: ["14行のコードです。", "14〜18行ほど追加しました。", "実行14回"],
  },
  pt_BR: {
    line: ["O erro está na [linha 14].", "Veja a [14ª linha]."],
    lines: [
      "Apague as [linhas 14 a 18].",
      "Da [linha 14 até a 18] nada é executado.",
      "Nas [linhas 14-18]",
    ],
    none: ["O arquivo tem 14 linhas.", "São de 14 a 18 linhas."],
  },
  ru: {
    line: [
      "Ошибка в [строке 14].",
      "[Строка 14] лишняя, удалите [строку 14].",
      "Вставьте это перед [строкой 14] или [после строки 14].",
      "В [14-й строке] нет запятой.",
    ],
    lines: [
      "Удалите [строки 14–18].",
      "В [строках с 14 по 18] ничего не происходит.",
      "Смотрите [со строки 14 по 18].",
      "Закомментируйте [с 14-й по 18-ю строку].",
    ],
    none: [
      "В файле 14 строк.",
      "Добавил 3 строки, всего 21 строка.",
      "Уместилось в 21 строке.",
      "Там строк 10-15.",
      "Длина строки 80 символов.",
    ],
  },
  zh_CN: {
    line: ["app.js[第14行]报错了。", "请看[第 14 行]。"],
    lines: [
      "删除[第14-18行]。",
      "[第14到18行]没有执行。",
      "从[第14行到第18行]都是注释。",
      "问题在[第 14 至 18 行]。",
    ],
    none: ["这个文件有14行。", "大约14到18行代码。", "第14个文件有18行。"],
  },
};

const PLURAL_FORMS = ["zero", "one", "two", "few", "many", "other"];

const { outputFiles } = await esbuild.build({
  absWorkingDir: ROOT,
  entryPoints: ["javascripts/discourse/lib/mentions/phrases.ts"],
  bundle: true,
  format: "esm",
  write: false,
});
const { mentionPattern, rangeOf } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

function read(locale) {
  return parse(readFileSync(path.join(ROOT, `locales/${locale}.yml`), "utf8"));
}

function isGroup(value) {
  return (
    value instanceof Object &&
    Object.keys(value).some((name) => !PLURAL_FORMS.includes(name))
  );
}

/** Pairs of a dotted key and its text, or its plural forms. */
function entriesOf(group, prefix = "") {
  return Object.entries(group).flatMap(([name, value]) =>
    isGroup(value)
      ? entriesOf(value, `${prefix}${name}.`)
      : [[prefix + name, value]]
  );
}

const formsOf = (text) => (text instanceof Object ? text : { other: text });
const placeholdersOf = (text) => text.match(/(?<=%\{)[^}]*/g) ?? [];

const english = new Map(entriesOf(read("en").en));

for (const file of readdirSync(path.join(ROOT, "locales"))) {
  const locale = path.basename(file, ".yml");

  describe(`locales/${file}`, () => {
    const parsed = read(locale);
    const texts = new Map(entriesOf(parsed[locale] ?? {}));
    const phrases = (key) => texts.get(`references.mentions.${key}`);

    function mentionsIn(text) {
      const pattern = mentionPattern(`${phrases("line")}|${phrases("lines")}`);

      return [...text.matchAll(pattern)].map((match) => ({
        words: match[0],
        ...rangeOf(match),
      }));
    }

    test("has English's keys, under its own name", () => {
      assert.deepEqual(Object.keys(parsed), [locale]);
      assert.deepEqual([...texts.keys()].sort(), [...english.keys()].sort());
    });

    // Discourse's rules, on the server and in the browser, are CLDR's too.
    test("has the language's plural forms wherever English has plurals", () => {
      const rules = new Intl.PluralRules(locale.replace("_", "-"));
      const forms = rules.resolvedOptions().pluralCategories.sort();

      for (const [key, text] of texts) {
        if (english.get(key) instanceof Object) {
          assert.deepEqual(Object.keys(text).sort(), forms, key);
        } else {
          assert.equal(typeof text, "string", key);
        }
      }
    });

    test("has English's placeholders, and no empty text", () => {
      for (const [key, source] of english) {
        for (const text of Object.values(formsOf(texts.get(key)))) {
          assert.ok(text?.trim(), key);
          assert.deepEqual(
            new Set(placeholdersOf(text)),
            new Set(placeholdersOf(formsOf(source).other)),
            key
          );
        }
      }
    });

    for (const [key, to] of Object.entries({ line: 14, lines: 18 })) {
      test(`finds each of its phrases for "${key}" whole`, () => {
        for (const phrase of phrases(key).split("|")) {
          const words = phrase.replace("%{from}", 14).replace("%{to}", 18);

          assert.deepEqual(mentionsIn(words), [{ words, from: 14, to }]);
        }
      });

      test(`finds "${key}" in sentences`, () => {
        for (const sentence of SENTENCES[locale][key]) {
          assert.deepEqual(
            mentionsIn(sentence.replace(/[[\]]/g, "")),
            sentence
              .match(/(?<=\[)[^\]]+/g)
              .map((words) => ({ words, from: 14, to })),
            sentence
          );
        }
      });
    }

    test("passes over counts of lines", () => {
      for (const sentence of SENTENCES[locale].none) {
        assert.deepEqual(mentionsIn(sentence), [], sentence);
      }
    });
  });
}
