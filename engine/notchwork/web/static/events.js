// How the parts of the page tell each other of changes.
//
// "change": work the figures out again.      "case": another case, or another vocabulary.
// "work": something to keep has changed.     "checked": with the case's problems.
// "address": the address has changed.        "renamed": a subject has another id.
// "opened": the user has opened a case.      "kept": the draft was written, or could not be.
// "findings": with the faults of unsaved rules.  "amended": those were discarded or moved.
// The rest are requests: "field", "trace", "rule" and "override".

const events = new EventTarget();

export const on = (name, listener) => events.addEventListener(name, (it) => listener(it.detail));
export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));
