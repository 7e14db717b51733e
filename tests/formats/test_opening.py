import gzip
import io
import pickle
import warnings

import pytest

from fgraph.formats import ReadError, ReadWarning
from fgraph.formats._decoding import to_utf8
from fgraph.formats._opening import attempt, read_bytes, unpacked_limit
from fgraph.formats.errors import Remedy, collect_warnings, warn
from fgraph.graph.errors import GraphError, GraphTypeError


def failure(path, **options):
    return attempt(path, lambda: read_bytes(path, **options)).failure()


def test_a_path_a_binary_file_and_gzip_give_the_same_bytes(tmp_path):
    (tmp_path / "plain").write_bytes(b"a,b")
    (tmp_path / "packed").write_bytes(gzip.compress(b"a,") + gzip.compress(b"b"))
    file = io.BytesIO(gzip.compress(b"a,b"))
    inputs = [tmp_path / "plain", str(tmp_path / "packed"), file]
    assert [read_bytes(path) for path in inputs] == [b"a,b"] * 3
    assert not file.closed


def test_a_text_file_is_not_decoded_twice():
    assert to_utf8(read_bytes(io.StringIO("é")), encoding="cp1252") == "é".encode()


def test_what_cannot_be_opened_is_a_failure_that_names_it(tmp_path):
    assert str(failure(tmp_path / "no.csv")) == f"{tmp_path / 'no.csv'}: No such file."
    assert failure("a\0b").reason == "No such file."
    assert "folder" in failure(tmp_path).reason
    closed = io.BytesIO()
    closed.close()
    assert "closed file" in failure(closed).reason
    assert "binary mode" in failure(io.TextIOWrapper(io.BytesIO(b"\xe9"), "utf-8")).reason
    with pytest.raises(GraphTypeError, match="not bytes"):
        read_bytes(b"a,b")


def test_damaged_gzip_is_a_failure():
    packed = gzip.compress(b"a,b\n" * 100)
    for damaged in (packed[:-9], packed[:-8] + bytes(8), packed[:12] + b"\xff" * 20):
        assert isinstance(failure(io.BytesIO(damaged)), ReadError)


def test_the_limit_counts_unpacked_bytes(tmp_path):
    packed = gzip.compress(bytes(1000))
    assert read_bytes(io.BytesIO(packed), max_bytes=1000) == bytes(1000)
    assert failure(io.BytesIO(packed), max_bytes=999).option == "max_bytes"
    (tmp_path / "plain").write_bytes(bytes(1000))
    assert "999 bytes" in failure(tmp_path / "plain", max_bytes=999).reason


def test_by_default_a_small_archive_may_not_unpack_to_much():
    assert "64 MiB" in failure(io.BytesIO(gzip.compress(bytes(1 << 24)) * 15)).reason
    assert unpacked_limit(1 << 20, None) == 200 << 20
    assert unpacked_limit(1 << 30, None) == 2 << 30


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_unicode_needs_no_option(encoding):
    assert to_utf8("Zürich,東京,1\n".encode(encoding)) == "Zürich,東京,1\n".encode()


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Zürich,Genève\nSão Paulo,Tromsø\nGröße,l’île", "cp1252"),
        ("Москва,Санкт-Петербург\nНовосибирск,Екатеринбург\nНижний Новгород,Казань\n", "cp1251"),
        ("Łódź,Gdańsk\nWrocław,Poznań", "cp1250"),
        ("Ад,Уж", "cp1251"),
        ("東京,大阪\n京都,名古屋", "cp932"),
        ("北京,上海\n广州,深圳", "gb18030"),
        ("서울,부산", "cp949"),
    ],
)
def test_a_code_page_is_read_rightly_with_a_warning_or_else_refused(text, encoding):
    data = text.encode(encoding)
    with collect_warnings() as found:
        result = attempt("f", lambda: to_utf8(data))
    assert result.value_or(text.encode()) == text.encode()
    assert (found[0] if found else result.failure()).option == "encoding"
    assert bool(found) or encoding != "cp1252"
    assert to_utf8(data, encoding=encoding) == text.encode()


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        ("é,ü\r\n".encode() + b"\xe9,b", None, "line 2: The byte 0xE9"),
        (b"a\r\xe9", "utf-8", "line 2: The byte 0xE9"),
        (b"a", "klingon", "not the name of an encoding"),
        (b"a", "hex", "not the name of an encoding"),
        (b"PK\x03\x04", None, "zip archive"),
        (bytes(range(256)), None, "binary"),
    ],
)
def test_what_is_not_text_says_why(data, encoding, cause):
    with pytest.raises(ReadError, match=cause):
        to_utf8(data, encoding=encoding)


def test_an_error_is_a_value_whose_remedy_can_be_respelled():
    error = ReadError("No.", 5, file="f", line=2, column=3, remedies=[Remedy("If so", "x", int)])
    assert isinstance(error, GraphError)
    assert str(error) == "f, line 2, column 3: No. If so, pass x=int."
    assert error.describe(lambda option, _: f"tick {option}").endswith("If so, tick x.")
    copy = pickle.loads(pickle.dumps(error))
    assert (copy, hash(copy), copy.value, copy.line) == (error, hash(error), 5, 2)
    assert repr(ReadError("No.")) == "ReadError('No.')"
    assert ReadError("No.").option is None


def test_a_warning_points_at_the_caller_unless_it_is_collected():
    with warnings.catch_warnings(record=True) as issued:
        warnings.simplefilter("always")
        with collect_warnings() as found:
            warn(ReadWarning("One."))
        warn(ReadWarning("Two."))
    assert found == [ReadWarning("One.")]
    assert [(str(w.message), w.filename) for w in issued] == [("Two.", __file__)]
