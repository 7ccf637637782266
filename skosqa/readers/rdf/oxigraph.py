"""Streams pyoxigraph's statements into tables, each with the offset that the parser had reached."""

import io
from types import SimpleNamespace
from typing import Any

import pyoxigraph as ox

from skosqa.core.lazy_regex import lazy_regex
from skosqa.rdf.namespaces import RDF, XSD_STRING
from skosqa.rdf.store import MARK_BITS, Table
from skosqa.rdf.terms import Literal, Resource, Term
from skosqa.readers import syntax_detection as syntaxes
from skosqa.readers.rdf.line_numbers import Lines
from skosqa.readers.sources.documents import Flaw, Parsed

FORMATS = {
    syntaxes.TURTLE: ox.RdfFormat.TURTLE,
    syntaxes.TRIG: ox.RdfFormat.TRIG,
    syntaxes.N_TRIPLES: ox.RdfFormat.N_TRIPLES,
    syntaxes.N_QUADS: ox.RdfFormat.N_QUADS,
    syntaxes.RDF_XML: ox.RdfFormat.RDF_XML,
    syntaxes.JSON_LD: ox.RdfFormat.JSON_LD,
}
# No rule looks inside an RDF 1.2 triple term, so one is kept as a literal of this type.
TRIPLE_TERM = RDF + "tripleTerm"
# A file with more errors than this is in some other format, and listing them helps nobody.
MOST_ERRORS = 1000
ERROR_PLACE = lazy_regex(r"^Parser error (?:at|between) line [^:]*: ")


class Terms:
    """Converts one document's terms, keeping one copy of each IRI and numbering the blank nodes."""

    def __init__(self, origin: int) -> None:
        self.shared: dict[str, str] = {}
        self.blanks: dict[str, Resource] = {}
        self._source = origin >> MARK_BITS

    def blank(self, name: str) -> Resource:
        if name not in self.blanks:
            self.blanks[name] = f"_:f{self._source}b{len(self.blanks)}"
        return self.blanks[name]

    def convert(self, term: Any) -> Term:
        if type(term) is ox.NamedNode:
            return self.shared.setdefault(term.value, term.value)
        if type(term) is ox.BlankNode:
            return self.blank(term.value)
        if type(term) is ox.Triple:
            return Literal(str(term), "", TRIPLE_TERM)
        if term.language is not None:
            return Literal(term.value, term.language.lower())
        datatype = term.datatype.value
        return Literal(term.value, "", "" if datatype == XSD_STRING else self.shared.setdefault(datatype, datatype))


def stream(text: bytes, syntax: str, base_iri: str, origin: int, most_errors: int = MOST_ERRORS) -> Parsed:
    reader = LineReader(text, syntax, base_iri, origin)
    parsed = Parsed(reader.tables, syntax=syntax, line_of=Lines(text, syntax).line_of)
    while len(parsed.flaws) < most_errors:
        try:
            reader.drain()
            break
        except SyntaxError as error:
            parsed.flaws.append(Flaw(ERROR_PLACE.sub("", error.msg), error.lineno))
        except MemoryError:
            line = text.count(b"\n", 0, reader.source.tell()) + 1
            parsed.flaws.append(Flaw("one text or IRI runs on for megabytes; a quote may not be closed", line))
            break
    return parsed


class LineReader:
    """Parses leniently: published files have bad IRIs and tags, which the rules report at their lines."""

    def __init__(self, text: bytes, syntax: str, base_iri: str, origin: int, offset: int = 0) -> None:
        """`offset` is that of the text in its document."""
        self.source = io.BytesIO(text)
        # The parser pulls its input lazily, so fed a line at a time it has read no further than the statement.
        lines: Any = SimpleNamespace(read=self.source.readline)
        self.quads: Any = ox.parse(lines, FORMATS[syntax], base_iri=base_iri, lenient=True)
        self.terms = Terms(origin)
        self.tables: dict[str, Table] = {}
        self._origin = origin + offset

    def drain(self) -> None:
        """Reads on to the end or the next error. The hot loop of the whole program, hence the local names."""
        terms, tables, origin = self.terms, self.tables, self._origin
        named_node, literal, new = ox.NamedNode, ox.Literal, tuple.__new__
        share, tell = terms.shared.setdefault, self.source.tell
        tags: dict[str, str] = {}
        last_subject, subject = None, ""
        for quad in self.quads:
            node = quad.subject
            name = node.value
            if name != last_subject:
                last_subject = name
                subject = share(name, name) if type(node) is named_node else terms.blank(name)

            node = quad.object
            value: Term
            if type(node) is named_node:
                name = node.value
                value = share(name, name)
            elif type(node) is not literal:
                value = terms.convert(node)
            elif (name := node.language) is not None:
                value = new(Literal, (node.value, tags.get(name) or tags.setdefault(name, name.lower()), ""))
            else:
                name = node.datatype.value
                value = new(Literal, (node.value, "", "" if name == XSD_STRING else share(name, name)))

            try:
                table = tables[quad.predicate.value]
            except KeyError:
                table = tables[quad.predicate.value] = Table()
            table.subjects.append(subject)
            table.objects.append(value)
            table.positions.append(origin + tell())
