"""An action that stands alone as a statement does nothing. mypy says so if asked."""

# mypy: enable-error-code="unused-awaitable"

import fgraph as fg
from fgraph import S


async def draws(g: fg.Draft[S, str, float]) -> None:
    oslo = await g.vertex("Oslo")
    g.edge(oslo, oslo, 1.0)  # error: mypy=unused-awaitable
