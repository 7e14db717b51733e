"""The files of a GTFS feed, in a folder or a zip archive, as columns."""

import io
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING

import numpy as np

from fgraph.formats._decoding import to_utf8
from fgraph.formats._opening import (
    MAX_BYTES,
    Input,
    check_size,
    name_of,
    read_bytes,
    unpacked_limit,
)
from fgraph.formats._tables.cells import Column, Integers
from fgraph.formats._tables.column_names import listed
from fgraph.formats._tables.layout import find_layout
from fgraph.formats._tables.numbers import number
from fgraph.formats._tables.scanning import read_columns
from fgraph.formats._tables.spellings import clock_seconds, date_time
from fgraph.formats.errors import ReadError

if TYPE_CHECKING:
    from zipfile import ZipFile

_MAIN_FILES = ("stop_times.txt", "trips.txt", "stops.txt")


def is_feed(path: str | os.PathLike[str] | bytes) -> bool:
    """Whether a path, or a file's content, is a folder or a zip archive rather than a table."""
    if isinstance(path, bytes):
        return path.startswith((b"PK\x03\x04", b"PK\x05\x06"))
    # Looking into a pipe would use up its first bytes.
    if not os.path.isfile(path):
        return os.path.isdir(path)
    with suppress(OSError), open(path, "rb") as file:
        return is_feed(file.read(4))
    return False


class Feed:
    """An open feed. `unmodelled` gathers what it uses and a temporal graph cannot say."""

    def __init__(self, path: Input, encoding: str | None, max_bytes: int | None) -> None:
        self.unmodelled: list[str] = []
        self.limit = MAX_BYTES if max_bytes is None else max_bytes
        self._name, self._encoding = name_of(path), encoding
        self._archive: ZipFile | None = None
        if isinstance(path, str | os.PathLike) and os.path.isdir(path):
            self._members = {file.name.lower(): str(file) for file in sorted(Path(path).iterdir())}
        else:
            data = read_bytes(path, max_bytes=max_bytes)
            self._archive = _open_archive(data)
            size = sum(member.file_size for member in self._archive.infolist())
            check_size(size, unpacked_limit(len(data), max_bytes))
            self._members = _feed_members(self._archive.namelist())
        if missing := [name for name in _MAIN_FILES if not self.has(name)]:
            raise ReadError(f"The feed has no {' and no '.join(missing)}.", missing[0])

    def has(self, name: str) -> bool:
        return name in self._members

    def has_rows(self, name: str) -> bool:
        """Whether a file has something under its first line. It need not be a sound table."""
        data = self._read(self._members[name]) if self.has(name) else b""
        return bool(re.match(rb"\s*+[^\r\n]*+\W*+\w", data))

    @contextmanager
    def table(
        self,
        name: str,
        required: Sequence[str],
        optional: Sequence[str] = (),
        *,
        needed: bool = True,
    ) -> Iterator[dict[str, Column]]:
        """The columns of one file, by name. An error inside the block is placed in that file.

        An optional column that is absent has empty cells. A file that is not `needed` may be
        absent or empty, and then has no rows.
        """
        file = os.path.join(self._name or "", name)
        try:
            data = self._read(self._members[name]) if self.has(name) else b""
            data = to_utf8(data, encoding=self._encoding, file=file)
            if not needed and not data.strip():
                data = ",".join(required).encode()
            yield _columns(data, required, optional, file)
        except ReadError as error:
            error.file = error.file or file
            raise

    def _read(self, member: str) -> bytes:
        if self._archive is None:
            return read_bytes(member, max_bytes=self.limit)
        try:
            with self._archive.open(member) as file:
                # Reading in pieces stops at the stated size, even if that is a lie.
                return read_bytes(file, max_bytes=self._archive.getinfo(member).file_size)
        except ReadError:
            raise
        except Exception as error:  # Each compression method fails with its own classes.
            raise ReadError(f"Cannot be unpacked: {str(error).rstrip('.')}.") from error


def _open_archive(data: bytes) -> "ZipFile":
    import zipfile

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OverflowError) as error:
        state = "a damaged zip archive" if data.startswith(b"PK") else "not a zip archive"
        raise ReadError(f"This is {state}. A GTFS feed is a zip archive or a folder.") from error
    # zipfile unpacks the other methods with no bound on each step.
    usual = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
    if any(member.compress_type not in usual for member in archive.infolist()):
        raise ReadError("The archive uses an unusual compression. Unpack it, and read the folder.")
    return archive


def _feed_members(names: list[str]) -> dict[str, str]:
    """The members by their file names. People often zip the folder rather than its files."""
    paths = {name: PurePosixPath(name.replace("\\", "/")) for name in names}
    folders = sorted({path.parent for path in paths.values() if path.name.lower() in _MAIN_FILES})
    if len(folders) > 1 and folders[0].name:
        raise ReadError(f"The archive holds several feeds: {listed(map(str, folders))}.")
    return {path.name.lower(): name for name, path in paths.items() if path.parent in folders[:1]}


def _columns(
    data: bytes, required: Sequence[str], optional: Sequence[str], file: str
) -> dict[str, Column]:
    def is_header(row: list[str], _: object) -> bool:
        return any(cell.lower() in required for cell in row)

    layout = find_layout(data, is_header, {"header": True, "comments": False}, file)
    names = [name.lower() for name in layout.names or ()]
    for name in required:
        if name not in names:
            reason = f"There is no column {name}. The columns are {listed(names)}."
            raise ReadError(reason, name, line=layout.header_line)
    positions = {name: names.index(name) for name in (*required, *optional) if name in names}
    found = read_columns(layout, positions.values())
    lines = found[positions[required[0]]].lines
    blank = np.zeros(len(lines), np.int64)
    absent = {name: Column(name, lines, blank, [""][: len(lines)]) for name in optional}
    return absent | {name: found[position] for name, position in positions.items()}


def whole_numbers(
    column: Column, *, least: int = 0, most: int = 1 << 60, empty: int | None = None
) -> Integers:
    """The number in each row, with `empty` for an empty cell if that is allowed."""

    def parse(text: str) -> int | None:
        value = number(text, ".") if text else None
        if value is None or not least <= value <= most or value != int(value):
            return None if text else empty
        return int(value)

    span = f"from {least} to {most}" if most < 10 else f"of {least} or more"
    return np.array(column.parse(parse, f"is not a whole number {span}."), np.int64)[column.codes]


def seconds(column: Column, *, empty: int | None = None) -> Integers:
    """The time in each row, with `empty` for an empty cell if that is allowed."""

    def parse(text: str) -> int | None:
        value = clock_seconds(text) if text else empty
        return value if isinstance(value, int) else None

    return np.array(column.parse(parse, "is not a time such as 08:15:00."), np.int64)[column.codes]


def service_date(text: str) -> date | None:
    """The date written as 20170725, or with the year first in another way."""
    match = re.fullmatch(r"(\d{4})[-/]?(\d\d)[-/]?(\d\d)", text)
    moment = date_time("-".join(match.groups()), day_first=False) if match else None
    return moment.date() if moment else None


def references(column: Column, known: dict[str, int], file: str) -> Integers:
    """For each row, the number that `known` gives to its id."""
    return np.array(column.parse(known.get, f"is not in {file}."), np.int64)[column.codes]


def unique(column: Column) -> list[str]:
    """The ids in a column that is its file's key, one for each row."""
    repeats = column.filled().codes != np.arange(len(column.codes))
    if repeats.any():
        row = int(np.argmax(repeats))
        raise column.error(row, f"is already on line {column.lines[column.codes[row]]}.")
    return column.texts
