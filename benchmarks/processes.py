"""Times whole processes, which is what a user waits for."""

import os
import subprocess
import sys
import time
from collections.abc import Mapping
from pathlib import Path
from statistics import median
from typing import NamedTuple

Command = tuple[str | Path, ...]  # the arguments to Python
_BYTES_PER_UNIT = 1 if sys.platform == "darwin" else 1024  # of ru_maxrss


class Cost(NamedTuple):
    seconds: float
    mebibytes: float  # at the peak


def run(command: Command, scratch: Path, **settings: str) -> Cost:
    # An installed package has its bytecode, so let this one write it.
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "XDG_CACHE_HOME": str(scratch)}
    start = time.perf_counter()
    with (
        (log := scratch / "errors.txt").open("w") as errors,
        subprocess.Popen(
            [sys.executable, *command],
            env=environment | settings,
            stdout=subprocess.DEVNULL,
            stderr=errors,
        ) as process,
    ):
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(f"This failed: python {' '.join(map(str, command))}\n{log.read_text()}")
    return Cost(seconds, usage.ru_maxrss * _BYTES_PER_UNIT / 2**20)


def costs(jobs: Mapping[str, Command], scratch: Path, turns: int, **settings: str) -> list[Cost]:
    """The median of each job, run in turns so that a slow spell falls on all alike."""
    rounds = [[run(job, scratch, **settings) for job in jobs.values()] for _ in range(turns)]
    found = [Cost(*map(median, zip(*each, strict=True))) for each in zip(*rounds, strict=True)]
    for name, cost in zip(jobs, found, strict=True):
        print(f"| {name} | {cost.seconds:.2f} | {cost.mebibytes:.0f} |", flush=True)
    return found
