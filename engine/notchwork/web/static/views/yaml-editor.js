// Edits one decision as YAML: its findings by line and its effect on the open case, and then saving it.

import { turn } from "../address.js";
import { ask, newestOnly } from "../api.js";
import { button, debounced, fill, h, labelled, textInput } from "../dom.js";
import { problemList, severityOf } from "../problems.js";
import { choose, held, keep, nameOf, state } from "../state.js";
import { codeBox } from "./code-box.js";
import { movesView } from "./moves.js";

const KINDS = { gap: "Gap", overlap: "Overlap" };
const [heading, outcome, report] = [
  h("div.controls"),
  h("div", { role: "status" }),
  h("div.answer"),
];
const box = codeBox(
  "Rule file",
  () => (keepText(), fill(outcome), offerSaving(false), previewSoon()),
);
const saveButton = button("Save", save, ".primary", { disabled: true });
const work = h("div.editing", { hidden: true }, h("div", box.element), report);
const [opening, previewing] = [newestOnly(outcome), newestOnly(report)];
const previewSoon = debounced(preview, 350);
let open = null; // what was asked for, and the file as the server gave it

const hasUnsavedText = () => Boolean(open) && box.text() !== open.file.text;
const mayDiscard = () => !hasUnsavedText() || confirm("Discard the edit that you have not saved?");
const refused = (problems) => fill(outcome, problemList(problems));

function request({ methodology, decision, overlay }, text) {
  return { methodology, edit: { decision, overlay, text } };
}

function keepText() {
  const text = box.text();
  keep(
    "yaml",
    hasUnsavedText() ? { ...open, text, request: request(open.asked, text) } : undefined,
  );
}

function offerSaving(loads, isSound = true) {
  saveButton.disabled = !loads || (open.file.exists && !hasUnsavedText());
  fill(saveButton, isSound ? "Save" : "Save anyway");
}

function present(asked, file, text = file.text) {
  open = { asked, file };
  box.setText(text);
  keepText();
  const folder = file.target.replace(/^\.\//, "");
  const onchange = ({ target }) => load({ ...asked, overlay: target.value.trim() }, true);
  fill(
    heading,
    h(
      "h2",
      file.title,
      h("small", ` in ${nameOf(file.before)}`),
      h("code", file.file, !file.exists && " (new)"),
    ),
    labelled(
      "Save in folder",
      textInput(folder, () => offerSaving(false), { onchange, onblur: preview, size: 12 }),
    ),
    button("Open again", () => mayDiscard() && load(asked)),
    saveButton,
  );
  work.hidden = false;
  preview();
}

/** With `moves`, an edit moves to its new folder, unless a file there would be lost unseen. */
function load(asked, moves = false) {
  const opened = (file) => {
    const keeps = moves && (!file.exists || file.version === open.file.version);
    fill(outcome);
    if (moves && !keeps && !mayDiscard()) return present(open.asked, open.file, box.text());
    present(asked, file, keeps ? box.text() : file.text);
    if (!moves) box.goTo(file.line);
  };
  const failed = (problems) => {
    if (open) present(open.asked, open.file, box.text());
    refused(problems);
  };
  opening(() => ask("edit/open", request(asked)), opened, failed);
}

function findingsView(findings, file) {
  const item = (it) =>
    h(
      "li",
      it.file === file && it.line
        ? button(`Line ${it.line}`, () => box.goTo(it.line), ".link")
        : h("code", it.where),
      " ",
      it.code in KINDS ? h(`strong.${it.severity}`, KINDS[it.code]) : severityOf(it),
      " ",
      it.message,
    );
  return findings.length
    ? h("ul.problems", findings.map(item))
    : h("p.sound", "No mistakes, gaps or overlaps.");
}

function preview() {
  if (!open) return;
  const { asked, file, base } = open;
  const text = box.text();
  const edited = request(asked, text);
  const sides = [
    ["Now", { under: file.before }],
    ["With this edit", { under: asked.methodology, edited: hasUnsavedText() && "yaml" }],
  ];
  const answered = ({ findings, loads, effect, version, case_problems: caseProblems }) => {
    box.flag(findings.filter((it) => it.file === file.file));
    offerSaving(
      loads && text === box.text(),
      !findings.some((it) => loads && it.severity === "error"),
    );
    fill(
      report,
      version !== file.version &&
        h("p.remark", "The file has changed on disk since you opened it."),
      h("h3", "Checks"),
      findingsView(findings, file.file),
      h("h3", "Effect on the open case"),
      effect
        ? movesView(effect, sides)
        : caseProblems
          ? problemList(caseProblems)
          : h("p.quiet", loads ? "Open a case to see it." : "Mend the mistakes to see it."),
    );
  };
  const question = async () => {
    const answer = await ask("edit/preview", { ...(state.case && held()), ...edited });
    if (!base || !answer.effect || text !== file.text) return answer;
    // Once it is saved, the effect on show is that of the whole methodology.
    sides.splice(0, 2, ...[base, file.target].map((under) => [nameOf(under), { under }]));
    return {
      ...answer,
      effect: await ask("moves", { ...held(), before: base, after: file.target }),
    };
  };
  previewing(question, answered, (problems) => fill(report, problemList(problems)));
}

function save() {
  const { asked, file, base } = open;
  const text = box.text();
  const question = async () => {
    const saved = await ask("edit/save", { ...request(asked, text), version: file.version });
    state.workspace = await ask("workspace");
    return saved;
  };
  const done = (saved) => {
    const typedSince = box.text() === text ? saved.text : box.text();
    present({ methodology: saved.target, decision: saved.decision }, saved, typedSince);
    open.base = file.before === saved.target ? base : file.before;
    turn({ in: saved.target, decision: saved.decision }, { replace: true });
    choose([...state.chosen, saved.target]);
    fill(
      outcome,
      h(
        "p.sound",
        "Saved in ",
        h("code", saved.file),
        `. The results now include ${nameOf(saved.target)}.`,
      ),
    );
  };
  offerSaving(false);
  opening(question, done, (problems) => (refused(problems), preview()));
}

function refresh({ in: methodology, decision }) {
  const { yaml } = state.kept;
  if (yaml && !open) present(yaml.asked, yaml.file, yaml.text);
  const isOpen = open?.asked.decision === decision && open.asked.methodology === methodology;
  if (!isOpen && mayDiscard()) load({ methodology, decision });
  else preview();
}

export const yamlEditor = { element: h("div", heading, outcome, work), refresh };
