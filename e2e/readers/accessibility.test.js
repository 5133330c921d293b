import axe from "axe-core";
import assert from "node:assert/strict";
import { test } from "node:test";
import { block, codeOf, LONG, openPost, pick } from "./reader.js";

const MARKED = block(5, {
  header: "text mark=1, ins=2, del=3, title=a.txt",
  tail: LONG,
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe passes a post, the menu and preferences in the ${colorScheme} palette`, async (t) => {
    const page = await openPost(t, MARKED, { colorScheme });

    await codeOf(page).hover();
    await page.getByRole("button", { name: "Wrap long lines" }).click();
    await pick(codeOf(page), 3, 4);
    await page.locator(".lines-menu").waitFor();
    await page.evaluate(axe.source);

    const { violations } = await page.evaluate(() =>
      window.axe.run(["article", ".lines-preferences"])
    );
    assert.deepEqual(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`)
      ),
      []
    );
  });
}
