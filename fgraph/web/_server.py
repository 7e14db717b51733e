"""The page behind waitress."""

import ipaddress
import logging
import socket

from waitress.server import create_server

from fgraph.web._app import create_app


class Server:
    """Making one opens the port, so an `OSError` comes before anything is announced."""

    def __init__(self, host: str, port: int, *, max_upload: int, max_memory: int) -> None:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host.strip("[]"), port), family=family)
        address, port = listener.getsockname()[:2]
        self.is_private = ipaddress.ip_address(address).is_loopback
        self.url = f"http://[{address}]:{port}/" if ":" in address else f"http://{address}:{port}/"
        # Waiting for a free thread is no cause for a warning.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._waitress = create_server(
            create_app(max_upload=max_upload, max_memory=max_memory),
            sockets=[listener],
            ident="fgraph",
            # Up to here the page explains the limit. Past it, waitress refuses by the header alone.
            max_request_body_size=4 * max_upload,
        )

    def run(self) -> None:
        """Answer requests until Ctrl-C."""
        self._waitress.run()
