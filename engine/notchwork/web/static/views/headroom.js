// How much more can be issued on the same terms before each limit binds.

import { ask } from "../api.js";
import { button, figureHeading, fill, h, labelled, notes, select, table } from "../dom.js";
import { bySubject, figureCell, legend, markOf, walkable } from "../figures.js";
import { answerPanel, needButton } from "../problems.js";
import { held, issuable } from "../state.js";
import { tryIssue } from "./whatif.js";

const [controls, panel] = [h("div.controls"), answerPanel()];
const ROUNDING =
  'The limit still holds at an amount shown, unless it says "under". Amounts are rounded down.';
let like = null;

function roomCell(room, model) {
  const [size] = /[\d.]+$/.exec(room.text.replaceAll(",", "")) ?? [];
  const kind = `.value.is-${room.status}`;
  const title = "Try this amount as a what-if";
  const text = size
    ? button(room.text, () => tryIssue(model, size), kind, { title })
    : h(`span${kind}`, { title: room.message }, room.text);
  const cell = figureCell(text, markOf(room.basis));
  if (room.drops) cell.append(h("small", `beyond: ${room.drops.from} to ${room.drops.to}`));
  return cell;
}

function draw(answer) {
  const { labels, rows } = answer.display;
  const rooms = rows.flatMap((row) => row.values);
  const needs = [...new Set(rooms.flatMap((it) => it.needs ?? []))];
  const errors = new Set(rooms.map((it) => it.message).filter(Boolean));
  const row = (it) =>
    h(
      "tr",
      h("th.under", { scope: "row" }, it.title),
      it.values.map((room) => roomCell(room, answer.like)),
    );
  return [
    walkable(
      table(
        ".figures",
        ["Limit", ...labels.map(figureHeading)],
        bySubject(rows, labels.length + 1, row),
      ),
    ),
    legend(rooms),
    needs.length > 0 &&
      h(
        "section.needs",
        h("h3", "These inputs would settle the unknown values"),
        h(
          "ul",
          needs.map((need) => h("li", needButton(need))),
        ),
      ),
    notes([
      ...errors,
      ROUNDING,
      "Choose an amount to see the figures behind it, as a what-if.",
      ...answer.notes,
    ]),
  ];
}

const work = () => panel.show(() => ask("headroom", { ...held(), like }), draw);

function refresh() {
  const ids = issuable();
  if (!ids.includes(like)) [like] = ids;
  fill(
    controls,
    h("h2", "Headroom", h("small", " before each limit binds")),
    ids.length > 0 &&
      labelled(
        "For more like",
        select(ids, like, (id) => ((like = id), work())),
      ),
  );
  if (ids.length) work();
  else panel.say("The open case holds nothing that these rules let you issue.");
}

export const headroom = {
  title: "Headroom",
  element: h("div.sheet", controls, panel.element),
  refresh,
};
