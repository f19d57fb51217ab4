import asyncio

import pytest

from notchwork.web.guards import BODY_BYTES
from notchwork.web.routes import ROUTES

JSON = {"content-type": "application/json"}


@pytest.mark.parametrize("host", ["127.0.0.1:8750", "localhost:9000", "LOCALHOST", "[::1]:8750"])
def test_loopback_names_are_served(client, host):
    assert client.get("/", headers={"host": host}).status_code == 200


@pytest.mark.parametrize(
    "host", ["other.example", "localhost.other.example", "127.0.0.1@other.example", "127a0a0a1", ""]
)
@pytest.mark.parametrize("path", ["/", "/api/workspace"])
def test_a_foreign_host_is_refused(client, host, path):
    response = client.get(path, headers={"host": host})
    assert (response.status_code, response.json()["problems"][0]["code"]) == (403, "foreign-host")


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"origin": "https://other.example"}, 403),
        ({"origin": "http://127.0.0.1:8751"}, 403),
        ({"origin": "null"}, 403),
        ({"sec-fetch-site": "cross-site"}, 403),
        ({"sec-fetch-site": "same-site"}, 403),
        ({"content-type": "text/plain"}, 415),
        ({"origin": "http://127.0.0.1:8750", "sec-fetch-site": "same-origin"}, 200),
    ],
)
def test_only_the_page_itself_may_save(client, folder, headers, status):
    edit = {"decision": "permanence_credit"}
    opened = client.ask("edit/open", methodology="2025", edit=edit)
    body = {"methodology": "2025", "edit": {**edit, "text": opened["text"]}}
    response = client.post(
        "/api/edit/save", json={**body, "version": opened["version"]}, headers=headers
    )
    assert response.status_code == status
    assert any(folder.iterdir()) == (status == 200)
    assert "access-control-allow-origin" not in response.headers


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: route.path)
def test_no_route_answers_another_site_or_a_foreign_host(client, route):
    for headers in ({"origin": "https://other.example"}, {"host": "other.example"}):
        assert client.request(route.method, route.path, json={}, headers=headers).status_code == 403


def test_another_site_may_link_to_the_page_but_not_read_the_api(client):
    headers = {"sec-fetch-site": "cross-site"}
    assert client.get("/", headers=headers).status_code == 200
    assert client.get("/api/workspace", headers=headers).status_code == 403


@pytest.mark.parametrize("path", ["/", "/static/main.js", "/api/compare", "/nowhere"])
def test_every_answer_carries_the_policy(client, path):
    headers = client.get(path).headers
    assert "default-src 'none'" in headers["content-security-policy"]
    assert "unsafe" not in headers["content-security-policy"]
    assert headers["x-content-type-options"] == "nosniff"


def test_only_the_pages_own_files_are_served(client):
    assert client.get("/static/%2e%2e/app.py").status_code == 404


def test_a_large_body_is_refused(client):
    response = client.post("/api/read", content=b" " * (BODY_BYTES + 1), headers=JSON)
    assert (response.status_code, response.json()["problems"][0]["code"]) == (413, "too-large")


def test_a_chunked_body_is_read_no_further_than_the_limit(client):
    chunk, taken, sent = b" " * 2**20, [], []

    async def receive():
        taken.append(len(chunk))
        return {"type": "http.request", "body": chunk, "more_body": len(taken) < 100}

    async def send(message):
        sent.append(message)

    headers = [(b"host", b"localhost"), (b"content-type", b"application/json")]
    scope = {"type": "http", "method": "POST", "path": "/api/read", "headers": headers}
    asyncio.run(client.app(scope, receive, send))
    assert sent[0]["status"] == 413
    assert sum(taken) <= BODY_BYTES + len(chunk)
