// Shows what the engine made of the expression.
import { showDiagram } from "./diagram.js";
import { byId, element } from "./dom.js";

const sentence = (text) => text[0].toUpperCase() + text.slice(1);

function notice({ at, kind, message, hint, mended, slip }, editor) {
  const fix = mended !== undefined && element("button", { onclick: () => editor.replace(at, mended) }, "Fix");
  const text = element("div", {}, element("strong", {}, sentence(kind)), message, hint && element("p", {}, hint));
  return element("li", { className: slip ? "notice is-slip" : "notice" }, text, fix);
}

function showResult(text, type, tone) {
  byId("value").textContent = text;
  byId("type").textContent = type;
  byId("result").dataset.tone = tone;
  byId("result").ariaBusy = false;
}

/** Shows that the report is of an earlier text, to which alone its fixes apply. */
export function showOutdated() {
  byId("result").ariaBusy = true;
  for (const fix of byId("findings").querySelectorAll("button")) fix.disabled = true;
}

/** Stands in for the report that the engine could not give. */
export const reportOfFailure = ({ kind = "the page failed", message }) => ({ findings: [{ kind, message }], parts: [] });

function showNothing(reason) {
  showResult(reason, "", "quiet");
  byId("findings").replaceChildren();
  byId("explanation").hidden = true;
}

export function showReport(source, report, editors) {
  const { result, findings, variablesFault: fault } = report;
  editors.source.mark(findings);
  editors.variables.mark(fault);
  byId("variables-fault").replaceChildren(...(fault ? [notice({ kind: fault.line ? `line ${fault.line}` : "not read", message: fault.message })] : []));
  if (fault) return showNothing("The variables have a mistake.");
  if (!source.trim()) return showNothing("The result appears here as you type.");

  if (!result) showResult("No result.", "", "quiet");
  else if (result.text === "") showResult("An empty text.", result.type, "quiet");
  else showResult(result.text, result.type, result.type === "Boolean" ? result.text : "plain");
  byId("findings").replaceChildren(...findings.map((finding) => notice(finding, editors.source)));

  byId("explanation").hidden = report.parts.length === 0;
  if (byId("explanation").hidden) return;
  showDiagram(source, report.tokens, report.parts, (part) => editors.source.light(part));
  byId("outline").textContent = report.outline;
}
