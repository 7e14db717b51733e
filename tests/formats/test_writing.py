import gzip
import io
import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fgraph.formats._tables.spreadsheet import guard, unguard
from fgraph.formats._writing import write_text
from fgraph.graph.errors import GraphValueError


def test_a_write_that_fails_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "out.csv"
    path.write_text("old")
    with pytest.raises(GraphValueError, match="UTF-8"):
        write_text(path, ["new", "\ud800"])
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_a_write_keeps_links_and_permissions(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    write_text(link, ["é\r\n"])
    assert link.is_symlink()
    assert (real.read_bytes(), real.stat().st_mode & 0o777) == ("é\r\n".encode(), 0o600)


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_text(tmp_path / "pipe", ["a"])
    assert os.read(reader, 9) == b"a"
    os.close(reader)


def test_a_missing_folder_is_reported_by_the_name_that_was_asked_for(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"out\.csv"):
        write_text(tmp_path / "no" / "out.csv", [])


def test_text_goes_to_gzip_and_to_either_kind_of_open_file(tmp_path):
    text, binary = io.StringIO(), io.BytesIO()
    for path in (text, binary, tmp_path / "out.GZ"):
        write_text(path, ["é", "x"])
    assert text.getvalue().encode() == binary.getvalue() == "éx".encode()
    assert gzip.decompress((tmp_path / "out.GZ").read_bytes()) == "éx".encode()


@given(st.text("'=+-@\t\r 1a.", max_size=5))
def test_a_guarded_cell_is_no_formula_and_comes_back(text):
    cell = guard(text)
    assert unguard(cell) == text
    assert not cell.startswith(("=", "+", "@", "\t", "\r"))
    assert not cell.startswith("-") or float(cell) <= 0
