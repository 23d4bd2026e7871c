// Opens the built site in Chromium. browser_test.go builds and serves it, and sets SITE and CHROMIUM.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { blank, toFragment } from "../src/link.js";

export const site = process.env.SITE;
export const desktop = { viewport: { width: 1280, height: 800 } };
export const phone = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  // Chromium does not start as root with its sandbox on.
  chromiumSandbox: process.getuid?.() !== 0,
  args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
});
after(() => browser.close());

/** The page, as a visitor uses it. */
class Visit {
  constructor(page) {
    this.page = page;
    this.keys = page.keyboard;
    this.source = page.getByRole("textbox", { name: "Expression" });
    this.variables = page.getByRole("textbox", { name: "Variables" });
  }

  /** Follows a link to a state, or to the bare address, and waits for the answer. */
  async open(state) {
    await this.page.goto(site + (state ? toFragment({ ...blank, ...state }) : ""));
    await this.settled();
  }

  async settled() {
    // A change of the address is heard a moment after it is made.
    await this.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await this.page.locator('#result[aria-busy="false"]').waitFor();
  }

  async texts(selector) {
    await this.settled();
    return this.page.locator(selector).allTextContents();
  }

  /** Takes the only completion on offer. */
  async complete(name) {
    await this.page.locator(".cm-tooltip-autocomplete li:only-child", { hasText: name }).click();
  }

  /** Returns the value and its type. */
  async result() {
    return [...(await this.texts("#value")), ...(await this.texts("#type"))];
  }
}

/** Declares a test with a browser profile of its own. It fails if the page throws, or asks another site for anything. */
export function visit(name, use, options = desktop) {
  test(name, async () => {
    const context = await browser.newContext({ ...options, permissions: ["clipboard-read", "clipboard-write"] });
    const faults = [];
    context.setDefaultTimeout(90_000);
    context.on("weberror", (thrown) => faults.push(thrown.error().message));
    context.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`) && dialog.dismiss());
    context.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    context.on("request", (request) => request.url().startsWith(site) || faults.push(`a request for ${request.url()}`));
    try {
      await use(new Visit(await context.newPage()));
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}
