// Two methodologies compared by meaning, and what that does to the open case.

import { ask } from "../api.js";
import { button, counted, fill, h, labelled, select, table } from "../dom.js";
import { emit } from "../events.js";
import { answerPanel } from "../problems.js";
import { held, methodologyOptions, nameOf, state } from "../state.js";
import { testsView } from "./decision.js";
import { movesView } from "./moves.js";

const KINDS = {
  added: "Decisions added",
  removed: "Decisions removed",
  "input-added": "Inputs added",
  "input-removed": "Inputs removed",
  default: "Defaults",
  type: "Types",
  measure: "Measures",
  check: "Checks on input",
  declaration: "Reports and studies",
  basis: "Bases, which move no value",
  citation: "Citations, which move no value",
};
const OPEN_UP_TO = 4;
const asked = {};
const [controls, rules, moves] = [h("div.controls"), answerPanel(), answerPanel()];

function changesView(answer, { before, after }) {
  const { changes, sourcing, display } = answer;
  const labels = [answer.before.name, answer.after.name];
  const title = (change) => [display.titles[change.name], " ", h("code.quiet", change.name)];
  const ruleLink = (methodology, key, label) =>
    button(label, () => emit("rule", { under: methodology, rule: key }), ".link");
  const outcome = (text, names) =>
    h("td", h("code", text), h("div.quiet", names.map((it) => it.split(".").at(-1)).join(", ")));
  const region = (it) =>
    h(
      "tr",
      h("td", testsView(it.when)),
      outcome(it.before, it.rules_before),
      outcome(it.after, it.rules_after),
    );
  const decided = changes.filter((it) => ["table", "formula"].includes(it.kind));
  const decision = (change) =>
    h(
      "details.change",
      { open: decided.length <= OPEN_UP_TO },
      h("summary", title(change)),
      change.kind === "formula" &&
        table(
          ".rules.halves",
          labels,
          h("tr", h("td", h("code", change.before)), h("td", h("code", change.after))),
        ),
      change.regions.length > 0 &&
        table(
          ".rules.regions",
          [change.additive ? "What changed rows add, when" : "When", ...labels],
          change.regions.map(region),
        ),
      change.regions.some((it) => Object.keys(it.when).length > 1) &&
        h("p.citation", "Where one of these facts follows from another, some rows cannot arise."),
      !change.complete &&
        change.kind === "table" &&
        h(
          "p.remark",
          "This is too intricate to list in full, so other outcomes may have changed too.",
        ),
      h(
        "p.related",
        ruleLink(before, change.name, `The rule in ${labels[0]}`),
        ruleLink(after, change.name, `The rule in ${labels[1]}`),
      ),
    );
  const line = (change) => {
    const side = { added: after, removed: before }[change.kind];
    const [was, now] = ["before", "after"].map(
      (it) => change[it] ?? (change[`place_${it}`] ? "present" : "none"),
    );
    return h(
      "tr",
      h("th", { scope: "row" }, side ? ruleLink(side, change.name, title(change)) : title(change)),
      h("td", was),
      h("td", now),
    );
  };
  const group = ([kind, heading]) => {
    const found = [...changes, ...sourcing].filter((it) => it.kind === kind);
    return (
      found.length > 0 &&
      h(
        "details.change",
        h("summary", heading, h("small", ` ${found.length}`)),
        table(".rules", ["", ...labels], found.map(line)),
      )
    );
  };
  return [
    h(
      "h3",
      `From ${labels[0]} to ${labels[1]}: ${changes.length ? counted(changes.length, "change") : "no change"} in meaning`,
    ),
    decided.map(decision),
    decided.length > 0 && h("h3", "Other changes"),
    Object.entries(KINDS).map(group),
  ];
}

function compare() {
  const sides = { ...asked };
  rules.show(
    () => ask("diff", sides),
    (it) => changesView(it, sides),
  );
  const sources = [sides.before, sides.after].map((methodology) => [
    nameOf(methodology),
    { under: methodology },
  ]);
  moves.showForCase(
    () => ask("moves", { ...held(), ...sides }),
    (it) => movesView(it, sources),
  );
}

function neighbour(id) {
  const ids = state.workspace.methodologies.map((it) => it.id);
  return ids[Math.abs(ids.indexOf(id) - 1)] ?? id;
}

function refresh() {
  asked.after ??= state.chosen.at(-1);
  asked.before ??= state.chosen.at(-2) ?? neighbour(asked.after);
  const picker = (side) =>
    select(methodologyOptions(), asked[side], (id) => ((asked[side] = id), compare()));
  fill(controls, labelled("From", picker("before")), labelled("To", picker("after")));
  compare();
}

const element = h(
  "div.sheet",
  controls,
  rules.element,
  h("h3", "Effect on the open case"),
  moves.element,
);
export const difference = { title: "Differences", element, refresh };
