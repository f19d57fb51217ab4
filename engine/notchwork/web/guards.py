"""Keeps other sites away from the server, and the page from loading anything but itself."""

from __future__ import annotations

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from notchwork.base.diagnostics import Diagnostic
from notchwork.web.replies import refusal_reply

UPLOAD_BYTES = 10 * 1024 * 1024
BODY_BYTES = UPLOAD_BYTES * 4 // 3 + 64 * 1024  # an upload in Base64, and its options

_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:[0-9]{1,5})?", re.IGNORECASE)
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guards:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "http":
            objection = _objection(scope)
            app = refusal_reply(403, [objection]) if objection else self.app
            await app(scope, receive, send_with_headers)


def _objection(scope: Scope) -> Diagnostic | None:
    headers = Headers(scope=scope)
    hosts = headers.getlist("host")
    # A site can point its own name at this machine. The browser then sends that name.
    if len(hosts) != 1 or not _LOOPBACK.fullmatch(hosts[0]):
        message = "the workbench answers only to 127.0.0.1 and localhost. Use one of these names."
        return Diagnostic("foreign-host", message)
    is_link_to_page = scope["method"] == "GET" and scope["path"] == "/"
    own = f"http://{hosts[0]}".lower()
    if not is_link_to_page and (
        headers.get("origin", own).lower() != own
        or headers.get("sec-fetch-site", "none") not in ("same-origin", "none")
    ):
        message = "this request comes from another site. Use the workbench's own page."
        return Diagnostic("cross-site", message)
    return None


async def read_body(request: Request) -> bytes:
    """Counts what arrives, since a chunked body does not say how long it is.

    No form can send this media type, and no other site's script may without asking first.
    """
    if request.headers.get("content-type", "").split(";")[0].strip().lower() != "application/json":
        raise HTTPException(415, "the body must be JSON. Send it as application/json.")
    too_large = HTTPException(
        413,
        f"this is over the limit of {UPLOAD_BYTES >> 20} MiB. Use the commands for large files.",
    )
    if int(request.headers.get("content-length", 0)) > BODY_BYTES:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > BODY_BYTES:
            raise too_large
    return bytes(body)
