// The changes to try: issues, redemptions and changed inputs.

import { button, h, select, textInput } from "../dom.js";
import { control, factSearch, field } from "../fields.js";
import { freeId, idsOf, issuable, recordOf, state, subjectOf } from "../state.js";

const TITLES = { issue: "Issue", redeem: "Redeem", change: "Change" };

/** A step is about the subject `of`. An issue also has an `id` of its own. */
export function newStep(kind, steps, of, size) {
  const step = { kind, of, terms: {} };
  if (kind !== "issue") return step;
  const name = subjectOf(of).size;
  const id = freeId(
    "new",
    steps.map((it) => it.id),
  );
  return { ...step, id, terms: { [name]: size ?? recordOf(of)[name] ?? "" } };
}

export const candidates = (kind) =>
  kind === "change" ? state.subjects.flatMap(idsOf) : issuable();

export function stepForm(step, { edited, reshaped, remove }) {
  const inputs = subjectOf(step.of)?.inputs ?? [];
  const set = (holder, key) => (text) => ((holder[key] = text), edited());
  const term = (fact) =>
    field(
      fact,
      control(fact, () => step.terms[fact.name], set(step.terms, fact.name)),
    );
  const terms = h(
    "div",
    Object.keys(step.terms).map((name) =>
      term(inputs.find((it) => it.name === name) ?? { name, title: name }),
    ),
  );
  const pick = (fact) => {
    set(step.terms, fact.name)(recordOf(step.of)[fact.name] ?? "");
    terms.appendChild(term(fact)).querySelector("input, select").focus();
  };
  const choose = (id) => {
    const isSameKind = subjectOf(id) === subjectOf(step.of);
    Object.assign(step, { of: id, terms: isSameKind ? step.terms : {} });
    if (isSameKind) edited();
    else reshaped();
  };
  return h(
    "fieldset.step-form",
    h("legend", TITLES[step.kind]),
    step.kind === "issue" && field({ title: "New id" }, textInput(step.id, set(step, "id"))),
    field(
      { title: step.kind === "issue" ? "On the terms of" : "Which" },
      select(candidates(step.kind), step.of, choose),
    ),
    step.kind === "redeem"
      ? field(
          { title: "How much" },
          textInput(step.part, set(step, "part"), { placeholder: "(all of it)" }),
        )
      : [
          terms,
          factSearch(
            "Find an input to change",
            () => inputs.filter((it) => !(it.name in step.terms)),
            pick,
          ),
        ],
    h("div.controls.end", button("Remove", remove, ".link")),
  );
}
