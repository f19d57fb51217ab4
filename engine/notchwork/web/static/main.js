// Puts the page together, and keeps the view on show up to date.

import { addressOf, here, ownKeys } from "./address.js";
import { fill, h } from "./dom.js";
import { begin } from "./draft.js";
import { on } from "./events.js";
import { reporting } from "./problems.js";
import "./views/case-form.js";
import { difference } from "./views/difference.js";
import { editor } from "./views/editor.js";
import { headroom } from "./views/headroom.js";
import { importer } from "./views/import/view.js";
import "./views/inspector.js";
import { results } from "./views/results.js";
import { rulebook } from "./views/rulebook.js";
import { runoff } from "./views/runoff.js";
import "./views/toolbar.js";
import { whatif } from "./views/whatif.js";

// A view is `{title, element, refresh(keys)}`, with the keys of its address. It may have
// `onShow()`, and `isUnsaved()` for a mark on its tab. One with no title has no tab.
const VIEWS = new Map(
  Object.entries({
    results,
    runoff,
    headroom,
    whatif,
    rulebook,
    difference,
    editor,
    import: importer,
  }),
);
const stage = document.getElementById("view");
const tabs = new Map(
  [...VIEWS].filter(([, it]) => it.title).map(([name, it]) => [name, h("a", it.title)]),
);
const lastKeys = new Map(); // by view: where its tab leads back to
const upToDate = new Set();
let isReady = false;

function markTabs() {
  for (const [name, tab] of tabs) {
    const view = VIEWS.get(name);
    tab.href = addressOf(name, lastKeys.get(view));
    tab.setAttribute("aria-current", stage.contains(view.element) ? "page" : "false");
    tab.classList.toggle("unsaved", Boolean(view.isUnsaved?.()));
    tab.title = view.isUnsaved?.() ? "It holds unsaved changes." : "";
  }
}

function show() {
  const [view, keys] = [VIEWS.get(here().view) ?? results, ownKeys()];
  if (!stage.contains(view.element)) {
    const hadFocus = stage.contains(document.activeElement);
    fill(stage, view.element);
    stage.scrollTo(0, 0);
    if (hadFocus) stage.focus();
  }
  if (JSON.stringify(keys) !== JSON.stringify(lastKeys.get(view) ?? {})) upToDate.delete(view);
  lastKeys.set(view, keys);
  // The results are always worked out, since the form takes its mistakes from them.
  for (const each of isReady ? [view, results] : []) {
    if (upToDate.has(each)) continue;
    upToDate.add(each);
    each.refresh(lastKeys.get(each) ?? {});
  }
  if (isReady) view.onShow?.();
  markTabs();
}

on("change", () => ((isReady = true), upToDate.clear(), show()));
on("address", show);
on("work", markTabs);
document.getElementById("skip").addEventListener("click", () => stage.focus());
fill(document.getElementById("tabs"), [...tabs.values()]);
show();
reporting(begin, { keepsNotice: true })();
