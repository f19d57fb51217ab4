// Talks to the server, and sees to it that an old answer never replaces a newer one.

export class Refusal extends Error {
  constructor(problems) {
    super(problems[0].message);
    this.problems = problems;
  }
}

export const refusal = (message) => new Refusal([{ severity: "error", message, where: "" }]);

async function send(route, body) {
  const headers = { "Content-Type": "application/json" };
  const options = body ? { method: "POST", headers, body: JSON.stringify(body) } : {};
  const response = await fetch(`/api/${route}`, options).catch(() => {
    throw refusal('The server does not answer. Start it again with "notchwork serve".');
  });
  if (!response.ok) throw new Refusal((await response.json()).problems);
  return response;
}

export const ask = async (route, body) => (await send(route, body)).json();

export async function download(body) {
  const response = await send("download", body);
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  // As plain bytes, so that a report can never open as one of this site's own pages.
  link.href = URL.createObjectURL(
    new Blob([await response.arrayBuffer()], { type: "application/octet-stream" }),
  );
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Gives a function that asks one question at a time, with `element` marked busy meanwhile.
 * A question that is overtaken before its turn is never sent, and one overtaken later is not shown.
 */
export function newestOnly(element) {
  let newest = 0;
  let queue = Promise.resolve();
  return (question, answered, refused) => {
    const ticket = ++newest;
    element.setAttribute("aria-busy", "true");
    const turn = async () => {
      if (ticket !== newest) return;
      try {
        const answer = await question();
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
