"""The bytes of a path or a file object, unpacked and within a limit."""

import io
import os
import zlib
from collections.abc import Callable
from typing import Protocol, TypeAlias, TypeVar

from returns.result import Failure, Result, Success

from fgraph.formats.errors import ReadError, Remedy
from fgraph.graph.errors import GraphTypeError

_A = TypeVar("_A")

MAX_BYTES = 2 << 30
# Tables pack to about a tenth of their size, and files made to exhaust memory to a thousandth.
_MAX_RATIO = 200
_ALWAYS_ALLOWED = 64 << 20
_CHUNK = 1 << 22


class Readable(Protocol):
    """An open file, binary or text."""

    def read(self, size: int, /) -> bytes | str: ...


Input: TypeAlias = str | os.PathLike[str] | Readable


def name_of(path: object) -> str | None:
    """What messages call this input. A file object is known by its `name`, if it has one."""
    name = path if isinstance(path, str | os.PathLike) else getattr(path, "name", None)
    return os.fspath(name) if isinstance(name, str | os.PathLike) else None


def attempt(path: Input, read: Callable[[], _A]) -> Result[_A, ReadError]:
    """Run `read`. A `ReadError` or `OSError` that it raises becomes a failure that names `path`."""
    try:
        return Success(read())
    except ReadError as error:
        error.file = error.file or name_of(path)
        return Failure(error)
    except OSError as error:
        reasons: dict[type[OSError], str] = {
            FileNotFoundError: "No such file.",
            IsADirectoryError: "This is a folder, not a file.",
        }
        reason = reasons.get(type(error), f"Cannot be read: {error.strerror or error}.")
        return Failure(ReadError(reason, error, file=name_of(path)))


def read_bytes(path: Input, *, max_bytes: int | None = None) -> bytes:
    """All of `path`, unpacked if it is gzip. A text file object gives UTF-8 with its mark.

    A file object is read from where it stands, and is left open.
    """
    limit = MAX_BYTES if max_bytes is None else max_bytes
    if isinstance(path, str | os.PathLike):
        if "\0" in os.fspath(path):
            raise FileNotFoundError(path)
        with open(path, "rb") as file:
            check_size(os.fstat(file.fileno()).st_size, limit)
            data = _drain(file, limit)
    elif hasattr(path, "read"):
        data = _drain(path, limit)
    else:
        kind = type(path).__name__
        raise GraphTypeError(f"Expected a path or an open file, not {kind}.", path)
    if data.startswith(b"\x1f\x8b"):
        return _gunzip(data, unpacked_limit(len(data), max_bytes))
    return data


def unpacked_limit(packed_size: int, max_bytes: int | None) -> int:
    """The most that an archive may unpack to: the caller's limit, or else one by its size."""
    if max_bytes is not None:
        return max_bytes
    return min(MAX_BYTES, max(_ALWAYS_ALLOWED, _MAX_RATIO * packed_size))


def check_size(size: int, limit: int) -> None:
    """Refuse content of `size` bytes, if that is past `limit`."""
    if size > limit:
        shown = f"{limit >> 20:,} MiB" if limit >= 1 << 20 else f"{limit:,} bytes"
        raise ReadError(
            f"The content is too large: unpacked, it is past the limit of {shown}.",
            size,
            remedies=[Remedy("If you trust the file", "max_bytes", max(size, 4 * limit))],
        )


def _drain(file: Readable, limit: int) -> bytes:
    content = io.BytesIO()
    try:
        while chunk := file.read(_CHUNK):
            if isinstance(chunk, str):
                # The mark says that this text is decoded already, whatever encoding was asked for.
                marked = chunk if content.tell() else "\ufeff" + chunk.removeprefix("\ufeff")
                chunk = marked.encode("utf-8", "surrogatepass")
            content.write(chunk)
            check_size(content.tell(), limit)
    except ReadError:
        raise
    except UnicodeError as error:
        reason = f"The file was opened with the wrong encoding ({error}). Open it in binary mode."
        raise ReadError(reason) from error
    except (ValueError, EOFError, zlib.error) as error:
        raise ReadError(f"Cannot be read: {str(error).rstrip('.')}.") from error
    return content.getvalue()


def _gunzip(data: bytes, limit: int) -> bytes:
    import gzip

    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
            return _drain(file, limit)
    except gzip.BadGzipFile as error:
        raise ReadError(f"The gzip data is damaged: {error}.") from error
