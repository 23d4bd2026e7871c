export const byId = (id) => document.getElementById(id);

/** Makes an element. A string among the children becomes text, never markup, and a child that is absent is left out. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}
