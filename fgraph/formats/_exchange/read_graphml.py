"""GraphML, as a `Graph`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Final, Unpack, overload

from returns.result import Result

from fgraph.formats._exchange.attributed import Attributed
from fgraph.formats._exchange.from_attributes import FileOptions, check_options, from_attributes
from fgraph.formats._exchange.values import PARSERS, parse
from fgraph.formats._exchange.write_graphml import KIND_PREFIX, NAMESPACE
from fgraph.formats._exchange.xml_events import parse_xml
from fgraph.formats._opening import Input, attempt, name_of, read_bytes
from fgraph.formats.errors import ReadError, ReadWarning, quote, warn
from fgraph.graph.container import Graph


@overload
def read_graphml(
    path: Input, *, weight: str, **options: Unpack[FileOptions]
) -> Result[Graph[object, float], ReadError]: ...
@overload
def read_graphml(
    path: Input, *, weight: None = None, **options: Unpack[FileOptions]
) -> Result[Graph[object, object], ReadError]: ...
def read_graphml(
    path: Input, *, weight: str | None = None, **options: Unpack[FileOptions]
) -> Result[Graph[object, float] | Graph[object, object], ReadError]:
    """Read GraphML from a path or an open file. O(n + m). XML entities are refused.

    A vertex is labelled with its id. An edge is labelled with the number in the attribute that
    `weight` names. Without that it has a dict of its attributes; but `None` if no edge has any,
    and the bare value if the only attribute is "weight" or "label". `FileOptions` has the other
    options, and `narrow` gives the labels a narrower type than `object`.

    >>> from io import StringIO
    >>> text = '''<graphml><graph edgedefault="undirected">
    ...     <node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>'''
    >>> read_graphml(StringIO(text)).unwrap().edges
    [('a', 'b', None), ('b', 'a', None)]
    """
    check_options(weight, options, FileOptions.__optional_keys__)

    def read() -> Graph[object, object]:
        data, file = read_bytes(path, max_bytes=options.get("max_bytes")), name_of(path)
        parse_xml(data, reader := _Reader(), options.get("encoding"), file)
        return from_attributes(reader.finish(file), weight, options, file)

    return attempt(path, read)


_BOOLEANS: Final = {"true": True, "1": True, "false": False, "0": False}
_TYPES: Final[Mapping[str, Callable[[str], object]]] = {
    "boolean": lambda text: _BOOLEANS[text.strip().lower()],
    "int": int,
    "integer": int,
    "long": int,
    "float": float,
    "double": float,
    "string": str,
}
_CHILDREN: Final = {
    "": {"graphml"},
    "graphml": {"desc", "key", "data", "graph"},
    "key": {"desc", "default"},
    "graph": {"desc", "data", "node", "edge"},
    "node": {"desc", "data", "port", "graph"},
    "edge": {"desc", "data", "graph"},
    "port": {"desc", "data", "port"},
}
_LOSSES: Final = {
    "graph": "Nested graphs were flattened: their content joined the outermost one.",
    "port": "Ports went unread: each edge joins the nodes themselves.",
    "markup": "The value of an attribute holds XML elements, and went unread.",
}
_TEXTS: Final = frozenset({"data", "default", "desc"})
_YED_LABELS: Final = frozenset({"NodeLabel", "EdgeLabel"})


@dataclass(slots=True)
class _Element:
    """An open element. `tag` is "?" for the markup of other tools, and for all inside it."""

    tag: str
    attributes: dict[str, str]
    line: int
    data: dict[str, object] = field(default_factory=dict)
    text: list[str] | None = None
    caption: str | None = None

    def __getitem__(self, name: str) -> str:
        if name not in self.attributes:
            raise ReadError(f'<{self.tag}> has no "{name}".', name, line=self.line)
        return self.attributes[name]


@dataclass
class _Key:
    name: str
    kind: str
    owner: str
    is_named: bool

    def value(self, text: str) -> object:
        try:
            return parse(self.kind, text, _TYPES.get(self.kind))
        except ReadError as error:
            error.reason = f"The attribute {quote(self.name)}: {error.reason}"
            raise


class _Reader:
    """Gathers the nodes and edges. Those of nested graphs join the outermost one."""

    def __init__(self) -> None:
        self._found = Attributed()
        self._open = [_Element("", {}, 0)]
        self._keys: dict[str, _Key] = {}
        self._defaults: dict[str, dict[str, object]] = {"node": {}, "edge": {}}
        # An edge may come before its nodes.
        self._edges: list[tuple[str, str, dict[str, object], bool, int]] = []
        self._graphs = 0
        self._losses: dict[str, int] = {}

    def start(self, namespace: str, tag: str, attributes: dict[str, str], line: int) -> None:
        parent = self._open[-1]
        ours = not namespace or namespace.startswith(NAMESPACE)
        if not parent.tag and not (ours and tag == "graphml"):
            raise ReadError(f"This is not GraphML: the outermost element is {quote(tag)}.", tag)
        if parent.tag not in _CHILDREN or not ours:
            if parent.tag in _TEXTS:
                parent.text = None
                if (key := self._keys.get(parent.attributes.get("key", ""))) and key.is_named:
                    self._losses.setdefault("markup", line)
            self._open.append(_Element("?", {}, line, text=[] if tag in _YED_LABELS else None))
            return
        if tag == "hyperedge":
            raise ReadError("A hyperedge cannot be read: each edge of a graph has two ends.")
        if tag not in _CHILDREN[parent.tag]:
            raise ReadError(f"An element {quote(tag)} cannot stand in <{parent.tag}>.", tag)
        element = _Element(tag, attributes, line, text=[] if tag in _TEXTS else None)
        self._open.append(element)
        if tag == "node":
            self._found.add_vertex(element["id"], element.data)
        elif tag == "key":
            self._declare(element)
        elif tag == "graph" and parent.tag == "graphml":
            self._graphs += 1
            if self._graphs > 1:
                raise ReadError("The file holds more than one graph. Save each in its own file.")
            element.data = self._found.notes
        elif tag in ("graph", "port"):
            self._losses.setdefault(tag, line)

    def text(self, text: str) -> None:
        if (pieces := self._open[-1].text) is not None:
            pieces.append(text)

    def end(self) -> None:
        element = self._open.pop()
        if element.text is not None:
            self._take_text(element, "".join(element.text))
        elif element.tag in self._defaults:
            if element.caption:
                element.data.setdefault("label", element.caption)
            for name, value in self._defaults[element.tag].items():
                element.data.setdefault(name, value)
            if element.tag == "edge":
                ends = element["source"], element["target"]
                self._edges.append((*ends, element.data, self._is_directed(element), element.line))

    def finish(self, file: str | None) -> Attributed:
        """All that was read."""
        if not self._graphs:
            raise ReadError("The file holds no <graph>.")
        for source, target, data, directed, line in self._edges:
            try:
                self._found.add_edge(source, target, data, directed=directed)
            except ReadError as error:
                error.line = line
                raise
        for tag, line in self._losses.items():
            warn(ReadWarning(_LOSSES[tag], file=file, line=line))
        return self._found

    def _declare(self, element: _Element) -> None:
        name, given = element["id"], element.attributes
        if name in self._keys:
            raise ReadError(f"Two keys have the id {quote(name)}.", name)
        # Gephi and others have types of their own, such as lists. Their text is kept.
        kind = given.get("attr.type", "").lower()
        kind = kind if kind in _TYPES else "string"
        self._keys[name] = _Key(
            given.get("attr.name", name), kind, given.get("for", "all"), "attr.name" in given
        )

    def _take_text(self, element: _Element, text: str) -> None:
        parent = self._open[-1]
        if element.tag == "?":
            owner = next((e for e in reversed(self._open) if e.tag in self._defaults), parent)
            if text.strip():
                owner.caption = owner.caption or text.strip()
        elif element.tag == "data":
            if (key := self._keys.get(element["key"])) is None:
                raise ReadError(f"No <key> before this has the id {quote(element['key'])}.")
            if key.name in parent.data:
                raise ReadError(f"<{parent.tag}> has two values of {quote(key.name)}.", text)
            if key.kind in ("string", "bytes") or text.strip():
                parent.data[key.name] = key.value(text)
        elif parent.tag == "key":
            key = self._keys[parent["id"]]
            if element.tag == "desc":
                if (kind := text.removeprefix(KIND_PREFIX)) != text and kind in PARSERS:
                    key.kind = kind
            elif text.strip():
                for owner_tag, defaults in self._defaults.items():
                    if key.owner in (owner_tag, "all"):
                        defaults[key.name] = key.value(text)

    def _is_directed(self, edge: _Element) -> bool:
        if "directed" in edge.attributes:
            return bool(parse("boolean", edge["directed"], _TYPES["boolean"]))
        graph = self._open[-1]
        default = graph.attributes.get("edgedefault", "undirected")
        if default not in ("directed", "undirected"):
            reason = f'"edgedefault" is "directed" or "undirected", not {quote(default)}.'
            raise ReadError(reason, default, line=graph.line)
        return default == "directed"
