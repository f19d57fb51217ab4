// Edits one decision: as a grid, or as YAML.

import { linkTo } from "../address.js";
import { ask } from "../api.js";
import { fill, h } from "../dom.js";
import { on } from "../events.js";
import { answerPanel } from "../problems.js";
import { nameOf, state } from "../state.js";
import { amendmentsTo, dockIn, refresh as refreshAmendments } from "./amendments.js";
import { gridView } from "./grid.js";
import { yamlEditor } from "./yaml-editor.js";

const [ways, panel] = [h("div.ways"), answerPanel()];
const asGrid = h("div.docked", panel.element);
const element = h("div.fills", ways, asGrid, yamlEditor.element);
let [asked, drawn] = [{}, ""];

/** With no decision in the address, the editor goes back to what is unsaved. */
function unsaved() {
  const { yaml, amendments } = state.kept;
  if (yaml) return { in: yaml.asked.methodology, decision: yaml.asked.decision, as: "yaml" };
  const { methodology, amendments: { tables = {} } = {} } = amendments?.request ?? {};
  return { in: methodology, decision: Object.keys(tables)[0] };
}

function drawGrid() {
  const { in: methodology, decision } = asked;
  const view = ({ display, before }) => [
    h("h2", display.title, h("small", ` in ${nameOf(before)}`)),
    display.hit
      ? gridView(display, methodology)
      : h("p.quiet", "This is a formula. Edit it as YAML."),
  ];
  const question = () =>
    ask("amend/open", { methodology, decision, overlay: amendmentsTo(methodology).overlay });
  panel.show(question, view).then(refreshAmendments);
}

function refresh(keys) {
  asked = keys.decision ? { in: state.chosen.at(-1), ...keys } : unsaved();
  const isYaml = asked.as === "yaml";
  const way = (label, as) =>
    linkTo(
      label,
      "editor",
      { ...asked, as },
      { class: "chip", "aria-current": isYaml === Boolean(as) && "true" },
    );
  fill(ways, asked.decision && [way("Grid"), way("YAML", "yaml")]);
  [asGrid.hidden, yamlEditor.element.hidden] = [isYaml, !isYaml];
  if (isYaml) return yamlEditor.refresh(asked);
  if (asked.decision) {
    // An edit of the case leaves the grid, and so the focus, where it is.
    const now = [JSON.stringify(asked), state.workspace, state.kept];
    if (now.some((it, at) => it !== drawn[at])) drawGrid();
    return (drawn = now);
  }
  drawn = "";
  const hint = h(
    "p.quiet",
    "Choose a decision in the ",
    linkTo("rulebook", "rulebook"),
    " or in a trace, and press Edit.",
  );
  return panel.show(
    () => null,
    () => hint,
  );
}

on("amended", () => ((drawn = ""), asGrid.isConnected && asked.decision && drawGrid()));

export const editor = {
  title: "Editor",
  element,
  refresh,
  onShow: () => (drawn || refresh(asked), dockIn(asGrid)),
  isUnsaved: () =>
    Boolean(state.kept.yaml) ||
    Object.keys(state.kept.amendments?.request.amendments.tables ?? {}).length > 0,
};
