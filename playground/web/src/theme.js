// The page follows the system's light or dark look until the visitor chooses one.
import { byId } from "./dom.js";

const root = document.documentElement;
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const key = "el-playground-theme";

// A browser may forbid storage. The choice then lasts until the page is closed.
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {}
}

let chosen = withStorage((storage) => storage.getItem(key));

function apply() {
  root.dataset.theme = chosen ?? (systemIsDark.matches ? "dark" : "light");
  byId("theme").ariaPressed = root.dataset.theme === "dark";
}

byId("theme").onclick = () => {
  chosen = root.dataset.theme === "dark" ? "light" : "dark";
  withStorage((storage) => storage.setItem(key, chosen));
  apply();
};
systemIsDark.onchange = apply;
apply();
