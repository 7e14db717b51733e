"""Every line under "Laws:" in a docstring is a property."""

import ast
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from returns.maybe import Maybe, Some

from fgraph import algebra as al
from fgraph.testing import labelled_expressions
from tests.algebra.oracle import effort, exprs, labels

LAWS = [
    line.strip()
    for path in sorted(Path(al.__file__).parent.rglob("*.py"))
    for block in re.findall(r'Laws:\n(.*?)\n *"""', path.read_text("utf-8"), re.DOTALL)
    for line in block.splitlines()
]

VARIABLES = {
    **dict.fromkeys("xyz", exprs),
    **dict.fromkeys(["a", "b", "label"], labels),
    **dict.fromkeys(["vs", "ws"], st.lists(labels, max_size=5)),
    **dict.fromkeys("pq", st.sets(labels).map(lambda chosen: chosen.__contains__)),
    "f": st.lists(labels, min_size=7, max_size=7).map(lambda images: images.__getitem__),
    **dict.fromkeys("ghk", labelled_expressions(labels, labels, al.Count())),
}


def test_the_laws_are_found():
    assert len(LAWS) > 40


@pytest.mark.parametrize("law", LAWS)
@effort(0.2)
@given(data=st.data())
def test_law(law, data):
    names = sorted({node.id for node in ast.walk(ast.parse(law)) if isinstance(node, ast.Name)})
    values = {name: data.draw(VARIABLES[name], name) for name in names if name in VARIABLES}
    assert eval(law, {**vars(al), "Some": Some, "Maybe": Maybe, **values}) is True
