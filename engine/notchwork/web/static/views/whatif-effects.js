// What a what-if does to the watched figures.

import { figureHeading, h, notes, table } from "../dom.js";
import { bySubject, figure, figureCell, legend, measureNotes, walkable } from "../figures.js";

const NAMES_SHOWN = 8;

function listed(names) {
  const more = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export function effectsView(answer, ids, name) {
  const { labels, rows } = answer.display;
  const cell = ({ changed, before, after }, at) => {
    const now = { under: ids[at] };
    const then = { ...now, after: name };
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
