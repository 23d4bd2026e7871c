// Draws an explanation over its source: the text runs along the top, and under each part hang a bracket and its value.
import { element } from "./dom.js";

/** Returns the diagram. onPoint is given the part under the pointer, or nothing. */
export function diagram(source, tokens, parts, onPoint) {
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
    for (const part of parts.toSorted((a, b) => a.from - b.from)) {
      // A lambda's body runs many times, and may lie elsewhere. The outline has those runs.
      if (part.from < from || part.to > to) continue;
      boxes.push(...words(from, part.from), ...draw(part));
      from = part.to;
    }
    return element("div", { className: "row" }, ...boxes, ...words(from, to));
  }

  function draw(part) {
    const label = part.skipped ? "skipped" : part.error ? "failed" : part.value;
    // A literal is its own value.
    if (!label || label === source.slice(part.from, part.to)) return [...row(part.from, part.to, part.parts).children];
    const tone = part.skipped ? "skipped" : part.error ? "failed" : part.type === "Boolean" ? part.value : "plain";
    const title = part.skipped ? "Not evaluated" : (part.error ?? `${part.type} ${part.value}`);
    const value = element("div", { className: "value", title }, element("span", {}, label));
    const box = element("div", { className: `part is-${tone}` }, row(part.from, part.to, part.parts), value);
    value.onpointerenter = () => onPoint(part);
    value.onpointerleave = () => onPoint();
    return [box];
  }

  return row(0, source.length, parts);
}
