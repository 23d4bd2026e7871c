import assert from "node:assert/strict";
import { site, visit } from "./site.js";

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
  await v.page.getByRole("option", { name: /^k/ }).first().waitFor();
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
    "x ".repeat(200_000),
  ]) {
    await v.open({ source });
    assert.deepEqual(await v.texts("#findings strong"), ["Limit exceeded"], source.slice(0, 60));
  }
  await v.open({ source: "a", variables: `a: ${"[".repeat(9000)}${"]".repeat(9000)}` });
  assert.equal((await v.texts(".notice")).length, 1);
  await v.open({ source: "6 * 7" });
  assert.deepEqual(await v.result(), ["42", "Long"]);
});

// How long an expression takes depends on the machine, so these tests break the engine by hand.
const breakRuns = (v, how) =>
  v.page.workers()[0].evaluate(`{
    const answer = elAnswer;
    globalThis.elAnswer = (question) => { if (JSON.parse(question).ask === "run") { ${how} } return answer(question); };
  }`);

visit("an engine that hangs is stopped and replaced, while the page takes keys", async (v) => {
  await v.page.clock.install();
  await v.open({ source: "1" });
  await breakRuns(v, `console.log("hangs"); for (;;);`);
  const hangs = v.page.waitForEvent("console", (message) => message.text() === "hangs");
  await v.source.fill("6");
  await hangs;
  await v.page.getByRole("button", { name: "Dark look" }).press("Enter");
  assert.equal(await v.page.locator("html").getAttribute("data-theme"), "dark");
  await v.page.clock.runFor(11_000);
  assert.deepEqual(await v.texts("#findings strong"), ["Limit exceeded"]);
  await v.source.fill("6 * 7");
  assert.deepEqual(await v.result(), ["42", "Long"]);
});

visit("an engine that crashes says so, and is replaced", async (v) => {
  await v.open({ source: "nobody" });
  await breakRuns(v, `throw new Error("out of memory");`);
  await v.source.pressSequentially("2");
  assert.match((await v.texts("#findings"))[0], /^The engine gave up.*out of memory$/);
  assert.deepEqual(await v.texts(".cm-lintRange"), []);
  await v.source.fill("3");
  assert.deepEqual(await v.result(), ["3", "Long"]);
});

visit("a failed download says so, and is tried again", async (v) => {
  await v.page.context().route("**/engine.bin", (route) => route.fulfill({ status: 503 }));
  await v.open({ source: "1" });
  assert.match((await v.texts("#findings"))[0], /^The engine could not be loaded.*the server answered 503$/);
  await v.page.context().unroute("**/engine.bin");
  await v.source.fill("2");
  assert.deepEqual(await v.result(), ["2", "Long"]);
});
