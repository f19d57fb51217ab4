// What-ifs as the page holds them, `{name, steps, kept}`, and in the shape of a changes file.

/** Null if the steps change nothing yet. */
export function changesOf(steps) {
  const of = (kind) => steps.filter((it) => it.kind === kind);
  const change = new Map();
  for (const step of of("change").filter((it) => Object.keys(it.terms).length)) {
    change.set(step.of, { ...change.get(step.of), ...step.terms });
  }
  const issue = of("issue").map((it) => ({ id: it.id, like: it.of, with: it.terms }));
  const redeem = of("redeem").map((it) => ({ id: it.of, part: it.part || undefined }));
  return issue.length + redeem.length + change.size
    ? { issue, redeem, change: Object.fromEntries(change) }
    : null;
}

const listOf = (value) => (Array.isArray(value) ? value.filter(Boolean) : []);

export function fromSaved({ name, changes }) {
  const step = (kind, of, terms, more) => ({ kind, of, terms: { ...terms }, ...more });
  const steps = [
    ...listOf(changes.issue).map((it) => step("issue", it.like, it.with, { id: it.id })),
    ...listOf(changes.redeem).map((it) => step("redeem", it.id ?? it, {}, { part: it.part })),
    ...Object.entries(changes.change ?? {}).map(([id, terms]) => step("change", id, terms)),
  ];
  return { name, steps, kept: true };
}

/** Those that change something, as a request takes them. */
export const toSend = (whatifs) =>
  whatifs
    .map(({ name, steps }) => ({ name, changes: changesOf(steps) }))
    .filter((it) => it.changes);
