// One subject's inputs: the core ones, those that it gives, and a search for the rest.

import { button, capitalised, fill, h, textInput } from "../dom.js";
import { emit } from "../events.js";
import { control, factSearch, field } from "../fields.js";
import { caseEdited, recordsOf, split, state } from "../state.js";

export const unfolded = new WeakSet();
const knownAs = new WeakMap(); // the id by which others still refer to a record
const SUMMARY_VALUES = 2;

function inputsShown(subject, record) {
  const core = subject.inputs.filter((it) => it.core);
  const given = Object.keys(record)
    .filter((name) => name !== "id")
    .map(
      (name) =>
        subject.inputs.find((it) => it.name === name) ?? {
          name,
          title: capitalised(name.replaceAll("_", " ")),
          type: "text",
        },
    );
  return [...new Set([...(core.length ? core : subject.inputs), ...given])];
}

/** Links, overrides and the marks of filled inputs follow an id, once it is fit to be one. */
function rename(subject, record, id) {
  const old = knownAs.get(record) ?? record.id;
  record.id = id;
  const isFit =
    id.trim() && !state.subjects.flatMap(recordsOf).some((it) => it !== record && it.id === id);
  knownAs.set(record, isFit ? id : old);
  if (isFit) {
    for (const other of state.subjects) {
      for (const { name } of other.inputs.filter((it) => it.to === subject.name)) {
        recordsOf(other)
          .filter((it) => it[name] === old)
          .forEach((it) => (it[name] = id));
      }
    }
    state.case.overrides?.filter((it) => it.subject === old).forEach((it) => (it.subject = id));
    for (const step of state.whatifs.flatMap((it) => it.steps)) if (step.of === old) step.of = id;
    state.filled = state.filled.map((it) => (split(it)[0] === old ? `${id}.${split(it)[1]}` : it));
    emit("renamed");
    document.querySelectorAll("select").forEach((it) => it.dispatchEvent(new Event("idschange")));
  }
  caseEdited();
}

export function recordForm(subject, record, at, { add, reshaped, drawn }) {
  const path = `case.${subject.plural}[${at}]`;
  const [summary, fields, body] = [h("summary"), h("div"), h("div")];
  const shown = new Set();

  function summarise() {
    const telling = inputsShown(subject, record).filter(
      (it) => it.type !== "link" && it.name in record,
    );
    const values = telling
      .slice(0, SUMMARY_VALUES)
      .map((it) => it.words?.[record[it.name]] ?? record[it.name]);
    fill(summary, h("b", record.id), h("span.quiet", values.join(" · ")));
  }

  function showInput(fact) {
    if (shown.has(fact.name)) return;
    shown.add(fact.name);
    const reference = () => `${record.id}.${fact.name}`;
    const tag = state.filled.includes(reference()) && h("span.basis", "filled in");
    const write = (text) => {
      if (text) record[fact.name] = text;
      else delete record[fact.name];
      state.filled = state.filled.filter((it) => it !== reference());
      if (tag) tag.remove();
      summarise();
      caseEdited();
    };
    fields.append(
      field(
        fact,
        control(fact, () => record[fact.name], write),
        `${path}.${fact.name}`,
        tag,
      ),
    );
  }

  function remove() {
    if (!confirm(`Remove ${record.id} from the case?`)) return;
    recordsOf(subject).splice(at, 1);
    state.filled = state.filled.filter((it) => split(it)[0] !== record.id);
    reshaped();
  }

  // Fields are made only when they are first looked at, so that a large group stays quick.
  function unfold() {
    if (body.hasChildNodes()) return;
    const id = textInput(record.id, (text) => (rename(subject, record, text), summarise()));
    fields.append(field({ title: "Id" }, id, `${path}.id`));
    inputsShown(subject, record).forEach(showInput);
    const others = () => subject.inputs.filter((it) => !shown.has(it.name));
    const pick = (fact) => emit("field", { path: `${path}.${fact.name}` });
    fill(
      body,
      fields,
      others().length > 0 && factSearch("Find another input", others, pick),
      h(
        "div.controls.end",
        button("Duplicate", () => add(subject, record), ".link"),
        button("Remove", remove, ".link"),
      ),
    );
  }

  function ontoggle() {
    if (!element.open) return unfolded.delete(record);
    unfolded.add(record);
    unfold();
    drawn();
  }

  function onreveal({ detail: name }) {
    Object.assign(element, { open: true, hidden: false });
    unfold();
    subject.inputs.filter((it) => it.name === name).forEach(showInput);
    drawn();
  }

  const attributes = { "data-path": path, open: unfolded.has(record), ontoggle, onreveal };
  const element = h("details.record", attributes, summary, h("div.said"), body);
  summarise();
  if (element.open) unfold();
  return element;
}
