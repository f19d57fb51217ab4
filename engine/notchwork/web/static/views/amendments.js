// Unsaved changes to parameters and rows: their faults, their effect on the open case, and Save.

import { linkTo, turn } from "../address.js";
import { ask, newestOnly } from "../api.js";
import { button, counted, debounced, fill, h, labelled, textInput } from "../dom.js";
import { emit, on } from "../events.js";
import { noAnswer, problemList } from "../problems.js";
import { choose, held, keep, nameOf, state } from "../state.js";
import { movesView } from "./moves.js";

const [title, outcome, report] = [h("h3"), h("div", { role: "status" }), h("div.answer")];
const [previewing, saving] = [newestOnly(report), newestOnly(outcome)];
const folder = textInput("", () => {}, { size: 10, onchange: moveTo });
const saveButton = button("Save the rules", save, ".primary");
const actions = h(
  "span.actions-of",
  labelled("In the folder", folder),
  button("Discard", discard),
  saveButton,
);
const close = button("Close", () => (keep("amended"), refresh()), ".link");
let latest = null; // the preview of the changes as they now stand

export const amendmentsPanel = h(
  "section.dock",
  { "aria-label": "Your changes to the rules", hidden: true },
  h("div.controls", title, actions, close),
  h("div.scrolls", { tabindex: 0, role: "group", "aria-label": "Their effect" }, outcome, report),
);

const pending = () => state.kept.amendments;
const sizeOf = ({ set, tables }) => Object.keys(set).length + Object.values(tables).flat().length;

/** The unsaved changes to this methodology: `{overlay, set, tables}`, as the routes take them. */
export const amendmentsTo = (methodology) =>
  pending()?.request.methodology === methodology
    ? pending().request.amendments
    : { set: {}, tables: {} };

/** Lets `change` alter them. Gives false if the user would rather keep those to other rules. */
export function amend(methodology, change) {
  const other = pending() && pending().request.methodology !== methodology && pending().request;
  if (other && !confirm(`Discard your unsaved changes to ${nameOf(other.methodology)}?`)) {
    emit("amended"); // which puts back what was typed
    return false;
  }
  const amendments = amendmentsTo(methodology);
  change(amendments);
  const version = other ? undefined : pending()?.version;
  keep(
    "amendments",
    sizeOf(amendments) ? { request: { methodology, amendments }, version } : undefined,
  );
  fill(outcome);
  offer(null);
  refreshSoon();
  return true;
}

function moveTo() {
  pending().request.amendments.overlay = folder.value.trim() || undefined;
  keep("amendments", { request: pending().request });
  emit("amended");
  refresh();
}

function discard() {
  if (!confirm("Discard these changes to the rules?")) return;
  keep("amendments");
  emit("amended");
  refresh();
  document.getElementById("view").focus();
}

/** The button keeps its place in the tab order while a change is being checked. */
function offer(preview) {
  latest = preview;
  const isStale = preview && preview.version !== pending().version;
  const isFaulty = preview?.loads && preview.findings.some((it) => it.severity === "error");
  saveButton.setAttribute("aria-disabled", !preview?.loads);
  fill(
    saveButton,
    isStale ? "Save over the changed folder" : isFaulty ? "Save anyway" : "Save the rules",
  );
}

function drawPreview(answer, methodology) {
  const { findings, effect, files, loads, case_problems: caseProblems } = answer;
  if (!pending()) return;
  if (!pending().version) keep("amendments", { ...pending(), version: answer.version });
  if (document.activeElement !== folder) folder.value = answer.target.replace(/^\.\//, "");
  offer(answer);
  const faulty = [...new Set(findings.map((it) => it.table).filter(Boolean))];
  const sides = [
    ["Now", { under: answer.before }],
    ["With your changes", { under: methodology, edited: "amendments" }],
  ];
  fill(
    report,
    answer.version !== pending().version &&
      h(
        "p.remark",
        "The folder has changed on disk since you began. Your changes would be laid over it.",
      ),
    problemList(findings.filter((it) => !it.table).map((it) => ({ ...it, where: "" }))),
    faulty.map((decision, at) =>
      h(
        "p.remark",
        linkTo(at ? "Another table" : "The table", "editor", { in: methodology, decision }),
        ` has ${counted(findings.filter((it) => it.table === decision).length, "fault")}, marked in its grid.`,
      ),
    ),
    effect ? movesView(effect, sides) : problemList(caseProblems ?? []),
    loads && !state.case && h("p.quiet", "Open a case to see their effect."),
    h(
      "details",
      h("summary", "As YAML"),
      files.map((it) => [h("h4", it.file), h("pre", it.text)]),
    ),
  );
  emit("findings", findings);
}

function drawSaved({ target, extends: base, files }) {
  const saved = h(
    "p.sound",
    "Saved in ",
    h("code", files.join(", ")),
    `. The results include ${nameOf(target)}.`,
  );
  const sides = [base, target].map((under) => [nameOf(under), { under }]);
  const question = () =>
    base && state.case && ask("moves", { ...held(), before: base, after: target });
  fill(title, `The effect of ${nameOf(target)} on the open case`);
  // Rules that extend nothing have no earlier self to load, so their last preview stands in.
  const before = state.kept.amended.effect;
  const draw = (answer) =>
    fill(
      report,
      saved,
      answer
        ? movesView(answer, sides)
        : before && movesView(before, [["Before saving"], ["After"]]),
    );
  previewing(question, draw, (problems) => fill(report, saved, noAnswer(problems, refresh)));
}

export function refresh() {
  const { amended } = state.kept;
  amendmentsPanel.hidden = !pending() && !amended;
  [actions.hidden, close.hidden] = [!pending(), Boolean(pending())];
  if (!amendmentsPanel.isConnected) return;
  if (!pending()) return (emit("findings", []), amended && drawSaved(amended));
  const { request } = pending();
  fill(
    title,
    `${counted(sizeOf(request.amendments), "unsaved change")} to ${nameOf(request.methodology)}`,
  );
  const sent = JSON.stringify(request);
  previewing(
    () => ask("amend/preview", { ...(state.case && held()), ...request }),
    (answer) =>
      sent === JSON.stringify(pending()?.request) && drawPreview(answer, request.methodology),
    (problems) => (offer(null), fill(report, noAnswer(problems, refresh))),
  );
}

const refreshSoon = debounced(refresh, 350);

function save() {
  if (!latest?.loads) return;
  const { version, effect } = latest;
  const [request, sent] = [pending().request, JSON.stringify(pending().request)];
  const question = async () => {
    const saved = await ask("amend/save", { ...request, version });
    state.workspace = await ask("workspace");
    return saved;
  };
  const done = async (saved) => {
    const isAllSaved = sent === JSON.stringify(pending()?.request);
    keep(
      "amendments",
      isAllSaved ? undefined : pending() && { request: { ...request, methodology: saved.target } },
    );
    keep("amended", { ...saved, effect: saved.extends ? null : effect });
    fill(outcome);
    await choose([...state.chosen, saved.target]);
    turn({ in: saved.target }, { replace: true });
    close.focus();
  };
  offer(null);
  saving(question, done, (problems) => (fill(outcome, problemList(problems)), refresh()));
}

on("opened", () => state.kept.amended?.effect && keep("amended"));
on("change", refresh);

/** Puts the panel at the foot of a view. */
export function dockIn(element) {
  if (amendmentsPanel.parentElement === element && element.isConnected && !amendmentsPanel.hidden)
    return;
  element.append(amendmentsPanel);
  refresh();
}
