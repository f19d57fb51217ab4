// The values of the open case that differ between two sets of rules.

import { counted, figureHeading, h, table } from "../dom.js";
import { figure, figureCell, legend, walkable } from "../figures.js";

/** `sides` holds a heading and a source of figures, for before and for after. */
export function movesView({ display: { rows } }, sides) {
  const [[beforeLabel, before], [afterLabel, after]] = sides;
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
      figureCell(figure(it.before, before)),
      figureCell(figure(it.after, after)),
    );
  const tableOf = (title, some) =>
    some.length > 0 &&
    walkable(
      table(
        ".figures",
        [title, figureHeading(beforeLabel), figureHeading(afterLabel)],
        some.map(row),
      ),
    );
  const [reported, others] = [true, false].map((shown) => rows.filter((it) => it.shown === shown));
  if (rows.length === 0) return h("p.quiet", "No known value of the open case moves.");
  return [
    tableOf(`${counted(reported.length, "reported value")} of the open case`, reported),
    others.length > 0 &&
      h(
        "details",
        { open: reported.length === 0 },
        h("summary", counted(others.length, "working value")),
        tableOf("Working values", others),
      ),
    legend(rows.flatMap((it) => [it.before, it.after])),
  ];
}
