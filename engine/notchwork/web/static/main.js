// Puts the page together, and keeps the view on show up to date.

import { fill, h, notify } from "./dom.js";
import { problemList } from "./problems.js";
import { begin, on, state } from "./state.js";
import "./views/case-form.js";
import { difference } from "./views/difference.js";
import { editor } from "./views/editor.js";
import { headroom } from "./views/headroom.js";
import "./views/inspector.js";
import { results } from "./views/results.js";
import { rulebook } from "./views/rulebook.js";
import { runoff } from "./views/runoff.js";
import "./views/toolbar.js";
import { whatif } from "./views/whatif.js";

const VIEWS = new Map(
  Object.entries({ results, runoff, headroom, whatif, rulebook, difference, editor }),
);
const stage = document.getElementById("view");
const outdated = new Set();
const current = () => VIEWS.get(location.hash.slice(1)) ?? results;

function show() {
  const view = current();
  const tab = ([name, it]) =>
    h("a", { href: `#${name}`, "aria-current": it === view && "page" }, it.title);
  const tabs = document.getElementById("tabs");
  const hadFocus = tabs.contains(document.activeElement);
  fill(tabs, [...VIEWS].map(tab));
  if (hadFocus) tabs.querySelector("[aria-current]").focus();
  fill(stage, view.element);
  stage.scrollTo(0, 0);
  if (outdated.delete(view)) view.refresh();
}

on("change", () => {
  document.title = state.case?.name ? `${state.case.name} - Notchwork` : "Notchwork";
  for (const view of VIEWS.values()) {
    // The results are always worked out, since the form takes its mistakes from them.
    if (view === results || view === current()) view.refresh();
    else outdated.add(view);
  }
});

addEventListener("hashchange", show);
addEventListener("beforeunload", (event) => {
  if (state.edited || editor.hasUnsavedText()) event.preventDefault();
});
document.getElementById("skip").addEventListener("click", () => stage.focus());
show();
begin().catch((error) =>
  error.problems ? notify(problemList(error.problems)) : reportError(error),
);
