"""Checking the type of another library's object without importing that library."""

import sys

from fgraph.graph.errors import GraphTypeError


def require(value: object, module: str, *classes: str) -> None:
    """Refuse what is none of these classes. If their module is not loaded, nothing can be."""
    kinds = tuple(getattr(sys.modules.get(module), name, ()) for name in classes)
    if not isinstance(value, kinds):
        kind = type(value)
        given = f"{kind.__module__.partition('.')[0]}.{kind.__name__}".removeprefix("builtins.")
        raise GraphTypeError(f"Expected a {module}.{classes[0]}, not a {given}.", value)
