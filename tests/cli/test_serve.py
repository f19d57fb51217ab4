import json
import os
import signal
import subprocess
import sys
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from notchwork.web.server import listen
from support import EXAMPLE, ROOT


@pytest.mark.skipif(os.name == "nt", reason="Ctrl+C cannot be sent to one process")
def test_it_serves_the_named_case_until_it_is_stopped(tmp_path):
    arguments = ["serve", EXAMPLE, "-m", "2025", "--port", "0", "--as-of", "2030-01-01"]
    with subprocess.Popen(
        [sys.executable, "-m", "notchwork", *arguments],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(ROOT / "engine")},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as server:
        try:
            address = urlsplit(server.stdout.readline().strip())
            assert address.hostname == "127.0.0.1"
            connection = HTTPConnection(address.netloc, timeout=60)
            connection.request("GET", "/api/workspace")
            workspace = json.load(connection.getresponse())
            connection.close()
            server.send_signal(signal.SIGINT)
            said = server.communicate(timeout=60)[1]
        finally:
            server.kill()
    case = workspace["start"]["case"]
    assert (case["as_of"], case["case_date"]) == ("2030-01-01", "2025-12-31")
    assert workspace["chosen"] == ["2025"]
    assert (server.returncode, "Traceback" in said) == (0, False)


def test_a_busy_port_gets_a_clear_message(cli):
    with listen(0) as taken:
        host, port = taken.getsockname()
        result = cli("serve", "--port", port)
    assert (host, result.exit_code) == ("127.0.0.1", 2)
    assert f"port {port} is in use" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--folder", "nowhere"], "there is no such folder"),
        (["missing.yaml"], "there is no file missing.yaml"),
        (["-m", "2052"], "unknown methodology"),
        (["--as-of", "2030-01-01"], "need a CASE"),
    ],
)
def test_it_does_not_start_on_unusable_input(cli, arguments, said):
    result = cli("serve", "--port", 0, *arguments)
    assert (result.exit_code, said in result.stderr) == (2, True)
