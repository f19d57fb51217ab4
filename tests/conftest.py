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


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Runs a command in an empty folder, and gives its exit_code, stdout and stderr."""
    monkeypatch.chdir(tmp_path)
    return run_cli
