"""Time and memory of one case under the full 2025 edition, each size in a process of its own."""

import json
import resource
import subprocess
import sys
import time
from pathlib import Path

import notchwork
from benchmarks.generate import full_case

_KIB_PER_UNIT = 1 / 1024 if sys.platform == "darwin" else 1  # of ru_maxrss


def measure(instruments: int, entities: int, stacked: bool) -> tuple[float, float]:
    """Seconds, and MiB of peak memory beyond what the loaded rules take."""
    command = [sys.executable, "-m", __spec__.name, json.dumps([instruments, entities, stacked])]
    seconds, mebibytes = json.loads(subprocess.check_output(command))
    return seconds, mebibytes


def _peak_mebibytes() -> float:
    status = Path("/proc/self/status")
    if status.exists():  # on Linux, ru_maxrss starts from the parent's peak
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * _KIB_PER_UNIT / 1024


def _measure_here(instruments: int, entities: int, stacked: bool) -> tuple[float, float]:
    rules = notchwork.load_methodology("2025")
    notchwork.evaluate(notchwork.case_from_dict(full_case(20, 2), rules), rules, engine="compiled")
    memory = _peak_mebibytes()
    data = full_case(instruments, entities, stacked=stacked)
    start = time.perf_counter()
    result = notchwork.evaluate(notchwork.case_from_dict(data, rules), rules, engine="compiled")
    seconds = time.perf_counter() - start
    assert not result.errors
    return seconds, _peak_mebibytes() - memory


if __name__ == "__main__":
    print(json.dumps(_measure_here(*json.loads(sys.argv[1]))))
