"""The command line: a thin shell over the Python API."""

from __future__ import annotations

import atexit
import functools
import gc
import importlib
import io
import os
import pkgutil
import sys

import click

from notchwork.base.diagnostics import NotchworkError, printable
from notchwork.base.version import __version__
from notchwork.cli import commands, process
from notchwork.cli.progress import progress_shown
from notchwork.loading import disk_cache
from notchwork.loading.library import warnings_to

UNUSABLE_INPUT = 2
INTERRUPTED = 130
# Rules and results hold few cycles, and looking for them at the usual rate slows every command.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 1_000_000


class _Commands(click.Group):
    """Imports a command only when it is run, to keep start-up short."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        say_once = functools.cache(lambda warning: click.echo(str(warning), err=True))
        try:
            with warnings_to(say_once):
                return super().invoke(ctx)
        except NotchworkError as error:
            click.echo(str(error), err=True)
            ctx.exit(UNUSABLE_INPUT)
        except KeyboardInterrupt:
            click.echo("Stopped.", err=True)
            ctx.exit(INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="notchwork")
def notchwork() -> None:
    """Evaluate insurers' capital under editions of AM Best's criteria, or your own rules.

    Not affiliated with AM Best. Results are not ratings.
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a narrow code page must not stop a run
    disk_cache.enabled = not os.environ.get("NOTCHWORK_NO_CACHE")
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    process.tidy_up_when_ended()
    atexit.register(gc.freeze)  # Python would search all that is left for cycles, twice over
    arguments = sys.argv[1:]
    if os.name == "nt":  # click would take case[1].yaml for a pattern, and open case1.yaml
        arguments = [it for argument in arguments for it in process.expanded(argument)]
    try:
        with progress_shown(), process.no_interrupt_lost():
            notchwork(arguments, prog_name="notchwork")
    except Exception as error:
        if os.environ.get("NOTCHWORK_DEBUG"):
            raise
        message = printable(f"{type(error).__name__}: {error}")
        click.echo(
            f"Notchwork met a fault of its own ({message}). Please report it, with the output of "
            "the same command run with NOTCHWORK_DEBUG=1.",
            err=True,
        )
        sys.exit(UNUSABLE_INPUT)
