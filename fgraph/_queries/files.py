"""A file in memory, and which reader it is for."""

import io
import re
import zlib
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import Literal, TypeAlias, TypeVar

from returns.pipeline import is_successful
from returns.result import Result

from fgraph._queries.options import Options
from fgraph.formats import ReadError

A = TypeVar("A")
Kind: TypeAlias = Literal["table", "gtfs", "graphml", "json"]

_BY_SUFFIX: dict[str, Kind] = {".graphml": "graphml", ".xml": "graphml", ".json": "json"}
# A table may well start with a label such as <b> or {x}, so only these openings count.
_BY_OPENING: dict[Kind, re.Pattern[bytes]] = {
    "graphml": re.compile(rb"\s*<(\?xml|graphml|!DOCTYPE graphml)\s"),
    "json": re.compile(rb'\s*\{\s*"[^"]*"\s*:'),
}
_FEED_MEMBER = re.compile(rb"(stop_times|stops|trips|agency)\.txt", re.IGNORECASE)
_OPENING_BYTES = 1024


class _NamedBytes(io.BytesIO):
    name: str


@dataclass(frozen=True)
class File:
    """Messages call it `name`. `content` is its bytes, or the folder of a feed."""

    name: str
    kind: Kind
    content: bytes | Path = field(repr=False)

    def open(self) -> Path | io.BytesIO:
        """What a reader takes."""
        if isinstance(self.content, Path):
            return self.content
        file = _NamedBytes(self.content)
        file.name = self.name
        return file


def suffix_of(name: str) -> str:
    """The suffix that tells a file's format.

    >>> suffix_of("Roads.GraphML.gz")
    '.graphml'
    """
    return PurePath(name.lower().removesuffix(".gz")).suffix


def kind_of(name: str, data: bytes) -> Kind:
    """The kind of a file by its name and content. What is nothing else is a table."""
    if data.startswith(b"PK\x03\x04") and _FEED_MEMBER.search(data):
        return "gtfs"
    opening = data[:_OPENING_BYTES]
    with suppress(zlib.error):
        opening = zlib.decompressobj(zlib.MAX_WBITS | 16).decompress(opening, _OPENING_BYTES)
    # Without byte-order marks and zeros, the ASCII of any Unicode encoding looks the same.
    opening = opening.translate(None, b"\xef\xbb\xbf\xff\xfe\x00")
    found = (kind for kind, pattern in _BY_OPENING.items() if pattern.match(opening))
    by_content: Kind = next(found, "table")
    return _BY_SUFFIX.get(suffix_of(name), by_content)


def value_of(result: Result[A, ReadError]) -> A:
    """What a reader read. Its failure is raised."""
    if not is_successful(result):
        raise result.failure()
    return result.unwrap()


def only(options: Options, *keywords: str) -> dict[str, object]:
    """Those of `options` that have one of these keywords."""
    return {keyword: value for keyword, value in options.items() if keyword in keywords}
