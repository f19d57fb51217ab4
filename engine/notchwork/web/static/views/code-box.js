// A text area with numbered lines, which can be flagged.

import { fill, h } from "../dom.js";

export function codeBox(label, onedit) {
  const gutter = h("div.gutter", { "aria-hidden": "true" });
  const area = h("textarea", {
    "aria-label": label,
    wrap: "off",
    spellcheck: "false",
    autocapitalize: "off",
  });
  const element = h("div.code", gutter, area);
  const lines = () => area.value.split("\n");
  let flags = [];

  function number() {
    const severityAt = (line) =>
      ["error", "warning"].find((kind) =>
        flags.some((it) => it.line === line && it.severity === kind),
      );
    area.rows = lines().length + 1;
    fill(
      gutter,
      lines().map((_, at) => h("div", { class: severityAt(at + 1) }, at + 1)),
    );
  }

  area.addEventListener("input", () => (number(), onedit()));
  area.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    const [margin] = /^ */.exec(area.value.slice(0, area.selectionStart).split("\n").at(-1));
    // The only way to insert text that the browser's own undo knows of.
    if (document.execCommand("insertText", false, `\n${margin}`)) event.preventDefault();
  });

  return {
    element,
    text: () => area.value,
    setText(text) {
      area.value = text;
      number();
    },
    flag(findings) {
      flags = findings;
      number();
    },
    goTo(line) {
      const start = lines()
        .slice(0, line - 1)
        .reduce((sum, it) => sum + it.length + 1, 0);
      area.focus({ preventScroll: true });
      area.setSelectionRange(start, start);
      gutter.children[line - 1]?.scrollIntoView({ block: "nearest" });
    },
  };
}
