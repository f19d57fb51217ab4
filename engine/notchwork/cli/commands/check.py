"""`notchwork check`."""

import click

from notchwork.analysis import check
from notchwork.base.diagnostics import Diagnostic, NotchworkError
from notchwork.base.resources import shipped_names
from notchwork.cli.options import parameter_option
from notchwork.cli.output import FAILED, Output, output_options
from notchwork.loading.library import load_all
from notchwork.render.json import json_text
from notchwork.render.text.findings import render_findings


@click.command("check")
@click.argument("names", metavar="[METHODOLOGY]...", nargs=-1)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@parameter_option
@output_options("table", "json")
def command(
    names: tuple[str, ...], strict: bool, parameters: dict[str, str], output: Output
) -> None:
    """Prove that rules have no gaps, overlaps or dead parts.

    METHODOLOGY is a shipped name or a folder of rules. Default: all that are shipped. Exits with 1
    on a gap or an overlap, and with 2 if the rules do not load.
    """
    chosen = load_all(names or shipped_names(), parameters) if parameters else names
    report = check(chosen, strict=strict)
    if output.format == "json":
        output.write(json_text(report.to_dict()))
    elif report.methodologies:
        output.write(render_findings(report))
    if report.unreadable:
        raise NotchworkError(Diagnostic(it.code, it.message, it.place) for it in report.unreadable)
    if not report.passed:
        raise SystemExit(FAILED)
