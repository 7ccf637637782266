"""Writes pieces of RDF/XML as the document at hand would."""

import re
from functools import cached_property

from skosqa.editors.rdfxml.layout import Layout
from skosqa.editors.rdfxml.tree import Context, Element
from skosqa.editors.splices import begins_line, indent_at
from skosqa.editors.text_style import TextStyle, is_local, is_relative, relative
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import NOT_IN_XML, Literal, Resource, Statement, is_blank

_ESCAPE_MARK = r"&#(?:x0*(?:[89A-Fa-f]\w|[1-9A-Fa-f]\w\w+)|0*(?:1[3-9]\d|[2-9]\d\d|[1-9]\d{3,}));"
_NOT_PLAIN = re.compile(r"[^ !#-%(-;=?-~]")
_REFERENCE = re.compile(r"&[^;]*;")
_REVERSED_NAME = re.compile(r"[\w.-]*[^\W\d]")
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;"}
_CDATA = re.compile(r"<!\[CDATA\[((?:(?!\]\]>).)*)\]\]>", re.S)
_SPACED_EMPTY_TAG = " />"


def is_writable(statement: Statement) -> bool:
    """XML has no way to write most control characters, nor a property whose IRI does not end in a name."""
    value = statement.object
    text = statement.subject + (value if isinstance(value, str) else value.text)
    return bool(_REVERSED_NAME.match(statement.predicate[::-1])) and not NOT_IN_XML.search(text)


class XmlWriter:
    def __init__(self, layout: Layout, encoding: str) -> None:
        self._layout, self._tree, self._text = layout, layout.tree, layout.tree.text
        self.text_style = TextStyle(self._text, encoding, _ESCAPE_MARK)

    def property(self, statement: Statement, context: Context, model: Element | None = None) -> str:
        """A property element. `model` is the one that it will stand beside."""
        declared: dict[str, str] = {}
        name, value = self.name(statement.predicate, context, declared), statement.object
        like = self._layout.syntax(model).get("resource") if model else None
        if isinstance(value, str):
            attributes = self.reference("resource", value, context, declared, like.raw if like else "")
            return f"<{name}{self.declarations(declared)}{attributes}{self._empty_end}"
        attributes = self.qualifiers(value, context, declared)
        return f"<{name}{self.declarations(declared)}{attributes}>{self.content(value.text, '')}</{name}>"

    def node(self, subject: Resource, context: Context, children: str, kind: str) -> str:
        declared: dict[str, str] = {}
        name, about = self.name(kind, context, declared), self.reference("about", subject, context, declared)
        return f"<{name}{self.declarations(declared)}{about}>{children}</{name}>"

    def name(self, iri: str, context: Context, declared: dict[str, str], is_attribute: bool = False) -> str:
        """The qualified name. A prefix that the element has to declare goes into `declared`."""
        ending = _REVERSED_NAME.match(iri[::-1])
        longest = ending.end() if ending else 0
        for prefix, namespace in (*declared.items(), *context.namespaces.items()):
            local = iri.removeprefix(namespace)
            is_name = 0 < len(local) <= longest and local != iri and (local[0].isalpha() or local[0] == "_")
            if is_name and (prefix or not is_attribute):
                return f"{prefix}:{local}" if prefix else local
        namespace = iri[:-longest]
        prefix = next((known for known, other in ns.PREFIXES.items() if other == namespace), "ns")
        while prefix in context.namespaces or prefix in declared:
            prefix += "1"
        declared[prefix] = namespace
        return f"{prefix}:{iri[-longest:]}"

    def declarations(self, declared: dict[str, str]) -> str:
        return "".join(self.attribute(f"xmlns:{prefix}".rstrip(":"), iri) for prefix, iri in declared.items())

    def attribute(self, name: str, value: str) -> str:
        return f" {name}={self._quote}{self.escape(value, '', self._quote)}{self._quote}"

    def reference(self, by: str, resource: Resource, context: Context, declared: dict[str, str], like: str = "") -> str:
        """rdf:about, rdf:resource or rdf:datatype; rdf:nodeID for a blank node."""
        if is_blank(resource):
            return self.attribute(self.name(ns.RDF + "nodeID", context, declared, True), resource[2:])
        name = self.name(ns.RDF + by, context, declared, True)
        return f" {name}={self._quote}{self.iri(resource, context, like, self._quote)}{self._quote}"

    def iri(self, iri: str, context: Context, like: str, quote: str) -> str:
        """By an entity or as a relative reference, where the value `like` is written so."""
        if not like or like.startswith("&"):
            stems = [(len(stem), name) for name, stem in self._tree.entities.items() if iri.startswith(stem)]
            if stems and max(stems)[0]:
                length, name = max(stems)
                return f"&{name};{self.escape(iri[length:], like, quote)}"
        if is_local(iri, context.base) or (like and is_relative(self._tree.value(like))):
            reference = relative(iri, context.base)
            iri = iri if reference is None else reference
        return self.escape(iri, like, quote)

    def qualifiers(self, value: Literal, context: Context, declared: dict[str, str]) -> str:
        """The attributes that give a text its tag or datatype."""
        inherited = context.language.lower()
        language = self.attribute("xml:lang", self.tag(value.language)) if inherited != value.language else ""
        return language + (self.reference("datatype", value.datatype, context, declared) if value.datatype else "")

    def tag(self, language: str) -> str:
        return self.text_style.tag(language) if language else ""

    def content(self, text: str, model: str) -> str:
        section = _CDATA.fullmatch(model)
        is_literal = not any(c == "\r" or (not c.isascii() and self.text_style.must_escape(c, model)) for c in text)
        if section and is_literal and "]]>" not in text:
            return f"<![CDATA[{text}]]>".replace("\n", self.text_style.newline)
        return self.escape(text, "" if section else model, "")

    def escape(self, text: str, model: str, quote: str) -> str:
        """For an attribute in these quotation marks, or else for content. What `model` escapes stays escaped."""
        if not _NOT_PLAIN.search(text):
            return text
        written: dict[str, str] = {self._tree.value(reference): reference for reference in _REFERENCE.findall(model)}

        def spell(match: re.Match[str]) -> str:
            character = match[0]
            if character in written:
                return written[character]
            if character in "&<>" or character == quote:
                return _ESCAPES[character]
            if character in "\"'" or (character in "\t\n" and not quote):
                return character.replace("\n", self.text_style.newline)
            is_raw = not character.isascii() and not self.text_style.must_escape(character, model)
            return character if is_raw else self._by_number(character)

        return _NOT_PLAIN.sub(spell, text)

    def line_before(self, element: Element) -> str:
        """The line break and indentation that bring a sibling under this element."""
        on_its_own = begins_line(self._text, element.start)
        return self.text_style.newline + indent_at(self._text, element.start) if on_its_own else ""

    @cached_property
    def step(self) -> str:
        """By how much a property is indented within its node."""
        for node in self._layout.nodes:
            if node.element.children and begins_line(self._text, node.element.children[0].start):
                outer, inner = (indent_at(self._text, e.start) for e in (node.element, node.element.children[0]))
                return inner.removeprefix(outer)
        return "  "

    def _by_number(self, character: str) -> str:
        return f"&#x{ord(character):X};" if self._prefers_hexadecimal else f"&#{ord(character)};"

    @cached_property
    def _prefers_hexadecimal(self) -> bool:
        return 2 * self._text.count("&#x") > self._text.count("&#")

    @cached_property
    def _quote(self) -> str:
        return "'" if self._text.count("='") > self._text.count('="') else '"'

    @cached_property
    def _empty_end(self) -> str:
        return _SPACED_EMPTY_TAG if 2 * self._text.count(_SPACED_EMPTY_TAG) > self._text.count("/>") else "/>"
