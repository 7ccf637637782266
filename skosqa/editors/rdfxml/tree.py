"""The elements of well-formed XML with their offsets, and the names, base and language in force at each."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple
from xml.parsers import expat

from skosqa.editors.text_style import resolve

XML = "http://www.w3.org/XML/1998/namespace"
_QUOTED = r"""(?:"[^"]*+"|'[^']*+')"""
_ASIDE = r"<!--.*?-->|<\?.*?\?>"
_MARKUP = re.compile(
    rf"""<(?P<name>[^\s/>!?]++)(?P<attributes>(?:\s++[^\s=/>]++\s*+=\s*+{_QUOTED})*+)\s*+(?P<empty>/)?>"""
    rf"""|(?P<close></[^>]*+>)|{_ASIDE}|<!\[CDATA\[.*?\]\]>"""
    rf"""|<!DOCTYPE(?:[^\["'>]++|{_QUOTED}|\[(?:{_ASIDE}|{_QUOTED}|[^\]])*+\])*+>""",
    re.S,
)
_ATTRIBUTE = re.compile(rf"\s+([^\s=]+)\s*=\s*({_QUOTED})")
_CONTENT = re.compile(rf"&([^;]*);|<!\[CDATA\[(.*?)\]\]>|{_ASIDE}", re.S)
_NAMED = re.compile(r"&(?!#|(?:amp|lt|gt|quot|apos);)([^;]*);")
_PREDEFINED = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
# Entities may be defined by other entities; no real document goes more than two or three deep.
_ENTITY_DEPTH = 16


class Attribute(NamedTuple):
    """Offsets count from the end of the element's name."""

    name: str
    raw: str  # between the quotation marks
    start: int  # of the white space before it
    end: int


@dataclass(frozen=True, eq=False)
class Context:
    namespaces: dict[str, str]
    base: str
    language: str = ""  # as written

    def iri_of(self, name: str) -> str:
        prefix, _, local = name.rpartition(":")
        return self.namespaces.get(prefix, "") + local


@dataclass(slots=True, eq=False)
class Element:
    name: str
    attributes: tuple[Attribute, ...]
    start: int
    inner_start: int
    inner_end: int
    end: int
    context: Context
    parent: "Element | None"
    children: list["Element"] = field(default_factory=list)

    @property
    def name_end(self) -> int:
        return self.start + 1 + len(self.name)

    @property
    def attributes_end(self) -> int:
        return self.name_end + (self.attributes[-1].end if self.attributes else 0)

    @property
    def is_empty_tag(self) -> bool:
        return self.inner_start == self.end


class Tree:
    def __init__(self, text: str, base: str) -> None:
        self.text = text
        self.entities: dict[str, str] = {}
        self._contexts: dict[tuple[Context, tuple[Attribute, ...]], Context] = {}
        self.root = self._read(Context({"xml": XML}, base))

    def value(self, raw: str) -> str:
        """The text that an attribute's value or an element's content stands for."""
        raw = raw.replace("\r\n", "\n")
        return _CONTENT.sub(self._expand, raw) if "&" in raw or "<" in raw else raw

    def content(self, element: Element) -> str:
        return self.text[element.inner_start : element.inner_end]

    def comments(self, start: int, end: int) -> Iterator[tuple[int, int]]:
        if self.text.find("<!--", start, end) >= 0:
            yield from (m.span() for m in _MARKUP.finditer(self.text, start, end) if m[0].startswith("<!--"))

    def _expand(self, match: re.Match[str]) -> str:
        name = match[1]
        if name is None:
            return match[2] or ""
        if name.startswith("#"):
            return chr(int(name[2:], 16) if name[1] == "x" else int(name[1:]))
        return _PREDEFINED.get(name) or self.entities.get(name, match[0])

    def _read(self, outside: Context) -> Element:
        document = current = Element("", (), 0, 0, 0, 0, outside, None)
        for match in _MARKUP.finditer(self.text):
            name, raw, empty, close = match.groups()
            if name:
                if current is document:
                    self._read_entities(match.start())
                attributes, end = _attributes(raw), match.end()
                context = self._context(current.context, attributes) if "xml" in raw else current.context
                element = Element(name, attributes, match.start(), end, end, end, context, current)
                current.children.append(element)
                current = current if empty else element
            elif close and current.parent:
                current.inner_end, current.end = match.span()
                current = current.parent
        return document.children[0]

    def _read_entities(self, end: int) -> None:
        start = self.text.find("<!DOCTYPE", 0, end)
        if start < 0:
            return
        parser = expat.ParserCreate()
        parser.EntityDeclHandler = lambda name, _, value, *rest: self.entities.setdefault(name, value or "")
        parser.Parse(self.text[start:end] + "<end/>", False)
        for _ in range(_ENTITY_DEPTH):
            self.entities = {name: _NAMED.sub(self._expand, value) for name, value in self.entities.items()}
        self.entities = {name: self.value(value) for name, value in self.entities.items()}

    def _context(self, outer: Context, attributes: tuple[Attribute, ...]) -> Context:
        own = tuple(attribute for attribute in attributes if attribute.name.startswith("xml"))
        if (outer, own) not in self._contexts:
            context = outer
            for name, raw, _, _ in own:
                value = self.value(raw)
                if name == "xml:lang":
                    context = replace(context, language=value)
                elif name == "xml:base":
                    context = replace(context, base=resolve(value, context.base))
                elif name.partition(":")[0] == "xmlns":
                    context = replace(context, namespaces=context.namespaces | {name.partition(":")[2]: value})
            self._contexts[outer, own] = context
        return self._contexts[outer, own]


@lru_cache(maxsize=4096)
def _attributes(raw: str) -> tuple[Attribute, ...]:
    return tuple(Attribute(match[1], match[2][1:-1], *match.span()) for match in _ATTRIBUTE.finditer(raw))
