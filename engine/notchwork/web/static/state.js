// What the tab holds: the case, and the methodologies on show. The server keeps neither.

import { ask } from "./api.js";
import { debounced } from "./dom.js";

export const state = {
  workspace: null,
  subjects: [], // the vocabulary
  chosen: [], // ids of methodologies
  case: null,
  filled: [], // inputs that an option filled in, as ID.INPUT
  edited: false, // since the case was opened or downloaded
};

const events = new EventTarget();

/**
 * Events: "change" (work the figures out again), "case" (another case or vocabulary), "checked"
 * (with the case's problems), and the requests "field", "trace", "rule", "edit", "override", "issue".
 */
export const on = (name, listener) => events.addEventListener(name, (it) => listener(it.detail));
export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

const announceSoon = debounced(() => emit("change"));

export function caseEdited() {
  state.edited = true;
  remember();
  announceSoon();
}

export function openCase(held) {
  Object.assign(state, { case: held.case, filled: held.filled, edited: false });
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
  remember();
  emit("case");
  emit("change");
}

/** The part of a request that carries the case. */
export const held = () => ({ case: state.case, filled: state.filled, methodologies: state.chosen });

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

// A reload keeps the tab's work, unless the server was started again with something else.
const startedWith = ({ folder, chosen, start } = state.workspace) =>
  JSON.stringify([folder, chosen, start]);

export function remember() {
  const { chosen, filled, edited } = state;
  const kept = { startedWith: startedWith(), chosen, case: state.case, filled, edited };
  try {
    sessionStorage.setItem("workbench", JSON.stringify(kept));
  } catch {
    sessionStorage.removeItem("workbench"); // too large to keep: an older case must not come back
  }
}

export async function begin() {
  state.workspace = await ask("workspace");
  const { start, chosen, methodologies } = state.workspace;
  const kept = JSON.parse(sessionStorage.getItem("workbench"));
  const from = kept?.startedWith === startedWith() ? kept : { ...start, chosen };
  Object.assign(state, {
    case: from.case ?? null,
    filled: from.filled ?? [],
    edited: !!from.edited,
  });
  const offered = from.chosen.filter((id) => methodologies.some((it) => it.id === id));
  await choose(offered.length ? offered : chosen);
}
