// What the page holds: the case, its what-ifs, and the methodologies on show.

import { ask } from "./api.js";
import { debounced } from "./dom.js";
import { emit } from "./events.js";
import { fromSaved } from "./whatifs.js";

const work = {
  chosen: [], // ids of methodologies
  case: null,
  filled: [], // inputs that an option filled in, as ID.INPUT
  readingWarnings: [], // about how the case's file was read
  whatifs: [],
  file: null, // where the case came from: {file, version, can_save}
  edited: false, // since the case was opened or saved
  kept: {}, // what views keep, each under a key of its own
};

/** The keys of `state` that the draft holds. After changing one, emit "work". */
export const WORK = Object.keys(work);
export const state = { workspace: null, subjects: [], ...work };

/** Keeps a view's unfinished work in the draft. With no `value`, forgets it. */
export function keep(key, value) {
  state.kept[key] = value;
  emit("work");
}

const announceSoon = debounced(() => emit("change"));

export function caseEdited() {
  state.edited = true;
  emit("work");
  announceSoon();
}

/** `answer` is the server's, from reading a case. `tried` are what-ifs that still apply. */
export function holdCase(answer, tried = []) {
  const { file, version, can_save, filled, reading_warnings = [], whatifs = [] } = answer;
  Object.assign(state, {
    case: answer.case,
    filled,
    readingWarnings: reading_warnings,
    whatifs: [...whatifs.map(fromSaved), ...tried],
    file: file ? { file, version, can_save } : null,
    edited: false,
  });
}

export function openCase(answer) {
  holdCase(answer);
  emit("opened");
  announce();
}

export function emptyCase() {
  const now = new Date();
  const today = new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return { case: { name: "New case", as_of: today }, filled: [] };
}

/** Shows these methodologies. If one does not load, the figures say why. */
export async function choose(ids) {
  const chosen = state.workspace.methodologies.map((it) => it.id).filter((id) => ids.includes(id));
  state.chosen = chosen;
  const answer = await ask("vocabulary", { methodologies: chosen }).catch(() => state);
  if (state.chosen !== chosen) return;
  state.subjects = answer.subjects;
  announce();
}

function announce() {
  emit("work");
  emit("case");
  emit("change");
}

/** The part of a request that carries the case. */
export const held = () => ({
  case: state.case,
  filled: state.filled,
  reading_warnings: state.readingWarnings,
  methodologies: state.chosen,
});

export const recordsOf = (subject) => state.case?.[subject.plural] ?? [];
export const idsOf = (subject) => recordsOf(subject).map((record) => record.id);
export const issuable = () => state.subjects.filter((it) => it.size).flatMap(idsOf);
export const subjectNamed = (name) => state.subjects.find((it) => it.name === name);
export const subjectOf = (id) => state.subjects.find((it) => idsOf(it).includes(id));
export const recordOf = (id) => state.subjects.flatMap(recordsOf).find((it) => it.id === id);
export const nameOf = (id) => state.workspace.methodologies.find((it) => it.id === id)?.name ?? id;
export const methodologyOptions = () => state.workspace.methodologies.map((it) => [it.id, it.name]);

/** `ID.FACT` as its two parts. An id may hold dots. */
export function split(reference) {
  const dot = reference.lastIndexOf(".");
  return [reference.slice(0, dot), reference.slice(dot + 1)];
}

export function freeId(stem, taken = []) {
  let number = 1;
  while (recordOf(`${stem}-${number}`) || taken.includes(`${stem}-${number}`)) number += 1;
  return `${stem}-${number}`;
}
