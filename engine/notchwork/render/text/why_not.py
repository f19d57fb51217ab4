"""Why a rule did not fire, as plain text."""

from __future__ import annotations

from notchwork.audit.unfired import WhyNot
from notchwork.render.text.explanation import heading_lines, value_lines, wanted_text
from notchwork.render.text.layout import finished, wrap

_VERDICTS = {
    "fired": "did fire for {subject}.",
    "failed": "did not fire for {subject}: not all of its conditions hold.",
    "preceded": "did not fire for {subject}: {rivals} comes earlier and holds, and the first wins.",
    "clashed": "holds for {subject}, but so does {rivals}, and only one rule may.",
    "waiting": "may yet fire for {subject}: that waits on an unknown.",
    "blocked": "cannot be decided for {subject}: a fact that it depends on has no value.",
    "given": "did not fire for {subject}: it is a default, and the case gives the input.",
}


def render_why_not(answer: WhyNot) -> str:
    step, rule = answer.explanation, answer.rule
    rivals = " and ".join(answer.rivals)
    verdict = _VERDICTS[answer.verdict].format(subject=step.value.subject, rivals=rivals)
    if answer.verdict == "failed" and any(it.alternative for it in answer.conditions):
        verdict = f"did not fire for {step.value.subject}: none of its alternatives holds."
    if answer.verdict in ("waiting", "blocked") and rivals:
        verdict += f" It is not settled whether {rivals} holds."
    if answer.verdict == "fired" and any(it.state == "open" for it in answer.conditions):
        verdict += " What is open cannot change the value."
    if answer.verdict == "fired" and step.value.replaces:
        verdict += " An override replaces its value."
    lines = [*heading_lines(step.result), "", *wrap(f"{rule.name} {verdict}")]
    lines += wrap(rule.place.file_and_line, "   at     ")
    alternative = 0
    for trial in answer.conditions:
        if trial.alternative != alternative:
            alternative = trial.alternative
            lines += ["   either" if alternative == 1 else "   or"]
        text = f"{trial.fact} is {trial.actual}; the rule wants {wanted_text(trial.test)}"
        lines += wrap(text, f"   {'FAILS' if trial.state == 'fails' else trial.state:<6} ")
    if not rule.conditions:
        lines += ["   holds  always: it has no conditions"]
    if answer.needs:
        lines += wrap(", ".join(answer.needs), "   needs  ")
    return finished([*lines, "", *value_lines(step)], step.result.case.warnings)
