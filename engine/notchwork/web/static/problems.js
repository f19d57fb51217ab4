// Mistakes and warnings, and panels that show either an answer or why there is none.

import { newestOnly } from "./api.js";
import { button, fill, h, notify } from "./dom.js";
import { emit } from "./events.js";
import { split, state, subjectOf } from "./state.js";

const isInCase = (problem) => /^case\.\w+(\[\d+\](\.\w+)?)?$/.test(problem.where);

export const severityOf = (problem) =>
  h(`strong.${problem.severity}`, problem.severity === "error" ? "Mistake" : "Warning");

/** An input, given as ID.INPUT, by its title. */
export function titleOf(reference) {
  const [id, name] = split(reference);
  return subjectOf(id)?.inputs.find((it) => it.name === name)?.title ?? name;
}

export function needButton(reference, label = `${titleOf(reference)} of ${split(reference)[0]}`) {
  return button(label, () => emit("field", { reference }), ".link");
}

export function problemList(problems) {
  const item = (problem) =>
    h(
      "li",
      severityOf(problem),
      " ",
      isInCase(problem)
        ? [
            problem.message,
            " ",
            button("Go to it", () => emit("field", { path: problem.where }), ".link"),
          ]
        : [problem.where && h("code", `${problem.where}: `), problem.message],
    );
  return problems.length > 0 && h("ul.problems", problems.map(item));
}

/** Gives `action` as a function that shows any refusal at the top of the page. */
export const reporting =
  (action, { keepsNotice = false } = {}) =>
  async () => {
    if (!keepsNotice) notify();
    try {
      await action();
    } catch (error) {
      if (!error.problems) throw error;
      if (error.code !== "cancelled") notify(problemList(error.problems));
    }
  };

/** Why there is no answer. Work that was cancelled can be asked for `again`. */
export const noAnswer = (problems, again) =>
  problems[0].code === "cancelled"
    ? h("p.remark", "Cancelled. ", button("Work it out", again, ".link"))
    : problemList(problems);

/** An element whose `show(question, draw)` replaces its content. Old figures never outlive a refusal. */
export function answerPanel() {
  const element = h("div.answer");
  const run = newestOnly(element);
  const show = (question, draw) =>
    run(
      question,
      (answer) => fill(element, draw(answer)),
      (found) =>
        fill(
          element,
          noAnswer(found, () => show(question, draw)),
        ),
    );
  const say = (text) =>
    show(
      () => null,
      () => h("p.quiet", text),
    );
  const warnings = () =>
    problemList(state.readingWarnings.map((it) => ({ ...it, severity: "warning" })));
  const showForCase = (question, draw) =>
    state.case ? show(question, (answer) => [warnings(), draw(answer)]) : say("Open a case first.");
  return { element, show, say, showForCase };
}
