"""Runs the application on this machine's loopback address, and on no other."""

from __future__ import annotations

import contextlib
import errno
import os
import socket
from typing import NoReturn

import uvicorn

from notchwork.base.diagnostics import refusal
from notchwork.web.app import create_app
from notchwork.web.workspace import Workspace

LOOPBACK = "127.0.0.1"


def listen(port: int) -> socket.socket:
    """Takes the port before anything is announced. Port 0 stands for any that is free."""
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        problem = f"cannot listen on port {port}: {os.strerror(error.errno or 0).lower()}"
        if error.errno == errno.EADDRINUSE:
            problem = f"port {port} is in use, perhaps by another workbench"
        advice = "Give another with --port, or --port 0 for any that is free."
        raise refusal("port-unavailable", f"{problem}. {advice}") from None


def address_of(listener: socket.socket) -> str:
    return f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def make_server(workspace: Workspace) -> uvicorn.Server:
    config = uvicorn.Config(
        create_app(workspace),
        log_config=None,
        log_level="warning",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=1,
    )
    return uvicorn.Server(config)


def serve(workspace: Workspace, listener: socket.socket) -> NoReturn:
    """Runs until Ctrl+C, and then ends the process once any save is complete."""
    with contextlib.suppress(KeyboardInterrupt):
        make_server(workspace).run([listener])
    with workspace.saving, workspace.draft.lock:
        os._exit(0)  # an ordinary exit would wait for every study that is still running
