"""CSV that a spreadsheet shows as text, and that the readers take back unchanged."""

import re
from collections.abc import Iterable

from fgraph.formats._tables.records import tidy

_FORMULA = re.compile(r"'*(?:[\t\r]|\s*[=+@＝＋＠－]|\s*-(?!\d+(?:\.\d+)?(?:e[-+]?\d+)?\Z))")
_NEEDS_QUOTES = re.compile(r'[",;|\t\r\n\x00-\x08]|\A[#%`]')


def guard(text: str) -> str:
    """`text`, after an apostrophe if a spreadsheet would run it as a formula.

    >>> guard("=1+1"), guard("-5"), guard("'=1+1")
    ("'=1+1", '-5', "''=1+1")

    Laws:
        unguard(guard(text)) == text
    """
    return "'" + text if _FORMULA.match(text) else text


def unguard(text: str) -> str:
    """`text` without the apostrophe that `guard` adds."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def quoted(text: str) -> str:
    """`text` as a cell: in quotes where a reader would split, trim, skip or normalise it."""
    if _NEEDS_QUOTES.search(text) or tidy(text) != text:
        return '"' + text.replace('"', '""') + '"'
    return text


def csv_line(cells: Iterable[str]) -> str:
    """One line of CSV, with its line end, that is safe to open in a spreadsheet.

    >>> csv_line(["a,b", "=1+1", "-5"])
    '"a,b",\\'=1+1,-5\\n'
    """
    return ",".join(quoted(guard(cell)) for cell in cells) + "\n"
