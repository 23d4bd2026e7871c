import assert from "node:assert/strict";
import axe from "axe-core";
import { desktop, phone, visit } from "./site.js";

visit("the keyboard alone is enough", async (v) => {
  await v.open({ variables: "name: Ada" });
  const focused = () => v.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());
  async function tabTo(name, key = "Tab") {
    for (let presses = 0; !(await focused()).startsWith(name); presses++) {
      assert.ok(presses < 40, `${key} never reaches ${name}`);
      await v.keys.press(key);
    }
  }
  await v.keys.press("Tab");
  assert.equal(await focused(), "Skip to the expression");
  await v.keys.press("Enter");
  await v.keys.type("nme += 1");
  await v.settled();
  await tabTo("Fix");
  await v.keys.press("Enter");
  assert.deepEqual(await v.result(), ["Ada1", "String"]);
  await tabTo("Variables");
  await tabTo("As an outline");
  await v.keys.press("Enter");
  assert.ok(await v.page.locator("#outline").isVisible());
  await tabTo("Exact money", "Shift+Tab");
  await v.keys.press("Enter");
  assert.deepEqual(await v.result(), ["63.80", "BigDecimal"]);
});

visit("keys take a completion, and lead to a mistake", async (v) => {
  await v.page.clock.install();
  for (const key of ["Enter", "Tab"]) {
    await v.open({ source: "1 + quan", variables: "quantity: 3" });
    await v.source.press("End");
    await v.keys.press("Control+Space");
    await v.page.getByRole("option", { name: "quantity" }).waitFor();
    // The list ignores a key that comes before anyone could have read it.
    await v.page.clock.runFor(200);
    await v.keys.press(key);
    assert.deepEqual(await v.result(), ["4", "Long"]);
  }
  await v.open({ source: "1 + nobody" });
  await v.source.press("F8");
  assert.match(await v.page.locator(".cm-tooltip-lint").textContent(), /nobody/);
});

visit("the look follows the system until one is chosen", async (v) => {
  const isDark = () => v.page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)) < 128);
  await v.open();
  assert.equal(await isDark(), false);
  await v.page.emulateMedia({ colorScheme: "dark" });
  await v.settled();
  assert.equal(await isDark(), true);
  await v.page.getByRole("button", { name: "Dark look" }).click();
  assert.equal(await isDark(), false);
  await v.page.reload();
  assert.equal(await isDark(), false);
});

visit("nothing is wider than a phone", async (v) => {
  const fits = async () => {
    await v.settled();
    assert.equal(await v.page.evaluate(() => document.documentElement.scrollWidth), phone.viewport.width);
  };
  await v.open();
  await fits();
  assert.ok(await v.page.locator(".part.is-wrapped").count());
  await v.page.locator("#menu summary").tap();
  await v.page.getByRole("link", { name: "Yesterday's folder" }).tap();
  await fits();
  assert.equal(await v.page.locator("#examples").isVisible(), false);
  await v.open({ source: `'${"w".repeat(500)}' += ${"x".repeat(500)}`, variables: `a: ${"y".repeat(500)}` });
  await fits();
}, phone);

for (const [colorScheme, device] of [["light", desktop], ["dark", desktop], ["light", phone]]) {
  visit(`axe finds no fault in the ${colorScheme} look, ${device.viewport.width} pixels wide`, async (v) => {
    const source = "Hi ${list.stream().map(n -> n > 1).toList()} ${true || nme} ${name == 'a' || 'b'}";
    await v.open({ source, variables: "name: Ada\nlist: [1, 2]" });
    await v.page.evaluate(axe.source);
    const { violations } = await v.page.evaluate(() => axe.run());
    assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)), []);
  }, { ...device, colorScheme });
}
