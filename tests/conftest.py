import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from support import run_cli

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
os.environ["NOTCHWORK_NO_CACHE"] = "1"  # commands in subprocesses leave the user's cache alone
gc.set_threshold(200_000)  # as the command line does: rules are many objects, and few cycles


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    """Every test starts in a folder of its own, so that none writes into the checkout."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def cli():
    """Runs a command, and gives its exit_code, stdout and stderr."""
    return run_cli
