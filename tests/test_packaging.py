import os
import subprocess
import sys
import zipfile

from support import EXAMPLE, ROOT


def test_the_wheel_runs_the_main_job_from_another_folder(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    [wheel] = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
        packed = set(archive.namelist())
    sources = [it for it in (ROOT / "engine").rglob("*.*") if "__pycache__" not in it.parts]
    assert {it.relative_to(ROOT / "engine").as_posix() for it in sources} <= packed

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
        command = [sys.executable, *arguments]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    example = run(
        "-c", "from notchwork.base import resources; print(resources.EXAMPLE_CASE)"
    ).strip()
    assert example == str(tmp_path.resolve() / "site/notchwork/_data" / EXAMPLE.relative_to(ROOT))
    assert "Adjusted leverage" in run("-m", "notchwork", "compare", example)
