// Shows work that has taken over a second, and lets it be cancelled.

import { button, fill, h } from "./dom.js";

const PATIENCE = 1000;
const DOING = {
  runoff: "Working out the run-off",
  headroom: "Working out the headroom",
  sensitivity: "Working out the ranges",
  diff: "Comparing the rules",
  download: "Preparing the file",
  "import/inspect": "Reading the file",
  "import/finish": "Reading the file",
};
const running = new Set();
const [words, seconds] = [h("span", { role: "status" }), h("span.quiet")];
const cancel = button("Cancel", () => running.forEach((it) => it.stop?.()));
const bar = h("div.progress", h("progress", { "aria-label": "Working" }), words, seconds, cancel);
let timer;

function draw() {
  const [oldest] = running;
  const waited = oldest ? performance.now() - oldest.started : 0;
  clearTimeout(timer);
  if (oldest) timer = setTimeout(draw, PATIENCE - (waited % PATIENCE));
  if (waited < PATIENCE) {
    if (bar.contains(document.activeElement)) document.getElementById("view").focus();
    return bar.remove();
  }
  // Nothing outside an open dialog can be pressed.
  const holder = document.querySelector("dialog[open]") ?? document.querySelector("main");
  if (bar.parentElement !== holder) holder.prepend(bar);
  const text = `${DOING[oldest.route] ?? "Working"}…`;
  if (words.textContent !== text) fill(words, text);
  fill(seconds, `${Math.floor(waited / 1000)} s`);
  cancel.hidden = ![...running].some((it) => it.stop);
}

/** Without `stop`, the work cannot be cancelled. */
export async function showingProgress(route, work, stop) {
  const entry = { route, stop, started: performance.now() };
  running.add(entry);
  draw();
  try {
    return await work;
  } finally {
    running.delete(entry);
    draw();
  }
}
