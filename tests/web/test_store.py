from hypothesis import given
from hypothesis import strategies as st

from fgraph.web._store import Store


def test_the_value_unused_for_longest_goes_first():
    store = Store(10, 60)
    first, second = store.put("first", 4), store.put("second", 4)
    store.get(first)
    third = store.put("third", 4)
    assert [store.get(token) for token in (first, second, third)] == ["first", None, "third"]


def test_replacing_frees_the_old_room_and_ends_the_old_token():
    store = Store(10, 60)
    other, old = store.put("other", 4), store.put("old", 6)
    new = store.put("new", 6, replacing=old)
    assert [store.get(token) for token in (other, old, new)] == ["other", None, "new"]


def test_a_value_lasts_for_its_lifetime_after_each_use():
    now = [0]
    store = Store(10, 60, clock=lambda: now[0])
    token = store.put("value", 4)
    for now[0], expected in ((59, "value"), (118, "value"), (178, None)):
        assert store.get(token) == expected
    assert store.size == 0


@given(st.lists(st.integers(0, 10)))
def test_what_is_kept_never_passes_the_capacity(sizes):
    store, tokens = Store(10, 60), []
    for size in sizes:
        tokens.append(store.put(size, size))
        assert store.get(tokens[-1]) == size
        assert sum(store.get(token) or 0 for token in tokens) == store.size <= 10
