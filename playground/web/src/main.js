// Ties the page together: every change goes to the engine and into the address.
import { byId } from "./dom.js";
import { SourceEditor, VariablesEditor } from "./editors.js";
import { ask } from "./engine.js";
import { firstExample, introduce } from "./examples.js";
import { fromFragment, toFragment } from "./link.js";
import { reportOfFailure, showOutdated, showReport } from "./report.js";
import "./theme.js";

const typingPauseMs = 150;

const [host, edition, decimal] = ["host", "edition", "decimal"].map(byId);
const editors = {
  source: new SourceEditor(byId("source"), changed, (cursor) => askQuietly("complete", { cursor })),
  variables: new VariablesEditor(byId("variables"), changed),
};

function state() {
  return { source: editors.source.text, variables: editors.variables.text, host: host.value, edition: edition.value, decimal: decimal.checked };
}

// An answer is dropped if the page has changed since it was asked for, because its positions are of another text.
let revision = 0;

async function askNow(kind, more) {
  const asked = revision;
  const answer = await ask(kind, { ...state(), edition: Number(edition.value.replace(".", "")), ...more });
  return asked === revision ? answer : undefined;
}

// A failure of the engine is told once, by run.
const askQuietly = (kind, more) => askNow(kind, more).catch(() => {});

let pause;

function changed() {
  revision++;
  showOutdated();
  askQuietly("tokens").then((tokens) => tokens && editors.source.colour(tokens));
  clearTimeout(pause);
  pause = setTimeout(run, typingPauseMs);
}

const remember = () => history.replaceState(null, "", toFragment(state()));

async function run() {
  const asked = revision;
  clearTimeout(pause);
  remember();
  const report = await askNow("run").catch(reportOfFailure);
  if (report && asked === revision) showReport(editors.source.text, report, editors);
}

function load() {
  const given = fromFragment(location.hash) ?? firstExample;
  for (const [menu, value] of [[host, given.host], [edition, given.edition]]) {
    menu.value = value;
    menu.selectedIndex = Math.max(menu.selectedIndex, 0);
  }
  decimal.checked = given.decimal;
  editors.source.text = given.source;
  editors.variables.text = given.variables;
  introduce(state());
  changed();
  run();
}

async function copyLink() {
  const label = byId("share-label");
  remember();
  try {
    await navigator.clipboard.writeText(location.href);
    label.textContent = "Copied";
  } catch {
    label.textContent = "Copy the address";
  }
  setTimeout(() => (label.textContent = "Copy link"), 2000);
}

host.onchange = edition.onchange = decimal.onchange = changed;
byId("share").onclick = copyLink;
byId("skip").onclick = () => editors.source.view.focus();
// What was typed a moment ago goes into the address before a link leaves it, so that Back finds it.
byId("examples").addEventListener("click", run);
onhashchange = load;
load();
