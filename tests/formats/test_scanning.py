import csv
import io
from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from fgraph.formats._tables.layout import Layout
from fgraph.formats._tables.records import lines_of, split
from fgraph.formats._tables.rows import gather
from fgraph.formats._tables.scanning import scan

PLAIN = ["0", "7", "007", "12345678", "9" * 18, "9" * 19, "a", "é", "a long label", "a long lapel"]
ODD = [
    *("", " a", "a ", "#a", "%", "-1", "e\u0301", "\xa0a", "x", "y", "z", "a\tb", "\r", "\0", "\n"),
    *('"a"', '""', '"a,b"', '"a""b"', '"', 'a"', '"a"b', ' "a"', '"a\nb"', "2024-03-01", "8:00"),
    *("# a", "\n\n", "\t", "\x1a", "a\r\r\n"),
]


@st.composite
def layouts(draw, cells):
    delimiter, width = draw(st.sampled_from(",;\t ")), draw(st.integers(2, 4))
    rows = draw(st.lists(st.lists(cells, min_size=width, max_size=width), min_size=1, max_size=5))
    text = "".join(delimiter.join(row) + draw(st.sampled_from(["\n", "\r\n"])) for row in rows)
    text = draw(st.sampled_from([text, text.rstrip("\r\n"), text + "\n"]))
    names = draw(st.sampled_from([None, list("xyzx"[:width])]))
    comments = draw(st.sampled_from([None, True, False]))
    return Layout(b"head\n" + text.encode(), delimiter, names, 1, width, 5, 2, comments, rows)


def content(columns):
    return {
        position: (c.name, c.lines.tolist(), c.as_text().codes.tolist(), c.as_text().texts)
        for position, c in columns.items()
    }


@settings(max_examples=200)
@given(layouts(st.sampled_from(PLAIN * 12 + ODD)), st.sets(st.integers(0, 1), min_size=1))
def test_the_kernel_gives_what_the_general_way_gives_or_declines(layout, positions):
    positions |= {layout.width - 1}
    columns = scan(layout, positions, {1, layout.width - 1})
    assert columns is None or content(columns) == content(gather(layout, positions))


@given(layouts(st.sampled_from([*PLAIN[:8], '"a,b"', '"a ""b"""'])))
def test_the_kernel_takes_every_regular_table(layout):
    everything = range(layout.width)
    assert content(scan(layout, everything, {1})) == content(gather(layout, everything))


@given(layouts(st.sampled_from(PLAIN)), st.data())
def test_padding_blank_lines_and_comments_do_not_stop_the_kernel(layout, data):
    pad = st.text(" " if layout.delimiter == "\t" else " \t", max_size=2)
    inner = "_" if layout.delimiter == " " else "  "
    between = ["\r", "\n\n", "\r\n \r\n"] + ["\n # a,b\n%  \r"] * (layout.comments is not False)
    rows = [[cell.replace(" ", inner) for cell in row] for row in layout.sample]
    text = "".join(
        layout.delimiter.join(data.draw(pad) + cell + data.draw(pad) for cell in row)
        + data.draw(st.sampled_from(between))
        for row in rows
    )
    layout, everything = replace(layout, data=b"head\n" + text.encode()), range(layout.width)
    assert content(scan(layout, everything, {1})) == content(gather(layout, everything))


def test_numbers_that_hardly_repeat_keep_their_rows(monkeypatch):
    monkeypatch.setattr("fgraph.formats._tables.scanning._TRIAL", 20)
    cells = [f"{i}.5" for i in range(30)] + ["", "3.5", ""]
    text = "".join(f"a,{cell}\n" for cell in cells)
    column = scan(Layout(text.encode(), ",", None, None, 2, 0, 1, None, []), [0, 1], [1])[1]
    assert (column.cells(), column.empty().tolist()) == (cells, [not cell for cell in cells])


def test_the_kernel_tells_many_labels_apart():
    text = "".join(f"{i * 7 % 900},station number {i % 700}\n" for i in range(2000))
    layout = Layout(text.encode(), ",", None, None, 2, 0, 1, None, [])
    assert content(scan(layout, [0, 1], [])) == content(gather(layout, [0, 1]))


@given(
    st.lists(st.lists(st.text('a ,;"\r\n\t', max_size=4), min_size=1, max_size=3), max_size=3),
    st.sampled_from(",;\t "),
)
def test_quoted_cells_are_split_as_the_csv_module_wrote_them(rows, delimiter):
    file = io.StringIO(newline="")
    csv.writer(file, delimiter=delimiter, quoting=csv.QUOTE_ALL).writerows(rows)
    lines = lines_of(file.getvalue().encode())
    assert [split(line, lines, delimiter) for line in lines] == rows
