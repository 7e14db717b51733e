"""One run: a fresh brand, a program, and the end of both."""

from __future__ import annotations

import threading
from types import CoroutineType
from typing import Any

from fgraph._kernels.handles import Brand
from fgraph._kernels.steps import Step, drive
from fgraph.effects._misuse import not_an_event_loop, not_awaited, refuse


class _Innermost(threading.local):
    brand: Brand | None = None


_innermost = _Innermost()
_UNRUN = (Step, CoroutineType)


def run(brand: Brand, program: Any, witness: object) -> Any:
    """Give the program its witness, and run what it returns. The brand ends with the run."""
    outer = _innermost.brand
    _innermost.brand = brand
    if outer is not None:
        outer.current = False
    try:
        value = drive(program(witness), refuse)
    except RuntimeError as error:
        if str(error) == "no running event loop":
            raise not_an_event_loop(error) from error
        raise
    finally:
        brand.live = brand.current = False
        _innermost.brand = outer
        if outer is not None:
            outer.current = True
    if isinstance(value, _UNRUN):
        raise not_awaited(value, "is the result of the program")
    return value
