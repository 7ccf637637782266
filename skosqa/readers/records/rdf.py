"""Records in RDF: every resource that has a dct:subject, dc:subject or schema:about."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby
from operator import itemgetter
from types import SimpleNamespace
from typing import Any, TypeAlias

import pyoxigraph as ox

from skosqa.core.options import ReadOptions
from skosqa.rdf import namespaces as ns
from skosqa.rdf.relative_iris import NO_BASE
from skosqa.rdf.syntaxes import JSON_LD, RDF_XML
from skosqa.rdf.terms import is_blank
from skosqa.readers.rdf.oxigraph import ERROR_PLACE, FORMATS, MOST_ERRORS
from skosqa.readers.reader import read
from skosqa.readers.records.record import Record, Records, Subject, subject_of
from skosqa.readers.records.streams import RecordFile
from skosqa.readers.records.xml import feed
from skosqa.readers.sources.documents import Document, Flaw, UnreadableError
from skosqa.readers.xml import new_parser

# The resource, the role of the property, the resource that is its value, or else the text and language; the line.
_Row: TypeAlias = tuple[str, int, str, str, str, int]

_SUBJECT, _TITLE, _DESCRIPTION = range(3)
_SCHEMA = ("http://schema.org/", "https://schema.org/")
_ROLES = {
    **dict.fromkeys((ns.DCTERMS + "subject", ns.DC + "subject", *(s + "about" for s in _SCHEMA)), _SUBJECT),
    **dict.fromkeys((*ns.TITLES, ns.RDFS_LABEL, ns.PREF_LABEL, ns.RDF + "value"), _TITLE),
    **{schema + name: _TITLE for schema in _SCHEMA for name in ("name", "headline")},
    **{space + name: _DESCRIPTION for space in (ns.DC, ns.DCTERMS, *_SCHEMA) for name in ("description", "abstract")},
}
_BY_RECORD = f"""
    SELECT resource, role, link, coalesce(CASE WHEN link LIKE '\\_:%' ESCAPE '\\' THEN
        (SELECT min(text) FROM said name WHERE name.resource = said.link AND name.role = {_TITLE}) END, text),
        language, line
    FROM (SELECT resource, min(rowid) AS place FROM said WHERE role = {_SUBJECT} GROUP BY resource)
    JOIN said USING (resource) ORDER BY place, said.rowid"""


def read_rdf(file: RecordFile, syntax: str, options: ReadOptions) -> Records:
    """What is said of one record may stand anywhere in the file, so it is sorted in a temporary database."""
    flaws: list[Flaw] = []
    with closing(sqlite3.connect("")) as database:
        database.execute("CREATE TABLE said (resource, role, link, text, language, line)")
        rows = _loaded(file, options) if syntax == JSON_LD else _streamed(file, syntax, flaws)
        database.executemany("INSERT INTO said VALUES (?, ?, ?, ?, ?, ?)", rows)
        database.execute("CREATE INDEX by_resource ON said (resource)")
        yield from flaws
        for resource, group in groupby(database.execute(_BY_RECORD), itemgetter(0)):
            yield _record(resource, list(group))


def _record(resource: str, rows: list[_Row]) -> Record | Flaw:
    subjects, line = [], min(row[-1] for row in rows)
    for _, role, link, text, language, place in rows:
        if role == _SUBJECT and is_blank(link) and not text:
            return Flaw("a subject of the record has neither an IRI nor a name", place)
        if role == _SUBJECT and (link or text.strip()):
            subjects.append(Subject(link) if link and not is_blank(link) else subject_of(text, language))
    titles, descriptions = ([row[3] for row in rows if row[1] == role] for role in (_TITLE, _DESCRIPTION))
    identifier = "" if is_blank(resource) else resource.removeprefix(NO_BASE)
    return Record(identifier, "".join(titles[:1]), " ".join(titles[1:] + descriptions), tuple(subjects), line)


def _streamed(file: RecordFile, syntax: str, flaws: list[Flaw]) -> Iterator[_Row]:
    if syntax == RDF_XML:  # pyoxigraph takes a file that is cut off for a whole one.
        for _ in feed(new_parser(), file):
            pass
    lines = _Lines(file.pieces())
    source: Any = SimpleNamespace(read=lines.read)
    quads = ox.parse(source, FORMATS[syntax], base_iri=NO_BASE, lenient=True)
    while True:
        try:
            for quad in quads:
                if (role := _ROLES.get(quad.predicate.value)) is not None:
                    value = quad.object
                    if type(value) is ox.Literal:
                        yield _name(quad.subject), role, "", value.value, value.language or "", lines.number
                    elif role == _SUBJECT:
                        yield _name(quad.subject), role, _name(value), "", "", lines.number
            return
        except SyntaxError as error:
            flaw = Flaw(ERROR_PLACE.sub("", error.msg), error.lineno or lines.number)
            if syntax == RDF_XML or len(flaws) == MOST_ERRORS:
                first = (*flaws, flaw)[0]
                raise UnreadableError(first.cause, first.line) from error
            flaws += [flaw] if not flaws or flaws[-1].line != flaw.line else []
        except MemoryError as error:
            raise UnreadableError("one text runs on for megabytes; a quote may not be closed", lines.number) from error


def _name(node: Any) -> str:
    return str(node.value) if type(node) is ox.NamedNode else str(node)


class _Lines:
    """Feeds the parser a line at a time, so that it has read no further than the statement that it gives."""

    def __init__(self, pieces: Iterator[str]) -> None:
        self._lines = (line for piece in pieces for line in piece.encode().splitlines(keepends=True))
        self._rest, self._has_ended, self.number = b"", True, 0

    def read(self, size: int) -> bytes:
        line = self._rest or next(self._lines, b"")
        self.number += self._has_ended and bool(line)
        if self.number == 1:  # The text is UTF-8 by now, whatever it was.
            line = re.sub(rb"""^(<\?xml[^>]*?)\sencoding\s*=\s*["'][^"']*["']""", rb"\1", line)
        line, self._rest = line[:size], line[size:]
        self._has_ended = line.endswith(b"\n")
        return line


def _loaded(file: RecordFile, options: ReadOptions) -> Iterator[_Row]:
    """JSON-LD may give its context last, and so is read whole."""
    reading = read([Document(file.path.name, file.content(), "records.jsonld")], options)
    for _, flaw in reading.flaws:
        if flaw.fatal:
            raise UnreadableError(flaw.cause, flaw.line)
    for statement in reading.store:
        if (role := _ROLES.get(statement.predicate)) is not None:
            value, place = statement.object, reading.store.locate(statement)
            link, text, language = (value, "", "") if isinstance(value, str) else ("", *value[:2])
            yield statement.subject, role, link, text, language, (place and place.line) or 0
