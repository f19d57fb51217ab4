"""Runs every speed benchmark, file to file and on one core, and prints Markdown tables."""

import csv
import os
import platform
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from importlib.metadata import version
from pathlib import Path

from benchmarks.generate import AS_OF, write_bonds, write_case
from benchmarks.processes import Command, costs, run

BONDS = 50_000
HERE = Path(__file__).parent
EXAMPLE = HERE.parent / "examples" / "group.yaml"
IMPORTS = {'`python -c "import yaml, jsonschema"`': ("-c", "import yaml, jsonschema")}


def notchwork(*arguments: str | Path) -> Command:
    return "-m", "notchwork", *arguments


def verdict(name: str, ratio: float, *, least: float = 0, most: float = 0) -> str:
    target = f"at least {least}" if least else f"at most {most}" if most else ""
    is_met = ratio >= least if least else ratio <= most
    return f"| {name} | {ratio:.2f} | {target} | {target and ('met' if is_met else 'missed')} |"


def _answers(path: Path) -> list[tuple[str, float, str]]:
    with path.open(newline="", encoding="utf-8") as file:
        return [
            (
                row["subject"],
                float(row.get("credit") or row["2025_value"]),
                row.get("rule") or row["2025_rules"].removeprefix("equity_credit."),
            )
            for row in csv.DictReader(file)
        ]


def _agree(paths: list[Path]) -> bool:
    first, *others = map(_answers, paths)
    return len(first) == BONDS and all(other == first for other in others)


def bonds(scratch: Path) -> Iterator[str]:
    listed, outputs = scratch / "bonds.csv", [scratch / f"out{number}.csv" for number in range(3)]
    asked = ("-m", "2025", "--as-of", str(AS_OF), "--fact", "equity_credit")
    jobs = {
        f"{BONDS:,} bonds: Notchwork": notchwork("evaluate", listed, *asked, "-o", outputs[0]),
        f"{BONDS:,} bonds: ZEN's batch": (HERE / "contenders/zen_script.py", listed, outputs[1]),
        f"{BONDS:,} bonds: plain script": (HERE / "contenders/plain_script.py", listed, outputs[2]),
    }
    with ProcessPoolExecutor(1) as apart:  # a child's peak memory starts from that of this process
        apart.submit(write_bonds, listed, BONDS).result()
        for job in jobs.values():
            run(job, scratch)
        if not apart.submit(_agree, outputs).result():
            sys.exit("The contenders do not all give the same credit and rule for every bond.")
    ours, zen, plain = costs(jobs, scratch, 7)
    yield verdict("Speed on the bonds, over ZEN's", zen.seconds / ours.seconds, least=1.5)
    yield verdict("Speed on the bonds, over the plain script's", plain.seconds / ours.seconds)


def growth(scratch: Path) -> Iterator[str]:
    shapes = {
        "instruments in many groups": ((500, 50), (5_000, 500), False),
        "companies in one chain": ((100, 100), (1_000, 1_000), True),
    }
    for name, (*sizes, stacked) in shapes.items():
        jobs = {
            f"Every fact as CSV, {size[0]:,} {name}": notchwork(
                "evaluate",
                write_case(scratch / f"case{size[0]}.json", *size, stacked=stacked),
                *("-o", scratch / "every.csv"),
            )
            for size in sizes
        }
        small, large = costs(jobs, scratch, 3)
        yield verdict(f"Time for ten times the {name}", large.seconds / small.seconds, most=11)


def studies(scratch: Path) -> Iterator[str]:
    few, many = (write_case(scratch / f"issuer{size}.json", size, 1) for size in (40, 400))
    jobs = {
        **IMPORTS,
        "Report, 40 instruments": notchwork("compare", few, "-o", scratch / "report.html"),
        "Run-off, 40 instruments": notchwork("runoff", few),
        "Sensitivity, 40 instruments": notchwork("sensitivity", few),
        "Run-off, 400 instruments": notchwork("runoff", many),
    }
    floor, report, runoff, ranges, large = costs(jobs, scratch, 5)
    yield verdict("Report of 40, over the imports", report.seconds / floor.seconds, most=25)
    yield verdict("Run-off of 40, over the imports", runoff.seconds / floor.seconds, most=25)
    yield verdict("Sensitivity of 40, over the imports", ranges.seconds / floor.seconds, most=25)
    yield verdict("Run-off of 400, over that of 40", large.seconds / runoff.seconds, most=20)


def start_up(scratch: Path) -> Iterator[str]:
    compare = notchwork("compare", EXAMPLE)
    floor, warm = costs({**IMPORTS, "`compare` on the example": compare}, scratch, 9)
    [cold] = costs({"The same with no cache": compare}, scratch, 5, NOTCHWORK_NO_CACHE="1")
    yield verdict("`compare`, over the imports", warm.seconds / floor.seconds)
    yield verdict("The same with no cache", cold.seconds / floor.seconds)


def main() -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    versions = ", ".join(f"{name} {version(name)}" for name in ("gmpy2", "zen-engine"))
    print(f"Python {platform.python_version()} on {platform.machine()}; {versions}.\n")
    parts = {"bonds": bonds, "growth": growth, "studies": studies, "start-up": start_up}
    print("| Whole process | Seconds | Peak MiB |\n| --- | --- | --- |")
    with tempfile.TemporaryDirectory() as scratch:
        run(notchwork("compare", EXAMPLE), Path(scratch))  # fills the cache of built rules
        verdicts = [row for name in sys.argv[1:] or parts for row in parts[name](Path(scratch))]
    print(
        "\n| Ratio | Measured | Target | Result |\n| --- | --- | --- | --- |", *verdicts, sep="\n"
    )


if __name__ == "__main__":
    main()
