"""Writing a file whole or not at all."""

import io
import os
import stat
from collections.abc import Iterable
from contextlib import suppress
from typing import IO, TypeAlias, cast

from fgraph.graph.errors import GraphValueError

Output: TypeAlias = str | os.PathLike[str] | IO[str] | IO[bytes]


def write_text(path: Output, pieces: Iterable[str]) -> None:
    """Write `pieces` as UTF-8, with gzip if the name ends in `.gz`. File objects stay open.

    A path holds its old content until all of the new is on disk, even if `pieces` raises.
    """
    if not isinstance(path, str | os.PathLike):
        _write_to(path, pieces)
        return
    packed = os.fspath(path).lower().endswith(".gz")
    if os.path.exists(path) and not os.path.isfile(path):
        # A pipe or a device must not be replaced by a file.
        with open(path, "wb") as file:
            _write_bytes(file, pieces, packed)
        return
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".fgraph-{os.urandom(8).hex()}.tmp")
    try:
        with open(draft, "xb") as file:
            with suppress(FileNotFoundError):
                os.chmod(draft, stat.S_IMODE(os.stat(target).st_mode))
            _write_bytes(file, pieces, packed)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, target)
    except OSError as error:
        if error.filename == draft:
            error.filename = os.fspath(path)
        raise
    finally:
        with suppress(OSError):
            os.unlink(draft)


def _write_to(file: IO[str] | IO[bytes], pieces: Iterable[str]) -> None:
    # The two kinds of file share no class that tells them apart, hence the casts.
    if isinstance(file, io.TextIOBase) or hasattr(file, "encoding"):
        cast("IO[str]", file).writelines(pieces)
    else:
        _write_bytes(cast("IO[bytes]", file), pieces, packed=False)


def _write_bytes(file: IO[bytes], pieces: Iterable[str], packed: bool) -> None:
    encoded = map(str.encode, pieces)
    try:
        if packed:
            import gzip

            with gzip.GzipFile("", "wb", 6, file, mtime=0) as archive:
                archive.writelines(encoded)
        else:
            file.writelines(encoded)
    except UnicodeEncodeError as error:
        text = error.object[max(0, error.start - 20) : error.end + 20]
        raise GraphValueError(f"{text!r} cannot be written as UTF-8.", text) from error
