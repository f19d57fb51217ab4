// The address says what is on show: `#view?key=value`. Back and Forward follow it.

import { h } from "./dom.js";
import { emit } from "./events.js";

/** The keys that belong to the panel beside the view. Any other is the view's own. */
export const BESIDE = ["trace", "rule", "fired", "under", "on", "after", "edited"];

export function here() {
  const [, view, query] = /^#?([^?]*)\??(.*)$/.exec(location.hash);
  return { view: view || "results", keys: Object.fromEntries(new URLSearchParams(query)) };
}

export const ownKeys = () =>
  Object.fromEntries(Object.entries(here().keys).filter(([key]) => !BESIDE.includes(key)));

export function addressOf(view, keys = {}) {
  const query = String(new URLSearchParams(Object.entries(keys).filter(([, value]) => value)));
  return `#${view}${query && `?${query}`}`;
}

/** With `replace`, as for each letter of a search, Back skips the address that is left. */
export function go(view, keys, { replace = false } = {}) {
  const address = addressOf(view, keys);
  if (address !== location.hash) history[replace ? "replaceState" : "pushState"](null, "", address);
  emit("address");
}

/** Changes some keys of the address. One with no value is dropped. */
export const turn = (keys, options) => go(here().view, { ...here().keys, ...keys }, options);

export const linkTo = (label, view, keys, attributes = {}) =>
  h("a", { href: addressOf(view, keys), ...attributes }, label);

addEventListener("hashchange", () => emit("address"));
