"""Ctrl-C inside a kernel. This module is never compiled."""


def poll() -> None:
    """Do nothing, in the interpreter, which runs any pending signal handler on the way in."""
