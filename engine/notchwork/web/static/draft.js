// Keeps the work as it changes, and brings it back: after a reload, in a new tab, after a restart.

import { ask, quietly } from "./api.js";
import { button, h, notify } from "./dom.js";
import { emit, on } from "./events.js";
import { problemList } from "./problems.js";
import { choose, holdCase, openCase, state, WORK } from "./state.js";

const RETRY = 3000;
const tab = crypto.randomUUID();
let [count, seen] = [0, [""]]; // the revisions that this tab has seen or written
let unsent = null;
let [isSending, isBlocked, isOpen] = [false, false, false];

export const isKept = () => !unsent;
export const keeping = { problems: [] }; // why the draft is not kept, if it is not

function workNow() {
  const { run, started_with: startedWith } = state.workspace.display;
  return { run, startedWith, ...Object.fromEntries(WORK.map((key) => [key, state[key]])) };
}

/** The tab's own copy covers the moment until the server has the work, and any time it is down. */
function hold() {
  const { folder, start_file: file } = state.workspace;
  try {
    sessionStorage.setItem("unsent", JSON.stringify(unsent && { ...unsent, of: [folder, file] }));
  } catch {
    sessionStorage.removeItem("unsent"); // too large: older work must not come back
  }
}

function keep() {
  if (!isOpen) return;
  const revision = `${tab}/${(count += 1)}`;
  unsent = { work: workNow(), revision, replaces: [...seen] };
  hold();
  send();
}

async function send() {
  if (isSending || isBlocked || !unsent) return;
  const sent = unsent;
  isSending = true;
  seen.push(sent.revision);
  try {
    await quietly("draft/keep", { ...sent, replaces: seen });
    [seen, keeping.problems] = [[sent.revision], []];
    if (unsent === sent) unsent = null;
    hold();
  } catch (error) {
    keeping.problems = error.problems;
    if (error.code === "changed-meanwhile") askWhich();
    else setTimeout(send, RETRY);
  }
  isSending = false;
  if (keeping.problems.length === 0) send();
  emit("kept");
}

function askWhich() {
  isBlocked = true;
  const settle = (takesTheirs) => async () => {
    const theirs = await quietly("draft");
    [seen, isBlocked, keeping.problems] = [[theirs.revision], false, []];
    notify();
    if (takesTheirs) await adopt(theirs.work);
    else keep();
  };
  notify(
    "Another tab has changed this work too. ",
    h(
      "span.choices",
      button("Keep this tab's", settle(false)),
      button("Take the other's", settle(true)),
    ),
  );
}

async function adopt(work) {
  [unsent, isOpen] = [null, false];
  hold();
  state.workspace = await ask("workspace");
  restore(work);
  await choose(state.chosen);
  isOpen = true;
}

function restore(work) {
  for (const key of WORK) state[key] = work[key] ?? state[key];
  Object.assign(state, { case: work.case ?? null, file: work.file ?? null });
  const offered = state.chosen.filter((id) =>
    state.workspace.methodologies.some((it) => it.id === id),
  );
  state.chosen = offered.length ? offered : state.workspace.chosen;
}

async function catchUp() {
  if (!isOpen || unsent || document.hidden) return;
  const before = count;
  const theirs = await quietly("draft").catch(() => null);
  if (!theirs?.work || count !== before || seen.includes(theirs.revision)) return;
  seen = [theirs.revision];
  await adopt(theirs.work);
}

export const openFile = async (file) =>
  openCase(await ask("case/open", { file, methodologies: state.chosen }));

/** Work that is saved follows its file. Work that is not stays, with a word if the file has moved. */
async function reconcile(isNewStart) {
  const named = state.workspace.start_file;
  const file = (isNewStart && !state.edited && named) || state.file?.file;
  if (state.edited && isNewStart) {
    const open = () => confirm("Discard the unsaved work?") && (notify(), openFile(named));
    notify(
      "Your unsaved work is as you left it. ",
      named && button(`Open ${named} instead`, open, ".link"),
    );
  }
  if (!file) return;
  const now = await ask("case/open", { file, methodologies: state.chosen });
  const isSame = now.file === state.file?.file && now.version === state.file.version;
  if (!state.edited && (isNewStart || !isSame)) {
    const tried = now.file === state.file?.file ? state.whatifs.filter((it) => !it.kept) : [];
    return holdCase(now, tried);
  }
  if (isSame) return;
  const load = () => confirm("Discard the unsaved work?") && (notify(), openCase(now));
  notify(
    `${file} has changed on disk. Your unsaved work is on show. `,
    button("Open the file instead", load, ".link"),
  );
}

export async function begin() {
  const [workspace, draft] = await Promise.all([ask("workspace"), quietly("draft")]);
  const held = JSON.parse(sessionStorage.getItem("unsent"));
  const isOurs = String(held?.of) === String([workspace.folder, workspace.start_file]);
  const work = isOurs ? held.work : (draft.work ?? {});
  seen = isOurs ? [...held.replaces, held.revision] : [draft.revision];
  state.workspace = workspace;
  restore(work);
  if (work.startedWith !== workspace.display.started_with) state.chosen = workspace.chosen;
  await reconcile(work.run !== workspace.display.run).catch((error) =>
    notify(problemList(error.problems)),
  );
  await choose(state.chosen);
  isOpen = true;
  if (isOurs || work.run !== workspace.display.run) keep();
}

on("work", keep);
addEventListener("focus", catchUp);
document.addEventListener("visibilitychange", catchUp);
addEventListener("beforeunload", (event) => keeping.problems.length && event.preventDefault());
