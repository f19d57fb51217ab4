// Two methodologies compared by meaning, whatever the case.

import { button, counted, h, table } from "../dom.js";
import { emit } from "../events.js";
import { testsView } from "./decision.js";

const KINDS = {
  parameter: "Parameters",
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
const spaced = (text) => [text].flat().join(" or ").replaceAll("_", " ");

export function changesView(answer, { before, after }) {
  const { changes, sourcing, display } = answer;
  const labels = [answer.before.name, answer.after.name];
  const title = (change) =>
    h("span", { title: change.name }, display.titles[change.name] ?? spaced(change.name));
  const ruleLink = (methodology, key, label) =>
    button(label, () => emit("rule", { under: methodology, rule: key }), ".link");
  const outcome = (text, names) =>
    h("td", h("code", text), h("div.quiet", names.map((it) => it.split(".").at(-1)).join(", ")));
  const region = (it) =>
    h(
      "tr",
      h("td", testsView(Object.entries(it.when).map((pair) => pair.map(spaced)))),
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
        table(".rules", ["What", ...labels], found.map(line)),
      )
    );
  };
  return [
    h(
      "p.quiet",
      `From ${labels[0]} to ${labels[1]}: ${changes.length ? counted(changes.length, "change") : "no change"} in meaning`,
    ),
    decided.map(decision),
    decided.length > 0 && h("h3", "Other changes"),
    Object.entries(KINDS).map(group),
  ];
}
