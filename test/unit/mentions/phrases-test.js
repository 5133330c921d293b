import { module, test } from "qunit";
import {
  mentionPattern,
  rangeOf,
} from "../../../discourse/lib/mentions/phrases";

const PHRASES = {
  en: "",
  de: "Zeile %{from}|Zeilen %{from}-%{to}|Zeilen %{from} bis %{to}|Z. %{from}",
  es: "línea %{from}|líneas %{from}-%{to}|líneas %{from} a %{to}",
  fr: "ligne %{from}|lignes %{from}-%{to}|lignes %{from} à %{to}",
  ru: "строка %{from}|строке %{from}|строки %{from}-%{to}|строки с %{from} по %{to}",
  pt_BR: "linha %{from}|linhas %{from}-%{to}|linhas %{from} a %{to}",
  ja: "%{from}行目|%{from}〜%{to}行目|%{from}行目から%{to}行目",
  zh_CN: "第%{from}行|第%{from}-%{to}行|第%{from}行到第%{to}行",
  odd: "(.*) %{from}|[%{from}|\\|| |%{to}|line|%{from} %{nonsense",
};

function mentionsIn(locale, text) {
  return [...text.matchAll(mentionPattern(PHRASES[locale]))].map((match) => {
    const { from, to } = rangeOf(match);
    return `${match[0]}=${from},${to}`;
  });
}

module("Code Lines | mentions", function () {
  test("words that name lines", function (assert) {
    for (const [locale, text, ...expected] of [
      ["en", "See line 14.", "line 14=14,14"],
      ["en", "Line\u00a03, (LINE 5)", "Line\u00a03=3,3", "LINE 5=5,5"],
      ["en", "lines 14-18", "lines 14-18=14,18"],
      ["en", "lines 14 – 18", "lines 14 – 18=14,18"],
      ["en", "lines 14—18!", "lines 14—18=14,18"],
      ["en", "lines 14 to 18", "lines 14 to 18=14,18"],
      ["en", "line 14-18", "line 14-18=14,18"],
      ["en", "line 3—the bug", "line 3=3,3"],
      ["en", "line 3's loop", "line 3=3,3"],
      ["de", "In Zeilen 3 bis 5", "Zeilen 3 bis 5=3,5"],
      ["de", "Z. 7, Zx 8, line 9", "Z. 7=7,7", "line 9=9,9"],
      ["es", "la LÍNEA 4", "LÍNEA 4=4,4"],
      ["fr", "lignes 3 à 5", "lignes 3 à 5=3,5"],
      ["ru", "В Строке 14", "Строке 14=14,14"],
      ["ru", "строки с 3 по 5", "строки с 3 по 5=3,5"],
      ["pt_BR", "nas linhas 3–5", "linhas 3–5=3,5"],
      ["ja", "このコードの14行目で", "14行目=14,14"],
      ["ja", "14〜18行目のfoo", "14〜18行目=14,18"],
      ["ja", "１４～１８行目", "１４～１８行目=14,18"],
      ["ja", "3行目から5行目まで", "3行目から5行目=3,5"],
      ["zh_CN", "app.js第14行有错", "第14行=14,14"],
      ["zh_CN", "在第 14 行", "第 14 行=14,14"],
      ["zh_CN", "第3行到第5行", "第3行到第5行=3,5"],
      ["zh_CN", "在line 14中", "line 14=14,14"],
      ["odd", "(.*) 3 and [4, abc 5", "(.*) 3=3,3", "[4=4,4"],
    ]) {
      assert.deepEqual(mentionsIn(locale, text), expected, text);
    }
  });

  test("words that only look like it", function (assert) {
    for (const [locale, text] of [
      ["en", "outline 14, pipeline 3, command-line 2, my_line 4, line14"],
      ["en", "line 14th, line 1.5, line 1,000, line 16-bit, line 1234567890"],
      ["en", "lines 14, lines 1-2-3, 14 lines, Zeile 3"],
      ["ru", "подстрока 14"],
      ["fr", "souligne 3"],
      ["ja", "3.14行目, 1,014行目, v2行目, 14行"],
    ]) {
      assert.deepEqual(mentionsIn(locale, text), [], text);
    }
  });
});
