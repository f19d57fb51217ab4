// The case's overrides: an analyst's own value for a derived fact, with the reason.

import { button, fill, h, select, textInput } from "../dom.js";
import { emit, on } from "../events.js";
import { control, field } from "../fields.js";
import { caseEdited, idsOf, nameOf, state, subjectOf } from "../state.js";

const list = h("div");
let reshaped;

/** Gives the position of this override, which is added unless the case has it. */
export function addOverride({ subject, fact, methodology }) {
  const overrides = (state.case.overrides ??= []);
  const isSame = (it) =>
    it.subject === subject && it.fact === fact && [undefined, methodology].includes(it.methodology);
  if (fact && overrides.some(isSame)) return overrides.findIndex(isSame);
  return (
    overrides.push({ subject, fact, value: "", reason: "", ...(methodology && { methodology }) }) -
    1
  );
}

function overrideForm(override, at) {
  const path = `case.overrides[${at}]`;
  const facts = subjectOf(override.subject)?.derived ?? [];
  const fact = facts.find((it) => it.name === override.fact) ?? {};
  const set = (key, redraws) => (text) => {
    override[key] =
      key === "value" && fact.many
        ? text
            .split(";")
            .map((it) => it.trim())
            .filter(Boolean)
        : text;
    if (!override.methodology) delete override.methodology;
    if (!redraws) return caseEdited();
    reshaped();
    emit("field", { path: `${path}.${key}` });
  };
  const row = (title, key, element) => field({ title }, element, `${path}.${key}`);
  const byTitle = facts.map((it) => [it.name, it.title]).sort((a, b) => a[1].localeCompare(b[1]));
  const names = [["", "all methodologies"], ...new Set(state.chosen.map(nameOf))];
  const written = () => [override.value].flat().join("; ");
  const remove = () => (state.case.overrides.splice(at, 1), reshaped());
  return h(
    "div.override",
    { "data-path": path },
    row(
      "Of",
      "subject",
      select(state.subjects.flatMap(idsOf), override.subject, set("subject", true)),
    ),
    row("Figure", "fact", select(byTitle, override.fact, set("fact", true))),
    row("Under", "methodology", select(names, override.methodology ?? "", set("methodology"))),
    row("Value", "value", control(fact.many ? {} : fact, written, set("value"))),
    row("Reason", "reason", textInput(override.reason, set("reason"))),
    h("div.said"),
    h("div.controls.end", button("Remove", remove, ".link", { "aria-label": "Remove override" })),
  );
}

const drawList = () => fill(list, state.case.overrides?.map(overrideForm));
on("renamed", drawList);

export function overridesForm(whenReshaped) {
  reshaped = whenReshaped;
  const [subject] = state.subjects.flatMap(idsOf);
  const add = () => {
    const at = addOverride({ subject, fact: "" });
    reshaped();
    emit("field", { path: `case.overrides[${at}].subject` });
  };
  return h(
    "section",
    h(
      "header",
      h("h2", "Overrides", h("small", ` ${state.case.overrides?.length ?? 0}`)),
      button("Add", add, ".link", {
        "aria-label": "Add override",
        disabled: subject === undefined,
      }),
    ),
    drawList(),
  );
}
