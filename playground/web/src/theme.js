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

const isDark = () => (chosen ? chosen === "dark" : systemIsDark.matches);

function apply() {
  if (chosen) root.dataset.theme = chosen;
  byId("theme").ariaPressed = isDark();
}

byId("theme").onclick = () => {
  chosen = isDark() ? "light" : "dark";
  withStorage((storage) => storage.setItem(key, chosen));
  apply();
};
systemIsDark.onchange = apply;
apply();
