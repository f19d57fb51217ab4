// The open case as a form. Each subject opens to its inputs, and a mistake shows at its field.

import { button, capitalised, fill, h, textInput } from "../dom.js";
import { on } from "../events.js";
import { control, field } from "../fields.js";
import { severityOf } from "../problems.js";
import { caseEdited, freeId, recordOf, recordsOf, split, state, subjectOf } from "../state.js";
import { addOverride, overridesForm } from "./overrides-form.js";
import { recordForm, unfolded } from "./record-form.js";

const RATES = "exchange_rates";
const FRAME = [
  { name: "name", title: "Name", type: "text" },
  {
    name: "as_of",
    title: "As of",
    type: "date",
    description: "The day from which time is measured.",
  },
  {
    name: "case_date",
    title: "Figures as of",
    type: "date",
    if_left_out: "the same day",
    description: "The day on which the case's figures were true.",
  },
  {
    name: "currency",
    title: "Currency",
    example: "such as USD",
    type: "text",
    description: "Of the results, and of any amount that names none, such as USD.",
  },
  {
    name: "scale",
    title: "Scale",
    example: "such as millions",
    type: "text",
    description: "Of the results, and of any amount that names none, such as millions.",
  },
  {
    name: RATES,
    title: "Exchange rates",
    example: "such as EUR=1.08",
    type: "text",
    description: "What one unit of each other currency is worth, as in EUR=1.08; GBP=1.27.",
    shown: (rates) =>
      Object.entries(rates ?? {})
        .map((pair) => pair.join("="))
        .join("; "),
    read: (text) =>
      Object.fromEntries(
        text
          .split(/;|, *(?=\p{L})/u)
          .filter((pair) => pair.trim())
          .map((pair) => /^([^\s=:]*)[\s=:]*(.*)$/.exec(pair.trim()).slice(1)),
      ),
  },
];
const WORTH_FILTERING = 10;
const pane = document.getElementById("case");
let problems = [];

function frameField(fact) {
  const write = (text) => {
    if (text) state.case[fact.name] = fact.read?.(text) ?? text;
    else delete state.case[fact.name];
    caseEdited();
  };
  return field(
    fact,
    control(fact, () => fact.shown?.(state.case[fact.name]) ?? state.case[fact.name], write),
    `case.${fact.name}`,
  );
}

function add(subject, original = {}) {
  const record = { ...original, id: freeId(original.id || subject.name) };
  const records = (state.case[subject.plural] ??= []);
  records.push(record);
  unfolded.add(record);
  reshaped();
  focusOn(`case.${subject.plural}[${records.length - 1}].id`)?.select();
}

function reshaped() {
  problems = []; // their places have moved
  caseEdited();
  draw();
}

function subjectSection(subject) {
  const records = recordsOf(subject);
  const hooks = { add, reshaped, drawn: showProblems };
  const forms = records.map((record, at) => recordForm(subject, record, at, hooks));
  const filter = (text) =>
    forms.forEach((form) => {
      form.hidden = !form
        .querySelector("summary")
        .textContent.toLowerCase()
        .includes(text.toLowerCase());
    });
  const label = `Filter ${subject.plural}`;
  return h(
    "section",
    h(
      "header",
      h("h2", capitalised(subject.plural), h("small", ` ${records.length}`)),
      button("Add", () => add(subject), ".link", { "aria-label": `Add ${subject.name}` }),
    ),
    records.length > WORTH_FILTERING &&
      h(
        "div.search",
        textInput("", filter, { type: "search", placeholder: label, "aria-label": label }),
      ),
    forms,
  );
}

function draw() {
  pane.hidden = !state.case;
  if (!state.case) return;
  const top = pane.scrollTop;
  fill(
    pane,
    h("section", h("header", h("h2", "Case")), FRAME.map(frameField)),
    state.subjects.map(subjectSection),
    overridesForm(reshaped),
  );
  pane.scrollTop = top;
  showProblems();
}

function showProblems() {
  for (const holder of pane.querySelectorAll("[data-path]")) {
    const { path } = holder.dataset;
    const own = problems.filter((it) => it.where === path);
    const isWrong = (it) =>
      it.severity === "error" && (it.where === path || it.where.startsWith(`${path}.`));
    holder.classList.toggle("wrong", problems.some(isWrong));
    fill(
      holder.querySelector(":scope > .said"),
      own.map((it) => h("p", severityOf(it), " ", it.message)),
    );
    holder
      .querySelector(":scope > :is(input, select)")
      ?.setAttribute("aria-invalid", problems.some(isWrong));
  }
}

function focusOn(path) {
  const [, recordPath, name] = /^(.*\])(?:\.(\w+))?$/.exec(path) ?? [];
  const at = (wanted) =>
    [...pane.querySelectorAll("[data-path]")].find((it) => it.dataset.path === wanted);
  if (recordPath) at(recordPath)?.dispatchEvent(new CustomEvent("reveal", { detail: name }));
  const target = (at(path) ?? at(recordPath))?.querySelector("input, select");
  target?.focus();
  target?.scrollIntoView({ block: "center" });
  return target;
}

on("case", () => {
  problems = [];
  draw();
});
on("checked", (found) => {
  problems = found;
  showProblems();
});
on("field", ({ path, reference }) => {
  const [id, name] = split(reference ?? "");
  const subject = subjectOf(id);
  if (!subject && id === RATES) return focusOn(`case.${RATES}`);
  focusOn(
    path ??
      `case.${subject?.plural}[${subject && recordsOf(subject).indexOf(recordOf(id))}].${name}`,
  );
});
on("override", (wanted) => {
  const at = addOverride(wanted);
  reshaped();
  focusOn(`case.overrides[${at}].value`);
});
