"""Loops over the bytes of a regular table: one row to a line, each with the same number of cells.

Cell `k`, counted along the rows, lies between the bytes at `bounds[k]` and `bounds[k + 1]`.
"""

from typing import Final

from librt.strings import BytesWriter
from librt.vecs import append, vec
from mypy_extensions import i64, u8

_TAB: Final = 9
_LINE_FEED: Final = 10
_RETURN: Final = 13
_SPACE: Final = 32
_QUOTE: Final = 34
_ZERO: Final = 48
# Small enough that no product leaves a machine word, so interpreted and compiled runs agree.
_HASH_MASK: Final = (1 << 42) - 1
_LOW_BITS: Final = (1 << 29) - 1
_MOST_PROBES: Final = 200


def tightened(
    data: bytes, start: i64, line: i64, delimiter: u8, comments: bool
) -> tuple[bytes, vec[i64]]:
    """The lines from `start` that are neither blank nor a plain comment, and their numbers.

    Cells lose their padding, and lines end in a line feed. `data` must end so, and hold no quote.
    """
    kept = BytesWriter()
    lines = vec[i64]()
    at = start
    while at < len(data):
        at = _after_padding(data, at, delimiter)
        byte: u8 = data[at]
        if comments and (byte == ord("#") or byte == ord("%")) and data[at + 1] == _SPACE:
            while not _ends_line(data[at]):
                at += 1
        elif not _ends_line(byte):
            at = _copy_cells(data, at, delimiter, kept)
            lines = append(lines, line)
        at += 2 if data[at] == _RETURN and data[at + 1] == _LINE_FEED else 1
        line += 1
    return kept.getvalue(), lines


def _copy_cells(data: bytes, at: i64, delimiter: u8, kept: BytesWriter) -> i64:
    """Copy the rest of a line without the padding of its cells. Gives the position of its end."""
    while not _ends_line(data[at]):
        byte: u8 = data[at]
        if not _is_padding(byte, delimiter):
            kept.append(byte)
            at = _after_padding(data, at + 1, delimiter) if byte == delimiter else at + 1
            continue
        following = _after_padding(data, at, delimiter)
        if not _ends_line(data[following]) and data[following] != delimiter:
            if delimiter == _SPACE:
                kept.append(_SPACE)
            else:
                for inside in range(at, following):
                    kept.append(data[inside])
        at = following
    kept.append(_LINE_FEED)
    return at


def _ends_line(byte: u8) -> bool:
    return byte in (_LINE_FEED, _RETURN)


def _is_padding(byte: u8, delimiter: u8) -> bool:
    return byte == _SPACE or (byte == _TAB and delimiter != _TAB)


def _after_padding(data: bytes, at: i64, delimiter: u8) -> i64:
    while _is_padding(data[at], delimiter):
        at += 1
    return at


def cell_bounds(
    data: bytes, start: i64, delimiter: u8, width: i64, rows: i64, comments: bool
) -> vec[i64]:
    """The bounds of all cells in `rows` lines from `start`, or none if those are not regular."""
    bounds = vec[i64](capacity=rows * width + 1)
    bounds = append(bounds, start - 1)
    at = start
    for _ in range(rows):
        first: u8 = data[at]
        if first <= _SPACE or (comments and _marks_comment(first)):
            return vec[i64]()
        for column in range(width):
            opening = at
            byte: u8 = data[at]
            if byte == _QUOTE:
                at = _after_quotes(data, at)
                if at < 0:
                    return vec[i64]()
                byte = data[at]
            else:
                while byte >= _SPACE and byte != delimiter and byte != _QUOTE:
                    at += 1
                    byte = data[at]
                if at == opening and delimiter == _SPACE:
                    return vec[i64]()
            if column < width - 1:
                if byte != delimiter:
                    return vec[i64]()
            else:
                if byte == _RETURN:
                    at += 1
                    byte = data[at]
                if byte != _LINE_FEED:
                    return vec[i64]()
            bounds = append(bounds, at)
            at += 1
    return bounds


def _marks_comment(byte: u8) -> bool:
    return byte == ord("#") or byte == ord("%") or byte == ord("`")


def _after_quotes(data: bytes, at: i64) -> i64:
    """The position after the quoted cell that opens at `at`, or -1 if it leaves its line."""
    while data[at] == _QUOTE:
        at += 1
        while data[at] != _QUOTE:
            if data[at] < _SPACE:
                return -1
            at += 1
        at += 1
    return at


def _end(data: bytes, bound: i64) -> i64:
    return bound - 1 if data[bound - 1] == _RETURN else bound


def integers(data: bytes, bounds: vec[i64], column: i64, width: i64) -> vec[i64]:
    """A column's values, or none unless each is 1 to 18 digits with no leading zero."""
    rows: i64 = (len(bounds) - 1) // width
    values = vec[i64](capacity=rows)
    for row in range(rows):
        cell = row * width + column
        start = bounds[cell] + 1
        end = _end(data, bounds[cell + 1])
        if end <= start or end - start > 18 or (data[start] == _ZERO and end - start > 1):
            return vec[i64]()
        value: i64 = 0
        for at in range(start, end):
            digit = i64(data[at]) - _ZERO
            if digit < 0 or digit > 9:
                return vec[i64]()
            value = value * 10 + digit
        values = append(values, value)
    return values


def distinct(
    data: bytes, bounds: vec[i64], column: i64, width: i64, trial: i64
) -> tuple[vec[i64], bytes]:
    """Each row's place among a column's distinct cells, and those, each with a line feed.

    If hardly any cell repeats in the first `trial` rows, all later ones count as distinct.
    Gives no places if cells collide so often that a dictionary would do better.
    """
    # Finding the keys first leaves a tight loop, in which the waits for memory overlap.
    codes = _keys(data, bounds, column, width)
    texts = BytesWriter()
    starts = vec[i64]([0])
    # Pairs of a key, or zero where the slot is free, and a code.
    slots = vec[i64]([0] * 16)
    mask: i64 = len(slots) - 2
    for row in range(len(codes)):
        if row == trial and 10 * len(starts) > 9 * row:
            for later in range(row, len(codes)):
                codes[later] = len(starts) - 1 + later - row
                _copy(data, bounds, later * width + column, texts)
            break
        key = codes[row]
        cell = row * width + column
        slot = _home(key) & mask
        probes: i64 = 0
        while slots[slot] != 0 and not (
            slots[slot] == key
            and (key > 0 or _holds(texts, starts[slots[slot + 1]], data, bounds, cell))
        ):
            slot = (slot + 2) & mask
            probes += 1
            if probes > _MOST_PROBES:
                return vec[i64](), b""
        if slots[slot] != 0:
            codes[row] = slots[slot + 1]
            continue
        slots[slot] = key
        slots[slot + 1] = codes[row] = len(starts) - 1
        _copy(data, bounds, cell, texts)
        starts = append(starts, len(texts))
        if 4 * len(starts) > mask:
            slots = _doubled(slots)
            mask = len(slots) - 2
    return codes, texts.getvalue()


def _copy(data: bytes, bounds: vec[i64], cell: i64, texts: BytesWriter) -> None:
    for at in range(bounds[cell] + 1, _end(data, bounds[cell + 1])):
        texts.append(data[at])
    texts.append(_LINE_FEED)


def _keys(data: bytes, bounds: vec[i64], column: i64, width: i64) -> vec[i64]:
    """For a cell of up to seven bytes those bytes, and for a longer one a negative hash."""
    rows: i64 = (len(bounds) - 1) // width
    keys = vec[i64](capacity=rows)
    for row in range(rows):
        start = bounds[row * width + column] + 1
        end = _end(data, bounds[row * width + column + 1])
        key: i64 = 1
        if end - start < 8:
            for at in range(start, end):
                key = key << 8 | i64(data[at])
        else:
            for at in range(start, end):
                key = (key * 1_000_003 + i64(data[at])) & _HASH_MASK
            key = -1 - key
        keys = append(keys, key)
    return keys


def _home(key: i64) -> i64:
    mixed = (key & _LOW_BITS) * 2_654_435_761 + (key >> 29 & _LOW_BITS) * 2_246_822_519
    return ((mixed ^ mixed >> 29) & _LOW_BITS) * 3_266_489_917 >> 20


def _holds(texts: BytesWriter, known: i64, data: bytes, bounds: vec[i64], cell: i64) -> bool:
    for at in range(bounds[cell] + 1, _end(data, bounds[cell + 1])):
        if texts[known] != data[at]:
            return False
        known += 1
    return texts[known] == _LINE_FEED


def _doubled(slots: vec[i64]) -> vec[i64]:
    larger = vec[i64]([0] * (2 * len(slots)))
    mask: i64 = len(larger) - 2
    for old in range(0, len(slots), 2):
        if slots[old] != 0:
            slot = _home(slots[old]) & mask
            while larger[slot] != 0:
                slot = (slot + 2) & mask
            larger[slot] = slots[old]
            larger[slot + 1] = slots[old + 1]
    return larger
