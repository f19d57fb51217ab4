import shutil
from pathlib import Path

from support import ROOT, posix_only, write

WRONG = "as_of: 2026-01-11\nloans: [{id: a, due: 2026-01-01}]\nexpect: {library: {a: {fee: 2}}}"


@posix_only
def test_tests_in_a_linked_folder_run_and_a_broken_link_is_reported(cli):
    shutil.copytree(ROOT / "examples" / "library", "library")
    write("library/right.yaml", WRONG.replace("fee: 2", "fee: 1"))
    write("common/wrong.yaml", WRONG)
    Path("library/tests").symlink_to("../common")
    Path("common/back").symlink_to("../library")
    result = cli("test", "library")
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (
        1,
        "1 passed, 1 failed, in 2 files.",
    )
    shutil.rmtree("common")
    result = cli("test", "library")
    assert (result.exit_code, result.stderr.startswith("library/tests: ")) == (2, True)
