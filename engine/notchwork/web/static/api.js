// Talks to the server, and sees to it that an old answer never replaces a newer one.

import { showingProgress } from "./progress.js";

export class Refusal extends Error {
  constructor(problems) {
    super(problems[0].message);
    Object.assign(this, { problems, code: problems[0].code });
  }
}

export const refusal = (message, code = "") =>
  new Refusal([{ severity: "error", code, message, where: "" }]);

let overtaking = null; // the signal of the question that `newestOnly` is now asking

async function exchange(route, body, signal, read) {
  const headers = { "Content-Type": "application/json" };
  const options = body ? { method: "POST", headers, body: JSON.stringify(body) } : {};
  try {
    const response = await fetch(`/api/${route}`, { ...options, signal });
    if (!response.ok) throw new Refusal((await response.json()).problems);
    return await read(response);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (signal?.aborted) throw refusal("Cancelled.", "cancelled");
    throw refusal('The server does not answer. Start it again with "notchwork serve".');
  }
}

/** The server stops working on a request that is given up. A save is always seen through. */
function send(route, body, read) {
  if (route.endsWith("/save")) return showingProgress(route, exchange(route, body, null, read));
  const control = new AbortController();
  const stop = () => control.abort();
  overtaking?.addEventListener("abort", stop);
  return showingProgress(route, exchange(route, body, control.signal, read), stop);
}

export const ask = (route, body) => send(route, body, (it) => it.json());

/** As `ask`, for what the user is not waiting on. */
export const quietly = (route, body) => exchange(route, body, null, (it) => it.json());

export async function download(body) {
  const [response, bytes] = await send("download", body, async (it) => [
    it,
    await it.arrayBuffer(),
  ]);
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  // As plain bytes, so that a report can never open as one of this site's own pages.
  link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function asking(question, signal) {
  overtaking = signal;
  try {
    return question();
  } finally {
    overtaking = null;
  }
}

/**
 * Gives a function that asks one question at a time, with `element` marked busy meanwhile.
 * A question that is overtaken before its turn is never sent, and one overtaken later is given up.
 */
export function newestOnly(element) {
  let newest = 0;
  let queue = Promise.resolve();
  let control = null;
  return (question, answered, refused) => {
    const ticket = ++newest;
    control?.abort();
    element.setAttribute("aria-busy", "true");
    const turn = async () => {
      if (ticket !== newest) return;
      try {
        control = new AbortController();
        const answer = await asking(question, control.signal);
        if (ticket === newest) answered(answer);
      } catch (error) {
        if (!(error instanceof Refusal)) reportError(error);
        if (ticket === newest) refused((error.problems ? error : refusal(String(error))).problems);
      } finally {
        if (ticket === newest) element.setAttribute("aria-busy", "false");
      }
    };
    return (queue = queue.then(turn, turn));
  };
}
