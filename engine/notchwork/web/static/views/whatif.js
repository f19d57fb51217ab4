// The watched figures before and after some changes. The open case stays as it is.

import { ask } from "../api.js";
import { button, debounced, figureHeading, fill, h, notes, table } from "../dom.js";
import { bySubject, figure, figureCell, legend, measureNotes, walkable } from "../figures.js";
import { answerPanel } from "../problems.js";
import { held, on, subjectOf } from "../state.js";
import { candidates, changesOf, newStep, stepForm } from "./whatif-form.js";

const [controls, forms, panel] = [h("div.controls"), h("div.steps"), answerPanel()];
const NAMES_SHOWN = 8;
let steps = [];

function listed(names) {
  const more = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function draw(answer, ids) {
  const { labels, rows, cases } = answer.display;
  const cell = ({ changed, before, after }, at) => {
    const now = { methodology: ids[at] };
    const then = { ...now, case: cases[at], remark: "after the changes" };
    const side = (value, source, text) =>
      figure(value ?? { status: "not_applicable", text }, source);
    return [
      figureCell(side(before, now, "new")),
      figureCell(h(changed ? "b" : "span", side(after, then, "gone"))),
    ];
  };
  const row = (it) => h("tr", h("th.under", { scope: "row" }, it.title), it.values.map(cell));
  const isCovered = (it) =>
    it.values.some(({ before, after }) => (after ?? before).status !== "not_covered");
  // A figure that is unknown on both sides may well move, so it is never passed off as unchanged.
  const mayMove = ({ changed, after }) => changed || ["unknown", "error"].includes(after.status);
  const moving = new Set(rows.filter((it) => it.values.some(mayMove)).map((it) => it.subject));
  const unchanged = [...new Set(rows.map((it) => it.subject))].filter((id) => !moving.has(id));
  const shown = rows.filter((it) => moving.has(it.subject) && isCovered(it));
  const pair = (label) =>
    ["before", "after"].map((side) => figureHeading([label, h("small", side)]));
  const headings = ["What moves is in bold", ...labels.flatMap(pair)];
  const measures = measureNotes(
    shown.map(({ title, values }) => ({ title, values: values.map((it) => it.after) })),
    labels,
  );
  return [
    h(
      "ul.summary",
      answer.changes.map((text) => h("li", text)),
    ),
    shown.length
      ? walkable(table(".figures.paired", headings, bySubject(shown, headings.length, row)))
      : h("p.quiet", "No watched figure moves."),
    legend(shown.flatMap((it) => it.values.flatMap(({ before, after }) => [before, after]))),
    notes([
      ...measures,
      ...(unchanged.length ? [`Unchanged: ${listed(unchanged)}.`] : []),
      ...answer.notes,
    ]),
  ];
}

function work() {
  const changes = changesOf(steps);
  if (!changes) return panel.say("Issue, redeem or change something to see what it does.");
  const sent = { ...held(), changes };
  return panel.showForCase(
    () => ask("whatif", sent),
    (answer) => draw(answer, sent.methodologies),
  );
}

const edited = debounced(work);

function add(kind, of = candidates(kind)[0], size = undefined) {
  steps.push(newStep(kind, steps, of, size));
  refresh();
  forms.lastElementChild.querySelector("select").focus();
}

function refresh() {
  const adder = (kind, label) =>
    button(label, () => add(kind), "", { disabled: candidates(kind).length === 0 });
  fill(
    controls,
    h("h2", "What-if", h("small", " without changing the open case")),
    adder("issue", "Issue"),
    adder("redeem", "Redeem"),
    adder("change", "Change an input"),
  );
  fill(
    forms,
    steps.map((step, at) =>
      stepForm(step, { edited, reshaped: refresh, remove: () => (steps.splice(at, 1), refresh()) }),
    ),
  );
  work();
}

on("case", () => (steps = steps.filter((it) => subjectOf(it.of))));
on("issue", ({ like, size }) => {
  location.hash = "whatif";
  steps = steps.filter((it) => !it.isFromHeadroom);
  add("issue", like, size);
  steps.at(-1).isFromHeadroom = true;
});

export const whatif = {
  title: "What-if",
  element: h("div.sheet", controls, forms, panel.element),
  refresh,
};
