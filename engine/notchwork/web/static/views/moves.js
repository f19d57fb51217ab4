// The values of the open case that differ between two sets of rules.

import { counted, figureHeading, h, table } from "../dom.js";
import { figure, figureCell, legend, walkable } from "../figures.js";

/** `sides` holds a heading and a source of figures, for before and for after. */
export function movesTable(title, rows, sides) {
  const unlike = (it) =>
    it.before.measure && it.after.measure && it.before.measure !== it.after.measure;
  const row = (it) =>
    h(
      "tr",
      h(
        "th",
        { scope: "row" },
        it.title,
        h("span.quiet", ` of ${it.subject}`),
        unlike(it) && h("span.basis", "different measures"),
      ),
      [it.before, it.after].map((value, at) => figureCell(figure(value, sides[at][1]))),
    );
  const headings = [title, ...sides.map(([label]) => figureHeading(label))];
  return rows.length > 0 && walkable(table(".figures", headings, rows.map(row)));
}

export function movesView({ display: { rows } }, sides) {
  const [reported, others] = [true, false].map((shown) => rows.filter((it) => it.shown === shown));
  if (rows.length === 0) return h("p.quiet", "No known value of the open case moves.");
  reported.sort((one, other) => other.headline - one.headline);
  return [
    movesTable("What moves in the open case", reported, sides),
    others.length > 0 &&
      h(
        "details",
        { open: reported.length === 0 },
        h("summary", counted(others.length, "working value")),
        movesTable("Working values", others, sides),
      ),
    legend(rows.flatMap((it) => [it.before, it.after])),
  ];
}
