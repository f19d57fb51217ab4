import pytest
from starlette.testclient import TestClient

from notchwork.web.app import create_app
from notchwork.web.workspace import Workspace


class Client(TestClient):
    """Calls the application in this process, with no socket."""

    def __init__(self, folder, *names):
        app = create_app(Workspace(folder, [str(name) for name in names]))
        super().__init__(app, base_url="http://127.0.0.1:8750")

    def ask(self, route, **body):
        response = self.post(f"/api/{route}", json=body)
        assert response.status_code == 200, response.text
        return response.json()

    def refusal(self, route, status=422, **body):
        response = self.post(f"/api/{route}", json=body)
        assert response.status_code == status, response.text
        return response.json()["problems"][0]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "work").mkdir()
    return tmp_path / "work"


@pytest.fixture
def connect():
    return Client


@pytest.fixture
def client(folder):
    return Client(folder)
