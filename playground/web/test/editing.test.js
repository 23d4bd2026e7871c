import assert from "node:assert/strict";
import fs from "node:fs";
import yaml from "yaml";
import { visit } from "./site.js";

const examples = yaml.parse(fs.readFileSync(new URL("../src/examples.yaml", import.meta.url), "utf8")).flatMap((group) => group.examples);

visit("each example gives its result", async (v) => {
  await v.open();
  assert.deepEqual(await v.result(), ["true", "Boolean"]);
  for (const { title, result, findings = [] } of examples) {
    await v.page.getByRole("link", { name: title }).click();
    assert.deepEqual(await v.texts("h1"), [title]);
    assert.deepEqual(await v.texts("#value"), [result ?? "No result."]);
    assert.deepEqual((await v.texts("#findings strong")).map((kind) => kind.toLowerCase()), findings);
  }
});

visit("the result and the colours follow what is typed", async (v) => {
  await v.open({ variables: '{"price": 2.5}' });
  await v.source.pressSequentially("price * 4 + 'x'.length()");
  assert.deepEqual(await v.result(), ["11.0", "Double"]);
  assert.deepEqual(await v.texts("#source .token-string"), ["'x'"]);
  assert.deepEqual(await v.texts("#source .token-call"), ["length"]);
  await v.variables.fill("price: 0.10");
  await v.page.getByLabel("Decimals").check();
  assert.deepEqual(await v.result(), ["1.40", "BigDecimal"]);
});

visit("a name is completed", async (v) => {
  await v.open({ source: "'😀' += ", variables: "order: {quantity: 3, price: 2}" });
  await v.source.press("End");
  await v.keys.type("order.q");
  await v.complete("quantity");
  assert.deepEqual(await v.result(), ["😀3", "String"]);
});

visit("a mistake is underlined, and its hint mends it", async (v) => {
  await v.open({ source: "😀 ${nme}", variables: "name: Ada" });
  assert.deepEqual(await v.texts("#source .cm-lintRange-error"), ["nme"]);
  await v.page.getByRole("button", { name: "Fix" }).click();
  assert.deepEqual(await v.result(), ["😀 Ada", "String"]);
  assert.deepEqual(await v.texts(".cm-lintRange"), []);
});

visit("a hint for an earlier text cannot be taken", async (v) => {
  await v.open({ source: "nme", variables: "name: Ada" });
  await v.page.clock.install();
  await v.page.clock.pauseAt(Date.now() + 60_000);
  await v.source.fill("1 + 2 + 3");
  await v.page.getByRole("button", { name: "Fix" }).click({ force: true });
  assert.equal(await v.source.textContent(), "1 + 2 + 3");
});

visit("a mistake in the variables is shown at its line", async (v) => {
  await v.open({ source: "a", variables: '{\n"a": 1,\n"b": ?\n}' });
  assert.deepEqual(await v.result(), ["The variables have a mistake.", ""]);
  assert.deepEqual(await v.texts("#variables-fault strong"), ["Line 3"]);
  assert.deepEqual(await v.texts("#variables .cm-lintRange"), ["?"]);
});

visit("the host and the edition decide", async (v) => {
  await v.open({ source: "KB += ''" });
  assert.deepEqual(await v.texts("#findings strong"), ["Property not found"]);
  await v.page.getByLabel("Host").selectOption("Oozie");
  await v.page.getByLabel("Edition").selectOption("3.0");
  assert.deepEqual(await v.result(), ["1024", "String"]);
  await v.page.getByLabel("Edition").selectOption("2.2");
  assert.deepEqual(await v.texts("#findings strong"), ["Syntax error"]);
});

visit("each part has its value under it", async (v) => {
  await v.open({ source: "${total > 100 && vip}", variables: "{total: 80, vip: true}" });
  assert.deepEqual(await v.texts("#diagram .value"), ["80", "false", "skipped", "false"]);
  const word = await v.page.locator("#diagram .word", { hasText: "total" }).boundingBox();
  const value = await v.page.locator("#diagram .value").first().boundingBox();
  assert.ok(value.y >= word.y + word.height && Math.abs(value.x - word.x) < 4);
  await v.page.locator("#diagram .value").nth(1).hover();
  assert.equal((await v.texts("#source .lit")).join(""), "total > 100");
  assert.match((await v.texts("#outline"))[0], /vip \(skipped\)/);
});

visit("the calls of a lambda are shown one at a time", async (v) => {
  await v.open({ source: "[1, 2, 3, 4, 5, 6, 7].stream().map(n -> n * 10).sum()" });
  const seen = [];
  for (let i = 0; i < 6; i++) {
    seen.push([...(await v.texts(".calls > button")), ...(await v.texts(".calls > .part > .value"))].join(": "));
    await v.page.locator(".calls > button").click();
  }
  assert.deepEqual(seen, [1, 2, 3, 4, 7, 1].map((n) => `call ${n} of 7: ${n}0`));
});

visit("a copied link holds the whole state", async (v) => {
  await v.open({ source: "" });
  await v.source.fill("${n + 1} & 100% #é\n😀");
  await v.variables.fill("n: 1.50");
  await v.page.getByLabel("Host").selectOption("Flowable");
  await v.page.getByLabel("Edition").selectOption("2.2");
  await v.page.getByLabel("Decimals").check();
  await v.page.getByRole("button", { name: "Copy link" }).click();
  await v.page.getByRole("button", { name: "Copied" }).waitFor();
  const link = await v.page.evaluate(() => navigator.clipboard.readText());
  await v.page.goto("about:blank");
  await v.page.goto(link);
  assert.deepEqual(await v.result(), ["2.50 & 100% #é\n😀", "String"]);
  assert.equal(await v.page.getByLabel("Host").inputValue(), "flowable");
  assert.equal(await v.page.getByLabel("Edition").inputValue(), "2.2");
});

visit("Back brings back what an example replaced", async (v) => {
  await v.open({ source: "" });
  await v.source.fill("6 * 7");
  await v.page.getByRole("link", { name: "Exact money" }).click();
  await v.settled();
  await v.page.goBack();
  assert.deepEqual(await v.result(), ["42", "Long"]);
});
