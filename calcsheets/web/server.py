"""Listen on an address, and serve the page until interrupted."""

import ipaddress
import socket
from collections.abc import Callable
from contextlib import suppress

import uvicorn

from calcsheets.errors import ProblemError, excerpt
from calcsheets.web.app import application

_MOST_CONNECTIONS = 1000


class _Server(uvicorn.Server):
    announce: Callable[[], None]

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self.started:
            self.announce()


def serve(host: str, port: int, on_ready: Callable[[str, bool], None]) -> None:
    """`on_ready` is given the page's address, and whether other computers can reach it."""
    listener = _listen(host, port)
    bound, port = listener.getsockname()[:2]
    address = ipaddress.ip_address(bound)
    names = ["localhost", host]
    if not address.is_loopback:
        computer = socket.gethostname()
        names += [computer, f"{computer}.local"]
        host = computer if address.is_unspecified else host
    config = uvicorn.Config(
        application(names, is_shared=not address.is_loopback),
        lifespan="on",
        ws="none",
        log_level="warning",
        server_header=False,
        proxy_headers=False,
        limit_concurrency=_MOST_CONNECTIONS,
        timeout_graceful_shutdown=2,
    )
    server = _Server(config)
    url = f"http://{f'[{host}]' if ':' in host else host}:{port}/"
    server.announce = lambda: on_ready(url, not address.is_loopback)
    with listener, suppress(KeyboardInterrupt):
        server.run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, TypeError, UnicodeError) as error:
        cause = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        raise ProblemError(
            f"Cannot listen on {excerpt(host)}, port {port}: {cause}. Choose another with --port or --host."
        ) from None
    # Connections inherit this. Without it, a reply's body waits some 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
