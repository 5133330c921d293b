// Discourse's theme test runner puts test/ beside the contents of javascripts/,
// and so does this page. A file in test/unit/blocks/ imports the theme like this:
//
//   import { textOf } from "../../../discourse/lib/blocks/text.ts";
import "../app/globals.js";
import "theme:tests";
import QUnit from "qunit";

window.testResults = new Promise((resolve) => {
  const results = [];
  const record = ({ fullName, status, errors }) =>
    results.push({
      name: fullName.join(": "),
      status,
      failures: errors.map(describeFailure),
    });

  QUnit.on("testEnd", record);
  QUnit.on("runEnd", () => resolve(results));
});

function describeFailure({ message, actual, expected, stack }) {
  return [
    message,
    `expected: ${QUnit.dump.parse(expected)}`,
    `actual: ${QUnit.dump.parse(actual)}`,
    stack,
  ].join("\n");
}
