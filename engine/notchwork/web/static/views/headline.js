// The headline figures, each with its range, and the drivers of one of them.

import { ownKeys, turn } from "../address.js";
import { ask, newestOnly } from "../api.js";
import { button, figureHeading, fill, h, notes, table } from "../dom.js";
import { bySubject, figure, figureCell, measureNotes, walkable } from "../figures.js";
import { noAnswer } from "../problems.js";
import { held } from "../state.js";
import { tornado } from "./tornado.js";

const [grid, chart] = [h("div"), h("div.answer.drivers")];
const run = newestOnly(chart);
export const headlinePart = h(
  "section.lead",
  { "aria-label": "Headline figures", hidden: true },
  grid,
  chart,
);
let shown = null; // {slots, sent, ranges}, for the figures on show

/** Ranges take longer than values, so each figure gets a slot for its own. */
export function drawHeadline(rows, labels, sent) {
  const slots = [];
  const cell = (value, at) => {
    const [under, element] = [
      sent.methodologies[at],
      figureCell(figure(value, { under: sent.methodologies[at] })),
    ];
    const slot = element.appendChild(h("small.range"));
    const { reference, spread, status } = value;
    if (status === "known") slots.push({ slot, under, label: labels[at], reference, spread });
    return element;
  };
  const row = (it) => h("tr", h("th", { scope: "row" }, it.title), it.values.map(cell));
  const headings = ["Headline figures", ...labels.map(figureHeading)];
  headlinePart.hidden = rows.length === 0;
  fill(
    grid,
    rows.length > 0 && [
      walkable(table(".figures", headings, bySubject(rows, headings.length, row))),
      notes(measureNotes(rows, labels)),
    ],
  );
  fill(chart, h("p.quiet", slots.length ? "Working out the ranges…" : ""));
  shown = slots.length ? { slots, sent } : null;
  showRanges();
}

/** They are asked for only while they can be seen. */
export function showRanges() {
  const own = shown;
  if (own?.ranges) return drawChart();
  if (!own || own.isAsked || !headlinePart.isConnected) return;
  own.isAsked = true;
  const answered = ({ display, notes: said }) => {
    if (own !== shown) return;
    Object.assign(own, { ranges: display.ranges, notes: said });
    own.slots.forEach(drawRange);
    drawChart();
  };
  const again = () => ((own.isAsked = false), showRanges());
  run(
    () => ask("sensitivity", { ...held(), ...own.sent, headline: true }),
    answered,
    (problems) => fill(chart, noAnswer(problems, again)),
  );
}

const rangeOf = ({ under, reference }) => shown.ranges[under]?.[reference];

function drawRange(entry) {
  const [found, { slot, under, label, reference }] = [rangeOf(entry), entry];
  if (!found) return;
  const text = found.range || (entry.spread ? "no further range" : "no range");
  const attributes = {
    "aria-label": `${text}. Show the drivers of ${found.title} under ${label}`,
    title: [...found.remarks, "Show its drivers."].join(" "),
    "data-range": reference,
    "data-under": under,
  };
  const choose = () => turn({ drivers: reference, of: under });
  fill(
    slot,
    button([text, !found.proved && "†"], choose, found.range ? ".link" : ".link.quiet", attributes),
  );
}

function drawChart() {
  const { drivers, of } = ownKeys();
  const slots = shown.slots.filter(rangeOf);
  const withDrivers = slots.filter((it) => rangeOf(it).drivers.length > 0);
  const usual = withDrivers.findLast((it) => it.reference === withDrivers[0].reference) ?? slots[0];
  const chosen = slots.find((it) => it.reference === drivers && it.under === of) ?? usual;
  if (!chosen || chosen === shown.chosen) return;
  shown.chosen = chosen;
  for (const it of slots) it.slot.firstChild.setAttribute("aria-pressed", it === chosen);
  const isSearched = slots.some((it) => !rangeOf(it).proved);
  fill(
    chart,
    tornado(rangeOf(chosen), chosen),
    h(
      "p.citation",
      shown.notes.join(" "),
      isSearched && " † Found by search, so the true range may be wider.",
    ),
  );
}
