"""The messages for what the types rule out, for programs that were not checked."""

from __future__ import annotations

import reprlib
from types import CoroutineType
from typing import NoReturn

from fgraph._kernels.handles import Brand, Edge, Handle
from fgraph._kernels.steps import Step
from fgraph.graph.errors import ForeignHandleError, GraphTypeError

_KEEP_LABELS = "Carry labels between runs, and look them up again."
_ONLY_ACTIONS = (
    "No event loop runs a program, so it can await only fgraph actions and async functions "
    "made of them. Do other waiting before `execute` or `build`."
)


def reject(brand: Brand, expected: str, given: object) -> NoReturn:
    """Raise the error for a handle, or a piece of local state, that is out of place.

    `expected` is "vertex", "edge", "scope", "pickle" or the name of a class of local state.
    """
    if expected == "pickle":
        raise GraphTypeError(f"{given!r} means nothing outside its run. {_KEEP_LABELS}", given)
    raise ForeignHandleError(_explain(brand, expected, given), given)


def _explain(brand: Brand, expected: str, given: object) -> str:
    if not brand.live:
        return f"This scope, or state made by it, belongs to a run that has ended. {_KEEP_LABELS}"
    if expected == "scope":
        return (
            "This action belongs to an outer run, and was awaited in one nested inside it. "
            "Await it before the inner `execute` or `build`, and pass its value in."
        )
    wanted = {"vertex": "a vertex handle", "edge": "an edge handle"}.get(expected)
    if isinstance(given, Step | CoroutineType):
        return f"Expected {wanted or expected}, but got an action. Did you forget `await`?"
    if wanted is None:
        return f"Expected this run's own {expected}, but got {given!r}. {_KEEP_LABELS}"
    if not isinstance(given, Handle):
        return f"Expected {wanted}, but got {reprlib.repr(given)}. Handles come from the scope."
    if isinstance(given, Edge) != (expected == "edge"):
        return f"Expected {wanted}, but got {given!r}."
    origin = "another graph's run" if given._brand.live else "a run that has ended"
    return f"{given!r} belongs to {origin}. {_KEEP_LABELS}"


def refuse(thing: object, was_awaited: bool) -> GraphTypeError:
    """The error for something that stands where an action should."""
    if was_awaited:
        if hasattr(thing, "_asyncio_future_blocking"):
            # Left set, the flag would stop the loop's own tasks from awaiting this future.
            thing._asyncio_future_blocking = False
        return not_an_event_loop(thing)
    return GraphTypeError(
        f"Expected an action or a coroutine, but got {reprlib.repr(thing)}. A program is an "
        "`async def`, or returns an action; for a function that gives a plain value, use `map`.",
        thing,
    )


def not_an_event_loop(thing: object) -> GraphTypeError:
    """The error for awaiting something of asyncio."""
    return GraphTypeError(f"This program awaited an asyncio object. {_ONLY_ACTIONS}", thing)


def not_awaited(action: object, use: str) -> GraphTypeError:
    """The error for an action that stands where its value should."""
    return GraphTypeError(f"{action!r} {use}. Did you forget `await`?", action)
