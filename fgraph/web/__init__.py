"""The page that `fgraph serve` starts. It needs the extra `web`."""

from fgraph.web._app import create_app
from fgraph.web._server import Server

__all__ = ["Server", "create_app"]
