// The figures as time passes: a chart, and each change with the rule behind it.

import { turn } from "../address.js";
import { ask } from "../api.js";
import {
  button,
  figureHeading,
  fill,
  h,
  labelled,
  notes,
  select,
  table,
  textInput,
} from "../dom.js";
import { emit, on } from "../events.js";
import { figure, figureCell, legend, walkable } from "../figures.js";
import { answerPanel } from "../problems.js";
import { held, subjectOf } from "../state.js";

const panel = answerPanel();
const asked = {};
let [lastSent, redraw] = ["", () => {}];

function dayBefore(day) {
  return new Date(Date.parse(day) - 86_400_000).toISOString().slice(0, 10);
}

function schedule(series, under, answer) {
  const { titles } = answer.display;
  const on = (day) => ({ under, on: day });
  const chosen = series.filter((it) => !asked.subject || it.subject === asked.subject);
  const changes = chosen.flatMap((it) => it.changes.map((change) => ({ ...it, ...change })));
  const cause = ({ subject, rule }, own) => {
    const key = [subjectOf(subject)?.name, rule.split(".")[0]].filter(Boolean).join(".");
    const open = () => emit("rule", { under, rule: key, fired: [rule] });
    return h(
      "div",
      subject !== own && `${subject}: `,
      button(titles[rule] ?? rule, open, ".link", { tabindex: -1, title: rule }),
    );
  };
  const row = (it) =>
    h(
      "tr",
      h("td.tight", it.date, it.kind === "slide" && h("div.quiet", `slides to ${it.until}`)),
      h("th", { scope: "row" }, it.title, h("div.quiet", it.subject)),
      figureCell(figure(it.before, on(dayBefore(it.date)))),
      figureCell(figure(it.after, on(it.until))),
      h(
        "td",
        it.causes.map((each) => cause(each, it.subject)),
      ),
    );
  const still = chosen.filter((it) => it.changes.length === 0 && it.start.status !== "not_covered");
  const stillRow = (it) =>
    h(
      "tr",
      h("td", "throughout"),
      h("th", { scope: "row" }, it.title, h("div.quiet", it.subject)),
      h("td"),
      figureCell(figure(it.start, on(answer.as_of))),
      h("td"),
    );
  changes.sort((a, b) => a.date.localeCompare(b.date));
  return [
    walkable(
      table(
        ".schedule",
        ["From", "Figure", figureHeading("Was"), figureHeading("Becomes"), "Because of"],
        changes.map(row),
        still.map(stillRow),
      ),
    ),
    legend([...changes.flatMap((it) => [it.before, it.after]), ...still.map((it) => it.start)]),
  ];
}

function draw(answer, sent) {
  const { chart, series, labels } = answer.display;
  const subjects = [...new Set(series.flat().map((it) => it.subject))];
  const changes = h("div");
  const pick = (options, key) => select(options, options[0][0], (value) => turn({ [key]: value }));
  const pairs = (names) => names.map((it) => [it, it]);
  const [under, of] = [
    pick(pairs(labels), "in"),
    pick([["", "everything"], ...pairs(subjects)], "of"),
  ];
  const drawChanges = () => {
    under.value = asked.label = labels.includes(asked.label) ? asked.label : labels.at(-1);
    of.value = asked.subject = subjects.includes(asked.subject) ? asked.subject : "";
    const at = labels.indexOf(asked.label);
    fill(changes, schedule(series[at], sent.methodologies[at], answer));
  };
  drawChanges();
  redraw = drawChanges;
  // As an image, a drawing can run nothing and load nothing.
  const source = `data:image/svg+xml,${encodeURIComponent(chart)}`;
  return [
    h("img.chart", {
      src: source,
      alt: `Run-off to ${answer.until}. The table below lists each change.`,
    }),
    h(
      "div.controls",
      h("h3", "Each change, from its first day"),
      labelled("Under", under),
      labelled("Of", of),
    ),
    changes,
    notes(answer.notes),
  ];
}

function refresh(keys) {
  Object.assign(asked, { label: keys.in, subject: keys.of });
  until.value = keys.until ?? "";
  const sent = structuredClone({ ...held(), until: keys.until });
  // Another choice of what to list needs no new study.
  if (lastSent === (lastSent = JSON.stringify(sent)) && panel.element.querySelector(".chart"))
    return redraw();
  panel.showForCase(
    () => ask("runoff", sent),
    (answer) => draw(answer, sent),
  );
}

on("change", () => (lastSent = ""));

const until = textInput("", () => {}, {
  placeholder: "YYYY-MM-DD",
  size: 12,
  onchange: () => turn({ until: until.value.trim() }),
});
const controls = h(
  "div.controls",
  h("h2", "Run-off", h("small", " as time passes and nothing else changes")),
  labelled("Until", until),
);
export const runoff = {
  title: "Run-off",
  element: h("div.sheet", controls, panel.element),
  refresh,
};
