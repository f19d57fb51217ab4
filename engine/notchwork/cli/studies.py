"""What the planning commands share."""

from notchwork.cli.options import (
    Decorator,
    reading_options,
    several_methodologies,
    stacked,
    with_case,
)
from notchwork.cli.output import output_options


def study_options(*formats: str) -> Decorator:
    """The command gets the case and the methodologies, and then `output` and its own options."""
    return stacked(several_methodologies, reading_options, output_options(*formats), with_case)
