"""Lines of text, split into cells.

The `csv` module does not say which cells were quoted, and only the others may be trimmed.
"""

import io
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import TypeAlias

from fgraph.formats.errors import ReadError

Line: TypeAlias = tuple[int, str]

SPACES = " "
MAX_LINE = 1 << 20
BLANK = " \t\r\n\0\x1a\xa0\u3000\ufeff"
_UNTIL_CLOSING_QUOTE = re.compile(r'[^"]*+(?:""[^"]*+)*+')
_WORD = re.compile(r"[^ \t\r\n]+")


def lines_of(data: bytes, offset: int = 0, number: int = 1) -> Iterator[Line]:
    """Each line from `offset` on, with its number and its line end, whichever kind that is."""
    stream = io.BytesIO(data)
    stream.seek(offset)
    for line in io.TextIOWrapper(stream, encoding="utf-8", newline=""):
        if len(line) > MAX_LINE:
            raise ReadError(f"The line is past the limit of {MAX_LINE:,} characters.", line=number)
        yield number, line
        number += 1


def tidy(text: str) -> str:
    """What a cell without quotes holds: no space around it, and accents composed."""
    return unicodedata.normalize("NFC", text.strip(BLANK))


def split(line: Line, following: Iterator[Line], delimiter: str) -> list[str]:
    """The cells of the row that starts at `line`. A quoted cell may draw on `following`.

    >>> split((1, ' a ," b,""c"" " ,'), iter(()), ",")
    ['a', ' b,"c" ', '']
    """
    text = line[1]
    if '"' in text:
        return _split_quoted(line, following, delimiter)
    cells = _WORD.findall(text) if delimiter == SPACES else text.split(delimiter)
    return [cell.strip(BLANK) for cell in cells] if text.isascii() else list(map(tidy, cells))


@cache
def _patterns(delimiter: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """What starts a cell (a quote, or its whole bare text), and what may follow it."""
    if delimiter == SPACES:
        return re.compile(r'[ \t]*(?:"|([^ \t\r\n]*))'), re.compile(r"[ \t\r\n]*\Z|([ \t])")
    mark, padding = re.escape(delimiter), " *" if delimiter == "\t" else "[ \t]*"
    return re.compile(f'{padding}"|([^{mark}]*)'), re.compile(rf"{padding}({mark})|[ \t\r\n]*\Z")


def _split_quoted(line: Line, following: Iterator[Line], delimiter: str) -> list[str]:
    start, end = _patterns(delimiter)
    (number, text), position = line, 0
    cells: list[str] = []
    while True:
        opening = start.match(text, position)
        assert opening
        position = opening.end()
        if opening[1] is not None:
            cells.append(tidy(opening[1]))
        else:
            pieces: list[str] = []
            while (piece := _UNTIL_CLOSING_QUOTE.match(text, position)) and piece.end() == len(
                text
            ):
                pieces.append(piece[0])
                text, position = next(following, (0, ""))[1], 0
                if not text:
                    reason = "A quote opens here and never closes."
                    raise ReadError(reason, line=number, column=len(cells) + 1)
            assert piece
            cells.append("".join([*pieces, piece[0]]).replace('""', '"'))
            position = piece.end() + 1
        closing = end.match(text, position)
        if not closing:
            reason = 'Text follows the closing quote. Inside quotes, write a quote as "".'
            raise ReadError(reason, line=number, column=len(cells))
        if not closing[1]:
            return cells
        position = closing.end()


def filled_width(cells: list[str]) -> int:
    """The number of cells, less the empty ones at the end."""
    width = len(cells)
    while width and not cells[width - 1]:
        width -= 1
    return width


def is_numeric(cell: str) -> bool:
    """Whether a cell starts as a number, a date or a clock time does."""
    return cell.lstrip("+-−.")[:1].isdigit()


def is_alike(cells: list[str], row: list[str]) -> bool:
    """Whether `cells` could be another row of the table that `row` is from."""
    return (
        filled_width(cells) == filled_width(row)
        and all(cells[:2])
        and all(is_numeric(a) == is_numeric(b) for a, b in zip(cells[2:], row[2:], strict=False))
    )
