// How much more can be issued on the same terms before each limit binds.

import { turn } from "../address.js";
import { ask } from "../api.js";
import {
  button,
  figureHeading,
  fill,
  fillSelect,
  h,
  labelled,
  notes,
  select,
  table,
} from "../dom.js";
import { bySubject, figureCell, legend, markOf, walkable } from "../figures.js";
import { answerPanel, needButton } from "../problems.js";
import { held, issuable } from "../state.js";
import { tryIssue } from "./whatif.js";

const panel = answerPanel();
const ROUNDING =
  'The limit still holds at an amount shown, unless it says "under". Amounts are rounded down.';

function roomCell(room, model) {
  const [size] = (room.status === "known" && /[\d.]+$/.exec(room.text.replaceAll(",", ""))) || [];
  const kind = `.value.is-${room.status}`;
  const title = "Try this amount as a what-if";
  const text = size
    ? button(room.text, () => tryIssue(model, size), kind, { title })
    : h(`span${kind}`, { title: room.message }, room.text);
  const cell = figureCell(text, markOf(room.mark));
  if (room.drops.length) cell.append(h("small", `beyond that, ${room.drops.join(" to ")}`));
  if (room.sides) cell.append(...room.sides.map((it) => h("small", it)));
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
        ".figures.rooms",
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

const picker = select([], "", (like) => turn({ like }));
const remark = h("p.quiet");

function refresh(keys) {
  const ids = issuable();
  const like = ids.includes(keys.like) ? keys.like : undefined;
  fillSelect(picker, [["", "(whichever binds first)"], ...ids], like ?? "");
  picker.parentElement.hidden = ids.length === 0;
  fill(remark);
  if (ids.length === 0)
    return panel.say("The open case holds nothing that these rules let you issue.");
  panel.showForCase(
    () => ask("headroom", { ...held(), like }),
    (answer) => {
      picker.value = answer.like;
      fill(
        remark,
        !like &&
          ids.length > 1 &&
          `Under ${answer.display.first_under}, a limit binds first for more like ${answer.like}.`,
      );
      return draw(answer);
    },
  );
}

const controls = h(
  "div.controls",
  h("h2", "Headroom", h("small", " before each limit binds")),
  labelled("For more like", picker),
);

export const headroom = {
  title: "Headroom",
  element: h("div.sheet", controls, remark, panel.element),
  refresh,
};
