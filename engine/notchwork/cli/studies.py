"""What the planning commands share."""

from notchwork.cli import options
from notchwork.cli.options import Command, Decorator
from notchwork.cli.output import output_options


def study_options(*formats: str) -> Decorator:
    """The command gets the case and the methodologies, and then `output` and its own options."""

    def decorate(command: Command) -> Command:
        command = output_options(*formats)(options.with_case(command))
        return options.several_methodologies(options.reading_options(command))

    return decorate
