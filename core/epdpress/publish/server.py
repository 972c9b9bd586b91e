"""The web server of `serve`: it answers from a preview, and tells that of each saved file."""

import errno
import mimetypes
import os
import secrets
import sys
import threading
import time
import traceback
from collections.abc import Callable, Collection, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from socketserver import TCPServer
from typing import Any, Protocol
from urllib.parse import unquote

from epdpress.model.problems import InputError, Problem, refusal
from epdpress.model.text import Text
from epdpress.publish.author_notes import AuthorNotes
from epdpress.publish.watch import Watcher

_HOST = "127.0.0.1"
_STATE = "/.epdpress-state/"
# In seconds. An editor may save in several steps, so the files must lie still for a moment.
_STILL = 0.05
# What no page has asked for is checked only after this long without a save or a request.
_IDLE = 1.0
# Python's own table, since the Windows registry may call a script plain text.
_TYPES = mimetypes.MimeTypes()


@dataclass(frozen=True)
class Redirect:
    # Percent-encoded, and relative to the address that was asked for.
    to: str


class Preview(Protocol):
    """See host/preview.py."""

    @property
    def amended(self) -> int: ...
    def first_page(self) -> str: ...
    def folders(self) -> set[Path]: ...
    def notice(self, changed: Collection[Path]) -> bool: ...
    def check_one(self) -> bool: ...
    def notes(self, parts: Sequence[str] = ()) -> AuthorNotes: ...
    def asset(self, parts: Sequence[str]) -> bytes | None: ...
    def get(self, parts: Sequence[str]) -> bytes | Redirect | None: ...


def serve(
    preview: Preview,
    port: int,
    ready: Callable[[str], None],
    report: Callable[[AuthorNotes], None],
    poll: bool = False,
    stop: threading.Event | None = None,
) -> None:
    """Until Ctrl-C or `stop`. `ready` is told the address, and `report` all problems. Port 0 is any."""
    stop = stop or threading.Event()
    with closing(Watcher(poll)) as watcher, _listen(port) as server:
        server.preview, server.watcher, server.report = preview, watcher, report
        watcher.watch(preview.folders())
        thread = threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True)
        thread.start()
        try:
            ready(f"http://{_HOST}:{server.server_port}/")
            with server.busy:
                server.after_work()
            while not stop.wait(_STILL):
                server.tend()
        except KeyboardInterrupt:
            pass
        finally:
            server.shutdown()
            thread.join()


class _Server(ThreadingHTTPServer):
    # On Windows this option would let two servers share a port.
    allow_reuse_address = os.name != "nt"
    request_queue_size = 64
    preview: Preview
    watcher: Watcher
    report: Callable[[AuthorNotes], None]

    def __init__(self, port: int) -> None:
        # Changes whenever an open page may no longer be true.
        self.state = secrets.token_hex(8)
        self.last_request = 0.0
        # The libraries that draw are not made for threads.
        self.busy = threading.Lock()
        self._errors: tuple[Problem, ...] = ()
        self._amended = 0
        # Those that belong to no study's inputs, as of a template or a download, since the last save.
        self.failures: tuple[Problem, ...] = ()
        super().__init__((_HOST, port), _Handler)

    def tend(self) -> None:
        now = time.monotonic()
        if now - self.watcher.last_change < _STILL:
            return
        with self.busy:
            try:
                self.catch_up()
                if (
                    now - max(self.last_request, self.watcher.last_change) > _IDLE
                    and self.preview.check_one()
                ):
                    self.after_work()
            except Exception:  # A page that needs the same work will show it too.
                traceback.print_exc()

    def catch_up(self) -> None:
        if (changed := self.watcher.changes()) and self.preview.notice(changed):
            self.state, self.failures = secrets.token_hex(8), ()
            self.after_work()

    def after_work(self) -> None:
        """Any work may have met an error, which other open pages must show, or a file in another folder."""
        notes = self.preview.notes()
        if set(notes.errors) - set(self._errors) or self.preview.amended != self._amended:
            self.state = secrets.token_hex(8)
        self._errors, self._amended = notes.errors, self.preview.amended
        self.watcher.watch(self.preview.folders())
        self.report(replace(notes, errors=tuple(dict.fromkeys((*notes.errors, *self.failures)))))

    def server_bind(self) -> None:
        # HTTPServer would look up the host's name, which can take seconds.
        TCPServer.server_bind(self)
        self.server_port = self.socket.getsockname()[1]

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


def _listen(port: int) -> _Server:
    try:
        return _Server(port)
    except (OSError, OverflowError) as error:
        in_use = isinstance(error, OSError) and error.errno == errno.EADDRINUSE
        raise refusal(
            None,
            Text("端口 {port} 已被占用", "port {port} is in use")
            if in_use
            else Text("无法使用端口 {port}：{error}", "cannot use port {port}: {error}"),
            Text(
                "请用 --port 另选一个端口（1024 至 65535）", "choose another with --port, from 1024 to 65535"
            ),
            port=port,
            error=error,
        ) from error


def _kind(name: str, body: bytes) -> str:
    kind = _TYPES.guess_type(f"file{Path(name).suffix}")[0] or "application/octet-stream"
    is_text = kind.startswith("text/") or kind.endswith(("/json", "/javascript"))
    return f"{kind}; charset={_charset(body)}" if is_text else kind


def _charset(text: bytes) -> str:
    """Evidence is served as it was saved, and Notepad and Excel save Chinese in any of these."""
    if text.startswith((b"\xff\xfe", b"\xfe\xff")):
        return "utf-16"
    if b"\0" in text:
        return "utf-16le" if text[1::2].count(0) > text[::2].count(0) else "utf-16be"
    for charset in ("utf-8", "gb18030"):
        with suppress(UnicodeDecodeError):
            text.decode(charset)
            return charset
    return "utf-8"


def _fault(error: Exception) -> tuple[Problem, ...]:
    if isinstance(error, InputError):
        return error.problems
    traceback.print_exception(error)
    return refusal(
        None,
        Text("程序出错（{kind}: {error}）", "the program failed ({kind}: {error})"),
        Text("请将终端中的输出报告给开发者", "report it, with what the terminal shows"),
        kind=type(error).__name__,
        error=error,
    ).problems


class _Handler(BaseHTTPRequestHandler):
    server: _Server

    def do_GET(self) -> None:
        port = self.server.server_port
        hosts = {name + end for name in (_HOST, "localhost") for end in (f":{port}", "")}
        path = unquote(self.path.partition("?")[0])
        parts = [part for part in path.split("/") if part] + (["index.html"] if path.endswith("/") else [])
        # Otherwise another site could point its own name here, and read a confidential copy.
        if self.headers.get("Host", "").lower() not in hosts:
            self._reply(HTTPStatus.FORBIDDEN, b"Open this site as 127.0.0.1 or localhost.")
        elif path.startswith(_STATE):
            self._reply(HTTPStatus.NO_CONTENT if path == _STATE + self.server.state else HTTPStatus.OK, b"")
        elif asset := self.server.preview.asset(parts):
            self._reply(HTTPStatus.OK, asset, _kind(parts[-1], asset))
        else:
            self._answer(parts or ["index.html"], first=path == "/")

    do_HEAD = do_GET

    def _answer(self, parts: list[str], first: bool) -> None:
        server, found, errors = self.server, None, tuple[Problem, ...]()
        server.last_request = time.monotonic()
        with server.busy:
            try:
                server.catch_up()
                found = Redirect(server.preview.first_page()) if first else server.preview.get(parts)
            except Exception as error:
                errors = _fault(error)
                server.failures += tuple(p for p in errors if p not in server.failures)
            server.after_work()
            # Changes since `catch_up` are yet to be noticed, and will then renew the state.
            notes, state = server.preview.notes(parts), _STATE + server.state
        server.last_request = time.monotonic()
        if isinstance(found, Redirect):
            self._reply(HTTPStatus.FOUND, b"", location=f"./{found.to}")
        elif found is None:
            status = HTTPStatus.INTERNAL_SERVER_ERROR if errors else HTTPStatus.NOT_FOUND
            self._reply(status, replace(notes, errors=errors).alone(state), "text/html; charset=utf-8")
        elif parts[-1].endswith(".html") and parts[2:3] not in (["files"], ["downloads"]):
            self._reply(HTTPStatus.OK, notes.added_to(found, state), "text/html; charset=utf-8")
        else:
            self._reply(HTTPStatus.OK, found, _kind(parts[-1], found))

    def _reply(self, status: HTTPStatus, body: bytes, kind: str = "text/plain", location: str = "") -> None:
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        if location:
            self.send_header("Location", location)
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the study's errors."""
