"""An action is not its value, and does nothing until it is awaited."""

import fgraph as fg
from fgraph import S


async def uses(g: fg.Scope[S, str, float]) -> int:
    oslo = g.vertex("Oslo")
    await g.value(oslo)  # error: mypy=arg-type pyright=reportArgumentType
    return g.degree(await oslo)  # error: mypy=return-value pyright=reportReturnType


async def drops_a_coroutine(g: fg.Scope[S, str, float]) -> None:
    uses(g)  # error: mypy=unused-coroutine pyright=reportUnusedCoroutine
