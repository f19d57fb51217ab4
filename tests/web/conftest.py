import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright
from starlette.testclient import TestClient

from notchwork.web.app import create_app
from notchwork.web.workspace import Workspace
from support import ROOT
from web.browsing import Site

PATIENCE = int(os.environ.get("PATIENCE", 60_000))  # milliseconds, for a loaded machine
BROWSERS = ("chromium", "chromium-browser", "google-chrome")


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


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        paths = [*map(shutil.which, BROWSERS), playwright.chromium.executable_path]
        path = next((it for it in paths if it and Path(it).exists()), None)
        if path is None:
            give_up = pytest.fail if os.environ.get("CI") else pytest.skip
            give_up('no browser for the workbench: install Chromium, or run "playwright install"')
        expect.set_options(timeout=PATIENCE)
        yield playwright.chromium.launch(
            executable_path=path, args=["--disable-gpu", "--disable-quic"]
        )


@pytest.fixture
def site(folder):
    shutil.copytree(ROOT / "examples" / "library", folder / "library")
    site = Site(folder)
    site.start(Workspace(folder))
    yield site
    site.stop()


@pytest.fixture
def page(browser, site, request):
    """A fresh tab. A fault in a script, a breach of policy or a call elsewhere fails the test."""
    faults = []
    with browser.new_context(viewport={"width": 1280, "height": 720}) as context:
        context.set_default_timeout(PATIENCE)
        context.on("weberror", lambda it: faults.append(it.error.stack))
        context.on("console", lambda it: "Security Policy" in it.text and faults.append(it.text))
        context.on("request", lambda it: "//127.0.0.1:" in it.url[:22] or faults.append(it.url))
        context.on("dialog", lambda dialog: dialog.accept())
        page = context.new_page()
        if {"begin", "serve"}.isdisjoint(request.fixturenames):  # which start sites of their own
            page.goto(site.address)
            expect(page.get_by_role("button", name="Open the example")).to_be_visible()
        yield page
    assert faults == []
