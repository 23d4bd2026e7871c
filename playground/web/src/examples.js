// The list of examples. Each is a link like any other, so the browser's Back button undoes the choice.
import { byId, element } from "./dom.js";
import groups from "./examples.yaml";
import { blank, toFragment } from "./link.js";

const examples = [];

for (const group of groups) {
  const items = group.examples.map((given) => {
    const state = { ...blank, ...given };
    const link = element("a", { href: toFragment(state) }, given.title);
    examples.push({ ...state, link });
    return element("li", {}, link);
  });
  byId("licences").before(element("h2", {}, group.name), element("ul", {}, ...items));
}

// On a narrow screen the list is a menu, which closes once it has been used.
const menu = byId("menu");
const narrow = matchMedia("(width < 900px)");
const fold = () => (menu.open = !narrow.matches);
narrow.onchange = byId("examples").onclick = fold;
fold();

export const firstExample = examples[0];

/** Heads the page with the example that a state is, if it is one. */
export function introduce(state) {
  const current = examples.find(({ link }) => link.hash === toFragment(state));
  for (const { link } of examples) link.ariaCurrent = link === current?.link ? "true" : null;
  byId("title").textContent = current?.title ?? "Your expression";
  byId("note").textContent = current?.note ?? "It runs in your browser, and nothing that you type is sent anywhere.";
}
