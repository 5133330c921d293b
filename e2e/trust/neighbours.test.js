// Other components change a block after it has its lines.
import assert from "node:assert/strict";
import { test } from "node:test";
import { codeOf, pick, settle } from "../readers/reader.js";
import { block, lines, show } from "../support/blocks.js";
import { copyWithButton, openPage } from "../support/harness.js";

/** Long enough for most of it to be skipped. */
const TEXT = lines(400, (number) => `step(${number});`);

async function openBlock(t, html = TEXT) {
  const page = await openPage(t);

  await show(page, block(html, { language: "js", title: "a.js" }));
  return { page, code: codeOf(page), pre: page.locator("article pre") };
}

test("innerHTML has a text node's new text", async (t) => {
  const { code, pre } = await openBlock(t, "ssh host\nexit");

  await code.evaluate((element) => {
    element.querySelector(".lines-line").firstChild.data = "ssh example\n";

    const { innerHTML } = element;
    element.innerHTML = innerHTML;
  });

  assert.deepEqual(await code.locator(".lines-line").allTextContents(), [
    "ssh example\n",
    "exit\n",
  ]);
  assert.equal(await copyWithButton(pre), "ssh example\nexit");
});

for (const [name, change, text] of [
  ["innerHTML", (code) => (code.innerHTML += "more\n"), `${TEXT}\nmore`],
  ["textContent", (code) => (code.textContent = "a\nb\n"), "a\nb"],
  ["innerText", (code) => (code.innerText = "a\nb"), "a\nb"],
  ["prepend", (code) => code.prepend("first\n"), `first\n${TEXT}`],
]) {
  test(`a block is wholly plain once ${name} has changed its lines`, async (t) => {
    const { page, code, pre } = await openBlock(t);

    await pick(code, 2);
    await code.evaluate(change);
    await settle(page);

    const { x, y } = await code.boundingBox();
    await page.mouse.click(x + 5, y + 20);
    await settle(page);

    assert.doesNotMatch(await pre.evaluate((it) => it.outerHTML), /lines/);
    assert.equal(await page.locator(".lines-menu").count(), 0);
    assert.equal(await copyWithButton(pre), text);
  });
}

test("what a neighbour hides in a line is not copied", async (t) => {
  const { code, pre } = await openBlock(t);

  await code.evaluate((element) =>
    element
      .querySelector(".lines-line")
      .insertAdjacentHTML("afterbegin", "<span hidden class=tip>a tip</span>")
  );

  assert.equal(await copyWithButton(pre), TEXT);
});

for (const when of ["in a decorator", "later"]) {
  test(`a post's HTML that is written back ${when} is numbered anew, and copied whole`, async (t) => {
    const page = await openPage(t);

    await page.evaluate((moment) => {
      window.writeBack = (root) => {
        const { innerHTML } = root;
        root.innerHTML = innerHTML;
      };

      if (moment !== "later") {
        window.playground.api.decorateCookedElement(window.writeBack);
      }
    }, when);
    await show(page, block(TEXT, { language: "js", start: 5 }));

    if (when === "later") {
      await page
        .locator(".topic-body > .cooked")
        .evaluate((root) => window.writeBack(root));
      await settle(page);
    }

    const code = codeOf(page);

    assert.equal(await code.locator(".lines-body").count(), 1);
    assert.equal(await code.locator(".lines-line").count(), 400);
    assert.equal(
      await code
        .locator(".lines-line")
        .first()
        .evaluate((line) => line.style.counterReset),
      "lines-line 4"
    );
    assert.equal(await copyWithButton(page.locator("article pre")), TEXT);
  });
}

test("a post that has left the page can be collected", async (t) => {
  const page = await openPage(t);
  const tall = block(TEXT, { language: "js" });

  await show(page, `${block("a\nb")}${tall}<details>${tall}</details>`);
  await page.evaluate(async () => {
    window.gone = new WeakRef(document.querySelector(".topic-body > .cooked"));
    await window.playground.render("<p>No code.</p>");
  });
  await settle(page);
  await page.requestGC();

  assert.ok(await page.evaluate(() => window.gone.deref() === undefined));
});
