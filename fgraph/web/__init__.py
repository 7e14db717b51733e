"""The page that `fgraph serve` starts. It needs the extra `web`."""

from fgraph.web._app import create_app

__all__ = ["create_app"]
