// The case under each methodology, side by side.

import { turn } from "../address.js";
import { ask, newestOnly } from "../api.js";
import { figureHeading, fill, h, labelled, notes, select, table } from "../dom.js";
import { emit, on } from "../events.js";
import {
  bySubject,
  figure,
  figureCell,
  legend,
  markOf,
  measureNotes,
  walkable,
} from "../figures.js";
import { needButton, noAnswer, problemList, titleOf } from "../problems.js";
import { held, state } from "../state.js";
import { drawHeadline, headlinePart, showRanges } from "./headline.js";
import { disclaimer, drawWelcome, welcome } from "./welcome.js";

const DETAILS = [
  ["summary", "Summary"],
  ["detail", "With detail"],
  ["everything", "Every derived fact"],
];
const DIFFERS = ["≠", "the methodologies differ"];
const [heading, alerts, figures] = [h("h2"), h("div", { role: "alert" }), h("div.answer")];
const run = newestOnly(figures);
let asked = "";
const detail = select(DETAILS, "summary", (show) => turn({ show }));
const onchange = ({ target }) => turn({ only: target.checked && "differences" });
const onlyDifferences = h("input", { type: "checkbox", onchange });

const controls = h(
  "div.controls",
  heading,
  labelled("Show", detail),
  h("label.inline", onlyDifferences, "Only differences"),
);

function blockTable(block, ...lists) {
  const own = (list) => block.columns.map((at) => list[at]);
  const [labels, ids] = lists.map(own);
  const rows = block.rows
    .filter((row) => row.differs || !onlyDifferences.checked)
    .map((row) => ({ ...row, values: own(row.values) }));
  const figures = (row) =>
    h(
      row.differs ? "tr.differs" : "tr",
      h(
        block.one_fact ? "th" : "th.under",
        { scope: "row" },
        block.one_fact ? row.subject : row.title,
      ),
      row.values.map((value, at) => figureCell(figure(value, { under: ids[at] }))),
      h("td.sign", row.differs && h("abbr", { title: "The methodologies differ" }, "≠")),
    );
  const draw = (row) => (row.values.some((it) => it.items) ? listRows(row) : figures(row));

  // Sentences do not fit a column, so each gets a row that says who lists it.
  function listRows(row) {
    const count = (it) =>
      it.items && it.status === "known" ? `${it.items.length} listed` : it.text;
    const counts = row.values.map((it) => ({ ...it, items: null, text: count(it) }));
    const itemRow = (item) =>
      h(
        "tr",
        h("th.listed", { scope: "row" }, item),
        row.values.map((it) => figureCell(it.items?.includes(item) ? "yes" : "–", markOf())),
        h("td"),
      );
    const items = new Set(row.values.flatMap((it) => it.items ?? []));
    return [figures({ ...row, values: counts }), [...items].map(itemRow)];
  }

  const headings = [block.title, ...labels.map(figureHeading), h("td.sign")];
  const body = block.one_fact ? rows.map(draw) : bySubject(rows, headings.length, draw);
  const measures = notes(measureNotes(rows, labels));
  return rows.length > 0 && [walkable(table(".figures", headings, body)), measures];
}

function needsList(needs) {
  const entry = ([id, names]) =>
    h(
      "li",
      h("b", id),
      names.map((name) => needButton(`${id}.${name}`, titleOf(`${id}.${name}`))),
    );
  return (
    Object.keys(needs).length > 0 &&
    h(
      "section.needs",
      h("h3", "These inputs would settle the unknown values"),
      h("ul", Object.entries(needs).map(entry)),
    )
  );
}

function remarks({ blocks, labels, overrides }) {
  const rows = blocks.flatMap((block) => block.rows);
  const errors = rows.flatMap((row) =>
    row.values.flatMap((it, at) =>
      it.message
        ? [`Error in ${row.title} of ${row.subject} under ${labels[at]}: ${it.message}`]
        : [],
    ),
  );
  const judged = overrides.map(
    (it) =>
      `Under ${it.methodology}, ${it.title} of ${it.subject} is overridden to ${it.text} from ${it.replaces.text}: ${it.reason}`,
  );
  return notes([...new Set([...errors, ...judged])]);
}

function draw({ warnings, display }, sent) {
  const ids = sent.methodologies;
  const { blocks, labels, digests } = display;
  const tables = blocks.map((block) => blockTable(block, labels, ids)).filter(Boolean);
  const values = blocks.flatMap((block) => block.rows.flatMap((row) => row.values));
  const nothing = blocks.length
    ? "The methodologies agree."
    : "Nothing to show yet. Add to the case on the left.";
  fill(heading, display.name, h("small", ` as of ${display.as_of}${display.money && `, in ${display.money}`}`));
  fill(alerts, problemList(warnings));
  figures.inert = false;
  fill(
    figures,
    needsList(display.needs),
    headlinePart,
    tables.length ? legend(values, ...(labels.length > 1 ? [DIFFERS] : [])) : h("p.quiet", nothing),
    tables,
    remarks(display),
    h(
      "p.digests",
      labels.map((label, at) =>
        h("span", { title: digests[at] }, `${label} ${digests[at].slice(0, 19)}`),
      ),
    ),
    h("p.legend", disclaimer()),
  );
  drawHeadline(display.headline, labels, sent);
  emit("checked", warnings);
}

function refused(problems, again) {
  fill(
    alerts,
    noAnswer(problems, again),
    figures.hasChildNodes() && h("p.stale", "The figures below are out of date."),
  );
  figures.inert = true;
  emit("checked", problems);
}

function refresh(keys) {
  detail.value = DETAILS.some(([it]) => it === keys.show) ? keys.show : "summary";
  onlyDifferences.checked = Boolean(keys.only);
  welcome.hidden = Boolean(state.case);
  controls.hidden = !state.case;
  if (!state.case) return drawWelcome();
  const sent = structuredClone(held());
  // Choosing whose drivers to chart needs no new figures.
  const was = asked;
  asked = JSON.stringify([sent, detail.value, onlyDifferences.checked]);
  if (asked === was && !figures.inert) return;
  run(
    () => ask("overview", { ...sent, detail: detail.value }),
    (it) => draw(it, sent),
    (problems) => refused(problems, () => refresh(keys)),
  );
}

on("change", () => (asked = ""));
controls.hidden = true;
export const results = {
  title: "Results",
  element: h("div.sheet", welcome, controls, alerts, figures),
  refresh,
  onShow: showRanges,
};
