// Mistakes and warnings, and panels that show either an answer or why there is none.

import { newestOnly } from "./api.js";
import { button, fill, h } from "./dom.js";
import { emit, state } from "./state.js";

const isInCase = (problem) => /^case\.\w+(\[\d+\](\.\w+)?)?$/.test(problem.where);

export const severityOf = (problem) =>
  h(`strong.${problem.severity}`, problem.severity === "error" ? "Mistake" : "Warning");

export function needButton(reference, label = reference) {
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

/** An element whose `show(question, draw)` replaces its content. Old figures never outlive a refusal. */
export function answerPanel() {
  const element = h("div.answer");
  const run = newestOnly(element);
  const show = (question, draw) =>
    run(
      question,
      (answer) => fill(element, draw(answer)),
      (found) => fill(element, problemList(found)),
    );
  const say = (text) =>
    show(
      () => null,
      () => h("p.quiet", text),
    );
  const showForCase = (question, draw) =>
    state.case ? show(question, draw) : say("Open a case first.");
  return { element, show, say, showForCase };
}
