"""The ASGI application: the page's files, the table of routes, and its description."""

from __future__ import annotations

import asyncio
import logging
import mimetypes
import threading
from pathlib import Path
from urllib.parse import quote

from starlette import routing
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, Response
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from notchwork.base.diagnostics import Diagnostic, NotchworkError
from notchwork.base.stopping import Stopped, stopping_when
from notchwork.documents.saving import CHANGED_MEANWHILE
from notchwork.results.result import JSON_FORMAT
from notchwork.web.bodies import BAD_REQUEST, parse_body
from notchwork.web.guards import Guards, read_body
from notchwork.web.openapi import description
from notchwork.web.query import Download, Query
from notchwork.web.replies import json_reply, refusal_reply
from notchwork.web.routes import ROUTES, Route
from notchwork.web.workspace import Workspace

STATIC = Path(__file__).with_name("static")
_STATUS_BY_CODE = {BAD_REQUEST: 400, CHANGED_MEANWHILE: 409}
_CODE_BY_STATUS = {404: "not-found", 405: "wrong-method", 413: "too-large", 415: "not-json"}


def create_app(workspace: Workspace) -> ASGIApp:
    # Some Windows machines register these as plain text, which browsers then refuse to use.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    routes = [
        routing.Route("/", lambda _: FileResponse(STATIC / "index.html")),
        routing.Route("/openapi.json", lambda _: json_reply(description())),
        routing.Mount("/static", StaticFiles(directory=STATIC)),
        *(_endpoint(route, workspace) for route in ROUTES),
    ]
    return Guards(Starlette(routes=routes, exception_handlers={HTTPException: _http_refusal}))


def _endpoint(route: Route, workspace: Workspace) -> routing.Route:
    async def respond(request: Request) -> Response:
        try:
            content = await read_body(request) if route.body else b""
            abandoned = threading.Event()
            watch = asyncio.ensure_future(_set_on_disconnect(request, abandoned))
            try:
                with stopping_when(abandoned.is_set):
                    return await run_in_threadpool(_answer, route, workspace, content)
            finally:
                watch.cancel()
        except (ClientDisconnect, asyncio.CancelledError, Stopped):  # either end has been closed
            return refusal_reply(503, [Diagnostic("stopped", "the workbench was stopped.")])

    return routing.Route(route.path, respond, methods=[route.method])


async def _set_on_disconnect(request: Request, abandoned: threading.Event) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    abandoned.set()


def _answer(route: Route, workspace: Workspace, content: bytes) -> Response:
    try:
        body = parse_body(content, route.body) if route.body else {}
        answer = route.answer(Query(workspace, body))
    except NotchworkError as error:
        status = _STATUS_BY_CODE.get(error.diagnostics[0].code, 422)
        return refusal_reply(status, error.diagnostics)
    except Exception as error:
        logging.getLogger(__name__).exception("Fault in %s", route.path)
        message = (
            f"Notchwork met a fault of its own ({type(error).__name__}). Please report it, with "
            "what the server printed."
        )
        return refusal_reply(500, [Diagnostic("own-fault", message)])
    if isinstance(answer, Download):
        headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(answer.name)}"}
        return Response(answer.content, media_type=answer.media_type, headers=headers)
    return json_reply({"format": JSON_FORMAT, **answer})


def _http_refusal(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    code = _CODE_BY_STATUS.get(error.status_code, BAD_REQUEST)
    reply = refusal_reply(error.status_code, [Diagnostic(code, error.detail)])
    reply.headers.update(error.headers or {})
    return reply
