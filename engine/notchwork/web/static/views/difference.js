// What moves in the open case from one methodology to another, and why. Then the rules themselves.

import { turn } from "../address.js";
import { ask } from "../api.js";
import {
  button,
  counted,
  figureHeading,
  fill,
  fillSelect,
  h,
  labelled,
  notes,
  select,
  table,
} from "../dom.js";
import { emit } from "../events.js";
import { figure, figureCell, legend, measureNotes, walkable } from "../figures.js";
import { answerPanel } from "../problems.js";
import { held, methodologyOptions, nameOf, state } from "../state.js";
import { movesTable } from "./moves.js";
import { changesView } from "./rule-changes.js";

const OPEN_AT_FIRST = 3;
const [moves, rules] = [answerPanel(), answerPanel()];
const [from, to] = ["from", "to"].map((side) => select([], "", (id) => turn({ [side]: id })));
const ontoggle = () => ruleChanges.open && compareRules();
const summary = h("summary", h("h3", "Every change in the rules, whatever the case"));
const ruleChanges = h("details.part", { ontoggle }, summary, rules.element);
let compared = [];

function reasonView(reason, at, sides, titles) {
  const side = (value, [, source]) =>
    h("td.how", h("div", figure(value, source)), h("small", value.how));
  const row = (it) =>
    h(
      "tr",
      h("th", { scope: "row" }, it.subject),
      side(it.before, sides[0]),
      side(it.after, sides[1]),
    );
  const rule = ([label, source], number) =>
    reason.rows.some((it) => [it.before, it.after][number].status !== "not_covered") &&
    button(`The rule in ${label}`, () => emit("rule", { ...source, rule: reason.key }), ".link");
  const reached = [...new Set(reason.explains.map((it) => titles.get(it)).filter(Boolean))];
  return h(
    "details.change",
    { open: at < OPEN_AT_FIRST },
    h("summary", reason.title, reached.length > 0 && h("small", ` moves ${reached.join(", ")}`)),
    walkable(table(".reasons", ["Of", ...sides.map(([label]) => label)], reason.rows.map(row))),
    h("p.related", sides.map(rule)),
  );
}

function draw({ display: { rows, reasons } }, sides) {
  const [before, after] = sides.map(([label]) => label);
  if (rows.length === 0)
    return h("p.quiet", `No value of ${state.case.name} moves from ${before} to ${after}.`);
  const isInBoth = (it) => ![it.before.status, it.after.status].includes("not_covered");
  const headline = rows.filter((it) => it.headline);
  const leading = headline.length ? headline : rows.filter((it) => it.shown && isInBoth(it));
  const rest = rows.filter((it) => it.shown && !leading.includes(it));
  const because = (it) =>
    reasons
      .filter(({ explains }) => explains.includes(it.after.reference))
      .map(({ title }) => title);
  const row = (it) =>
    h(
      "tr",
      h("th", { scope: "row" }, it.title, h("span.quiet", ` of ${it.subject}`)),
      figureCell(figure(it.before, sides[0][1])),
      figureCell(figure(it.after, sides[1][1])),
      h("td.because", because(it).join("; ")),
    );
  const titles = new Map(leading.map((it) => [it.after.reference, it.title]));
  return [
    leading.length > 0 &&
      walkable(
        table(
          ".figures.moved",
          [
            "What moves",
            figureHeading(before),
            figureHeading(after),
            h("th.because", { scope: "col" }, "Because the rules differ on"),
          ],
          leading.map(row),
        ),
      ),
    notes(
      measureNotes(
        leading.map((it) => ({ ...it, values: [it.before, it.after] })),
        [before, after],
      ),
    ),
    legend(leading.flatMap((it) => [it.before, it.after])),
    reasons.length > 0 && h("h3", "Why"),
    reasons.map((it, at) => reasonView(it, at, sides, titles)),
    rest.length > 0 &&
      h(
        "details.part",
        { open: leading.length === 0 },
        h("summary", h("h3", `${counted(rest.length, "other figure")} that move`)),
        movesTable("Figure", rest, sides),
      ),
  ];
}

function compareRules() {
  const sides = { before: from.value, after: to.value };
  const [was, now] = [compared, [from.value, to.value, state.workspace]];
  compared = now;
  if (now.every((it, at) => it === was[at])) return;
  rules.show(
    () => ask("diff", sides),
    (it) => changesView(it, sides),
  );
}

/** Rules that share no facts have nothing to compare, so a pair of one family is preferred. */
function usualPair() {
  const { about } = state.workspace.display;
  const all = state.workspace.methodologies.map((it) => it.id);
  const kin = (id, ids) => ids.filter((it) => it !== id && about[it]?.family === about[id]?.family);
  const after = state.chosen.findLast((id) => kin(id, all).length) ?? state.chosen.at(-1);
  const earlier = kin(after, all.slice(0, all.indexOf(after)));
  return [kin(after, state.chosen).at(-1) ?? earlier.at(-1) ?? kin(after, all)[0] ?? all[0], after];
}

function refresh(keys) {
  const [before, after] = usualPair().map((usual, at) => [keys.from, keys.to][at] ?? usual);
  fillSelect(from, methodologyOptions(), before);
  fillSelect(to, methodologyOptions(), after);
  fill(heading, "Differences", state.case && h("small", ` for ${state.case.name}`));
  const sides = [before, after].map((under) => [nameOf(under), { under }]);
  if (state.case)
    moves.showForCase(
      () => ask("moves", { ...held(), before, after }),
      (it) => draw(it, sides),
    );
  else moves.say("Open a case to see what moves in it, and why.");
  ruleChanges.open ||= !state.case;
  ontoggle();
}

const heading = h("h2");
const controls = h("div.controls", heading, labelled("From", from), labelled("To", to));
export const difference = {
  title: "Differences",
  element: h("div.sheet", controls, moves.element, ruleChanges),
  refresh,
};
