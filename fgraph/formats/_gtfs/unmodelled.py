"""Parts of a feed that bear on journeys, and that a temporal graph has no place for."""

from fgraph.formats._gtfs.feed import Feed
from fgraph.formats._tables.cells import Column

CONTINUOUS = ("continuous_pickup", "continuous_drop_off")
_FILES = {
    "transfers.txt": ("transfer_type", "no walks between stops, and no rules for changing"),
    "pathways.txt": ("pathway_id", "moving within a station takes no time"),
}


def note_continuous_stopping(feed: Feed, table: dict[str, Column]) -> None:
    """Routes and single calls may both allow it."""
    if any(text not in ("", "1") for name in CONTINUOUS for text in table[name].texts):
        feed.unmodelled.append("continuous stopping (riders get on and off only at stops)")


def note_unread_files(feed: Feed) -> None:
    """Many feeds carry these files with a header alone, which is no use of them."""
    for name, (key, effect) in _FILES.items():
        with feed.table(name, [key], needed=False) as table:
            if len(table[key].codes):
                feed.unmodelled.append(f"{name} ({effect})")
