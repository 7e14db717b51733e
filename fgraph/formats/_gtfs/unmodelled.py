"""Parts of a feed that bear on journeys, and that a temporal graph has no place for."""

from fgraph.formats._gtfs.feed import Feed
from fgraph.formats._tables.cells import Column

CONTINUOUS = ("continuous_pickup", "continuous_drop_off")
_FILES = {
    "transfers.txt": "no walks between stops, and no rules for changing",
    "pathways.txt": "moving within a station takes no time",
}


def note_continuous_stopping(feed: Feed, table: dict[str, Column]) -> None:
    """Routes and single calls may both allow it."""
    if any(text not in ("", "1") for name in CONTINUOUS for text in table[name].texts):
        feed.unmodelled.append("continuous stopping (riders get on and off only at stops)")


def note_unread_files(feed: Feed) -> None:
    """Many feeds carry these files with a header alone, which is no use of them."""
    feed.unmodelled += [f"{name} ({what})" for name, what in _FILES.items() if feed.has_rows(name)]
