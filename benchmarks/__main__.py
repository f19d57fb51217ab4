"""Runs every speed benchmark in one go, on one core, and prints Markdown tables."""

import gc
import os
import platform
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from statistics import fmean

import notchwork
from benchmarks import contenders, scaling
from benchmarks.generate import full_case, scored_instruments
from notchwork.inference.matchers import rete_available
from notchwork.planning import headroom, runoff

INSTRUMENTS = 20_000
REPEATS = 5
EXAMPLE = Path(__file__).parents[1] / "examples" / "group.yaml"
SHAPES = {  # instruments, entities, and whether these are stacked; small, then ten times as large
    "10,000 to 100,000 instruments": ((10_000, 1_000, False), (100_000, 10_000, False)),
    "One issuer, 1,000 to 10,000 instruments": ((1_000, 1, False), (10_000, 1, False)),
    "One group, 100 to 1,000 levels": ((100, 100, True), (1_000, 1_000, True)),
}


def best_times(runs: list[Callable[[], object]], repeats: int = REPEATS) -> list[float]:
    """In turns, so that a slow spell of the machine falls on all alike."""
    best = [float("inf")] * len(runs)
    for _ in range(repeats):
        for at, run in enumerate(runs):
            gc.collect()  # timeit then keeps the collector off, for all alike
            best[at] = min(best[at], timeit.timeit(run, number=1))
    return best


def table(*rows: tuple[str, ...]) -> None:
    for row in (rows[0], ("---",) * len(rows[0]), *rows[1:]):
        print("|", " | ".join(row), "|")
    print(flush=True)


def verdict(name: str, ratio: float, *, least: float = 0, most: float = 0) -> tuple[str, ...]:
    target = f"at least {least}" if least else f"at most {most}"
    is_met = ratio >= least if least else ratio <= most
    return name, f"{ratio:.1f}", target, "met" if is_met else "missed"


def throughput() -> list[tuple[str, ...]]:
    instruments = scored_instruments(INSTRUMENTS)
    plain = contenders.plain_python(instruments)
    compiled = contenders.notchwork_matcher(instruments, "compiled")
    field = [plain, compiled, contenders.notchwork_end_to_end(instruments)]
    if rete_available():
        field.append(contenders.notchwork_matcher(instruments, "rete"))
        field.append(contenders.durable_directly(instruments))
    field += contenders.zen_every_way(instruments)
    expected = plain.answers(plain.run())
    for contender in field:
        if contender.answers(contender.run()) != expected:
            sys.exit(f"{contender.name} gives other answers than {plain.name}.")
    print(f"All give the same sums and fired rules on {INSTRUMENTS:,} instruments.\n")
    times = best_times([contender.run for contender in field])
    rates = {it.name: INSTRUMENTS / seconds for it, seconds in zip(field, times, strict=True)}
    ranked = sorted(rates, key=rates.__getitem__, reverse=True)
    table(("Engine", "Instruments a second"), *((name, f"{rates[name]:,.0f}") for name in ranked))
    ours = rates[compiled.name]
    verdicts = [verdict("Plain Python over compiled", rates[plain.name] / ours, most=8)]
    for rival, least in (("ZEN", 10), ("durable-rules", 5)):
        if theirs := [rate for name, rate in rates.items() if name.startswith(rival)]:
            verdicts.append(verdict(f"Compiled over {rival}", ours / max(theirs), least=least))
    return verdicts


def growth() -> list[tuple[str, ...]]:
    rows, verdicts = [], []
    for name, (small, large) in SHAPES.items():
        # Means, not bests: only a short run can fall within a quick spell of the machine.
        turns = [[scaling.measure(*size) for size in (small, large, small)] for _ in range(3)]
        smalls, larges = [it for turn in turns for it in turn[::2]], [turn[1] for turn in turns]
        time_1, memory_1 = map(fmean, zip(*smalls, strict=True))
        time_2, memory_2 = map(fmean, zip(*larges, strict=True))
        rows.append((name, f"{time_1:.2f} to {time_2:.2f}", f"{memory_1:.0f} to {memory_2:.0f}"))
        verdicts.append(verdict(f"{name}: time", time_2 / time_1, most=11))
        if len(rows) == 1:  # the smaller cases fit in memory that the process already holds
            verdicts.append(verdict(f"{name}: memory", memory_2 / memory_1, most=11))
    table(("Full 2025 edition", "Seconds", "MiB"), *rows)
    return verdicts


def start_up() -> list[tuple[str, ...]]:
    with tempfile.TemporaryDirectory() as scratch:
        # An installed package has its bytecode, so let this one write it.
        usual = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "XDG_CACHE_HOME": scratch}
        uncached = {**usual, "NOTCHWORK_NO_CACHE": "1"}

        def python(*arguments: str, environment: dict[str, str] = usual) -> Callable[[], object]:
            return lambda: subprocess.check_output([sys.executable, *arguments], env=environment)

        compare = ("-m", "notchwork", "compare", str(EXAMPLE))
        runs = [python("-c", "import yaml, jsonschema"), python(*compare)]
        floor, warm, cold = best_times([*runs, python(*compare, environment=uncached)], 10)
    table(
        ("Whole process", "Milliseconds"),
        ('`python -c "import yaml, jsonschema"`', f"{floor * 1000:.0f}"),
        ("`notchwork compare examples/group.yaml`", f"{warm * 1000:.0f}"),
        ("The same with no cache of the rules", f"{cold * 1000:.0f}"),
    )
    return [
        verdict("`compare` over the imports", warm / floor, most=5),
        verdict("The same with no cache", cold / floor, most=5),
    ]


def studies() -> list[tuple[str, ...]]:
    rules = notchwork.load_methodology("2025")
    example = notchwork.read_case(EXAMPLE, rules)
    large = notchwork.case_from_dict(full_case(40, 4), rules)
    runs: dict[str, Callable[[], object]] = {
        "Run-off of the example": lambda: runoff(example, rules),
        "Headroom of the example": lambda: headroom(example, "sub-2056", rules),
        "Run-off of 40 instruments": lambda: runoff(large, rules),
    }
    times = best_times(list(runs.values()), 3)
    table(("2025 edition", "Seconds"), *zip(runs, (f"{it:.2f}" for it in times), strict=True))
    return []


def main() -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    versions = ", ".join(f"{name} {version(name)}" for name in ("gmpy2", "zen-engine"))
    print(f"Python {platform.python_version()} on {platform.machine()}; {versions}.\n")
    parts = {"throughput": throughput, "growth": growth, "studies": studies, "start-up": start_up}
    verdicts = [row for name in sys.argv[1:] or parts for row in parts[name]()]
    table(("Ratio", "Measured", "Target", "Result"), *verdicts)


if __name__ == "__main__":
    main()
