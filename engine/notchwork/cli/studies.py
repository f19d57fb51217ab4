"""What the planning commands share."""

from notchwork.cli import options
from notchwork.cli.output import output_options


def study_options(*formats: str) -> options.Decorator:
    """The command gets the case and the methodologies, and then `output` and its own options."""
    reading = options.several_methodologies, options.reading_options
    return options.stacked(*reading, output_options(*formats), options.with_case)
