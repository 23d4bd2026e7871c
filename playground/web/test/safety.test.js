import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import zlib from "node:zlib";
import { site, visit } from "./site.js";

test("the whole site is under 4 MB compressed", () => {
  const dist = new URL("../../dist/", import.meta.url);
  const size = fs.readdirSync(dist).reduce((sum, name) => sum + zlib.gzipSync(fs.readFileSync(new URL(name, dist))).length, 0);
  assert.ok(size < 4_000_000, `${size} bytes`);
});

visit("markup is shown as text", async (v) => {
  const markup = "<b id=injected onclick=alert(1)>x</b>";
  const variables = JSON.stringify({ a: markup, m: { [markup]: 1, k: markup } });
  const states = [{ source: `${markup}\${a}`, variables }, { source: "a + 1", variables }, { source: "a", variables: `{${markup}` }, { source: markup, host: markup, edition: markup }];
  for (const state of states) {
    await v.open(state);
    assert.ok((await v.texts("main"))[0].includes(markup));
    assert.equal(await v.page.locator("#injected").count(), 0);
  }
  await v.open(states[0]);
  assert.deepEqual(await v.result(), [markup + markup, "String"]);
  await v.source.fill("m");
  await v.keys.type(".");
  await v.page.getByRole("option", { name: /^k/ }).waitFor();
  assert.equal(await v.page.locator("#injected").count(), 0);
});

visit("a damaged link still opens", async (v) => {
  await v.page.goto(`${site}#source=1%2B1&variables=%23%E0%A4%A&host=moon&edition=9&decimal=perhaps&more`);
  assert.deepEqual(await v.result(), ["2", "Long"]);
  await v.page.goto(`${site}#%%%`);
  assert.deepEqual(await v.texts("h1"), ["A first rule"]);
});

visit("a runaway gives its error, and the page goes on", async (v) => {
  for (const source of [
    "f = n -> f(n + 1); f(0)",
    "f = n -> n < 2 ? n : (f(n - 1) + f(n - 2)); f(60)",
    "f = s -> f(s += s); f('a')",
    `f = n -> ${"[".repeat(80)}f(n)${"]".repeat(80)}; f(0)`,
    "(".repeat(5000),
    "1 + ".repeat(20_000),
  ]) {
    await v.open({ source });
    assert.deepEqual(await v.texts("#findings strong"), ["Limit exceeded"], source.slice(0, 60));
  }
  await v.source.fill("6 * 7");
  assert.deepEqual(await v.result(), ["42", "Long"]);
});

// No expression is known to get past the limits, so these two break the engine by hand.
visit("an engine that hangs is stopped and replaced, while the page takes keys", async (v) => {
  await v.page.clock.install();
  await v.open({ source: "1" });
  await v.page.workers()[0].evaluate(() => (globalThis.elAnswer = () => { for (;;); }));
  await v.source.fill("6 *");
  await v.keys.type(" 7");
  assert.equal(await v.source.textContent(), "6 * 7");
  await v.page.clock.runFor(11_000);
  assert.deepEqual(await v.result(), ["42", "Long"]);
});

visit("an engine that crashes says so, and is replaced", async (v) => {
  await v.open({ source: "1" });
  await v.page.workers()[0].evaluate(() => {
    const answer = elAnswer;
    globalThis.elAnswer = (question) => {
      if (JSON.parse(question).ask === "run") throw new Error("out of memory");
      return answer(question);
    };
  });
  await v.source.fill("2");
  assert.deepEqual(await v.result(), ["The engine gave up: out of memory.", ""]);
  await v.source.fill("3");
  assert.deepEqual(await v.result(), ["3", "Long"]);
});

visit("a failed download says so, and is tried again", async (v) => {
  await v.page.context().route("**/engine.bin", (route) => route.fulfill({ status: 503 }));
  await v.open({ source: "1" });
  assert.deepEqual(await v.result(), ["The engine could not be loaded: the server answered 503.", ""]);
  await v.page.context().unroute("**/engine.bin");
  await v.source.fill("2");
  assert.deepEqual(await v.result(), ["2", "Long"]);
});
