// Draws an explanation over its source: the text runs along the top, and under each part hang a bracket and its value.
import { byId, element } from "./dom.js";

const canvas = byId("diagram");

/** Draws the parts. onPoint is given the part under the pointer, or nothing. */
export function showDiagram(source, tokens, parts, onPoint) {
  const classes = new Array(source.length).fill("");
  for (const token of tokens) classes.fill(`token-${token.class}`, token.from, token.to);

  // Each word is a box of its own, so that a long text can wrap between them.
  function words(from, to) {
    return [...source.slice(from, to).matchAll(/\s*\S+\s*|\s+/g)].map((word) => {
      const box = element("span", { className: "word" });
      for (let start = from + word.index, end = start, last = start + word[0].length; start < last; start = end) {
        while (end < last && classes[end] === classes[start]) end++;
        box.append(element("span", { className: classes[start] }, source.slice(start, end).replace(/\s+/g, " ")));
      }
      return box;
    });
  }

  function row(from, to, parts = []) {
    const boxes = [];
    for (const runs of runsByPlace(parts)) {
      const [part] = runs;
      // The body of a lambda that has a name lies elsewhere. The outline has its calls.
      if (part.from < from || part.to > to) continue;
      boxes.push(...words(from, part.from), runs.length > 1 ? drawCalls(runs) : draw(part));
      from = part.to;
    }
    return element("div", { className: "row" }, ...boxes, ...words(from, to));
  }

  function draw(part) {
    const label = part.skipped ? "skipped" : part.error ? "failed" : part.value;
    const tone = part.skipped ? "skipped" : part.error ? "failed" : part.type === "Boolean" ? part.value : "plain";
    const title = part.skipped ? "Not evaluated" : (part.error ?? `${part.value} (${part.type})`);
    const value = element("div", { className: "value", title }, element("span", {}, label));
    value.style.setProperty("--length", part.to - part.from);
    value.onpointerenter = () => onPoint(part);
    value.onpointerleave = () => onPoint();
    return element("div", { className: `part is-${tone}` }, row(part.from, part.to, part.parts), value);
  }

  // The body of a lambda shows one call at a time, starting with the one that failed, if any did.
  function drawCalls(runs) {
    let count = 0;
    const numbers = runs.map((run) => (count += 1 + run.omitted));
    let shown = Math.max(runs.findIndex((run) => run.error), 0);
    const label = () => `call ${numbers[shown]} of ${count}`;
    const next = element("button", { title: "Show the next call" }, label());
    const box = element("div", { className: "calls" }, draw(runs[shown]), next);
    next.onclick = () => {
      shown = (shown + 1) % runs.length;
      box.firstChild.replaceWith(draw(runs[shown]));
      next.textContent = label();
      frameWrapped();
    };
    return box;
  }

  canvas.replaceChildren(row(0, source.length, parts));
  frameWrapped();
}

/** Groups the parts that are runs of the same text, in the order of the source. */
function runsByPlace(parts) {
  const inOrder = parts.toSorted((a, b) => a.from - b.from);
  return Map.groupBy(inOrder, ({ from, to }) => `${from}-${to}`).values();
}

// A bracket cannot show where a part of several lines begins, so such a part gets a frame.
// The outer ones come first, because a frame takes room from the parts inside it.
function frameWrapped() {
  const parts = canvas.querySelectorAll(".part");
  for (const part of parts) part.classList.remove("is-wrapped");
  for (const part of parts) {
    const { firstChild, lastChild } = part.firstChild;
    if (firstChild?.offsetTop !== lastChild?.offsetTop) part.classList.add("is-wrapped");
  }
}

addEventListener("resize", frameWrapped);
document.fonts.onloadingdone = frameWrapped;
