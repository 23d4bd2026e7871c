// The state of the page as the fragment of a link, which a browser sends to no server.

export const blank = { source: "", variables: "", host: "", edition: "", decimal: false };

export function toFragment(state) {
  const fields = Object.keys(blank).filter((name) => state[name] || name === "source");
  return `#${new URLSearchParams(fields.map((name) => [name, state[name]]))}`;
}

/** Returns undefined for a fragment that holds no state. */
export function fromFragment(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has("source")) return;
  const state = Object.fromEntries(Object.keys(blank).map((name) => [name, fields.get(name) ?? ""]));
  return { ...state, decimal: state.decimal === "true" };
}
