"""`notchwork compare`."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import click

from notchwork.api import compare, load_all, read_case
from notchwork.cli.options import several_methodologies
from notchwork.cli.output import Output
from notchwork.cli.results import result_options, show_results
from notchwork.model import Methodology
from notchwork.render.layout import json_text
from notchwork.render.report import build_report, facts_in, topics_of


@click.command("compare")
@several_methodologies
@click.option(
    "--why", is_flag=True, help="Trace each difference back to where the methodologies part."
)
@result_options
def command(names: tuple[str, ...], why: bool, output: Output, **options: Any) -> None:
    """Evaluate a case under several methodologies, side by side."""
    methodologies = load_all(names)
    if why:
        if len(methodologies) < 2:
            raise click.UsageError("--why needs two methodologies or more. Add another -m.")
        if output.format not in ("table", "json"):
            raise click.UsageError("--why is written as a table or as JSON. Choose one of them.")
        format_ = output.format
        output = _Amended(
            format_, output.path, lambda text: _with_why(text, format_, methodologies, options)
        )
    show_results(methodologies, output=output, **options)


@dataclass(frozen=True)
class _Amended(Output):
    amend: Callable[[str], str]

    def write(self, content: str | bytes) -> None:
        super().write(self.amend(content) if isinstance(content, str) else content)


def _with_why(
    results: str, format_: str, methodologies: Sequence[Methodology], options: dict[str, Any]
) -> str:
    """The results, and the reasons for the differences among those that a table shows."""
    from notchwork.analysis import why
    from notchwork.render.partings import render_partings

    topics, facts = options["topics"], options["facts"]
    wanted = [*facts, *facts_in(topics_of(methodologies, topics), methodologies)] * bool(topics)
    case = read_case(options["case_path"], methodologies, **options["reading"])
    comparison = compare(case, methodologies, facts=wanted or facts or None, engine="compiled")
    rows = build_report(comparison, topics, flat=bool(facts)).rows()
    divergences = why(comparison, [f"{row.subject}.{row.fact.name}" for row in rows])
    if format_ == "json":
        return json_text({**json.loads(results), "why": [it.to_dict() for it in divergences]})
    return results + render_partings(divergences)
