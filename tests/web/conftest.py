import io
import re
from html.parser import HTMLParser

import pytest

from fgraph.web import create_app

_EMPTY = {"input", "meta", "link", "img"}


class Element:
    def __init__(self, tag, attributes):
        self.tag, self.attributes, self.children = tag, dict(attributes), []

    def __getitem__(self, name):
        return self.attributes[name]

    @property
    def text(self):
        pieces = (child if isinstance(child, str) else child.text for child in self.children)
        return re.sub(r"\s+", " ", "".join(pieces)).strip()

    def all(self, selector):
        """The descendants that match a `tag`, a `.class`, an `#id`, or several with spaces."""
        first, _, rest = selector.partition(" ")
        found = []
        for child in (child for child in self.children if isinstance(child, Element)):
            classes = (f".{name}" for name in (child.attributes.get("class") or "").split())
            if first in (child.tag, f"#{child.attributes.get('id')}", *classes):
                found += child.all(rest) if rest else [child]
                if rest:
                    continue
            found += child.all(selector)
        return found

    def one(self, selector):
        (found,) = self.all(selector)
        return found

    def texts(self, selector):
        return [element.text for element in self.all(selector)]


class Page(Element, HTMLParser):
    """A response as a tree. Tags that do not nest properly fail the test."""

    def __init__(self, response):
        HTMLParser.__init__(self)
        Element.__init__(self, "", {})
        self.status, self._open = response.status_code, [self]
        self.feed(response.text)
        assert self._open == [self]

    def handle_starttag(self, tag, attributes):
        self._open[-1].children.append(element := Element(tag, attributes))
        if tag not in _EMPTY:
            self._open.append(element)

    def handle_endtag(self, tag):
        assert self._open.pop().tag == tag

    def handle_data(self, data):
        self._open[-1].children.append(data)

    @property
    def values(self):
        return {row.one("bdi").text: row.one(".value").text for row in self.all("tbody tr")}

    @property
    def errors(self):
        return {error["id"].removesuffix("-error"): error.text for error in self.all(".error")}

    def entered(self, name):
        field = self.one(f"#{name}")
        if field.tag == "input":
            return field["value"]
        return next((o["value"] for o in field.all("option") if "selected" in o.attributes), "")


class Visitor:
    """A browser's cookies and requests, with no browser."""

    def __init__(self, app):
        self.client = app.test_client()

    def open(self, address="/"):
        return Page(self.client.get(address))

    def ask(self, path, query):
        return Page(self.client.get(path, query_string=query))

    def submit(self, form):
        return Page(self.client.post("/", data=form, follow_redirects=True))

    def upload(self, content, name="mine.csv", **fields):
        content = content.encode() if isinstance(content, str) else content
        fields = {field.replace("_", "-"): text for field, text in fields.items()}
        return self.submit({"file": (io.BytesIO(content), name), **fields})


@pytest.fixture(scope="session")
def app():
    return create_app()


@pytest.fixture
def visitor(app):
    return Visitor(app)
