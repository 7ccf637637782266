"""Reads JSKOS, which is JSON-LD with a context that goes without saying: as one document, or a record a line."""

import json
import re
from collections.abc import Iterator
from itertools import count
from typing import Any, NamedTuple

from skosqa.rdf import namespaces as ns
from skosqa.rdf.store import MARK_BITS
from skosqa.rdf.terms import Literal, Resource, Statement, Term
from skosqa.readers.dates import dated
from skosqa.readers.rdf.jskos_fields import FIELDS, IRI, LANGUAGES, OBJECT, UNTAGGED, Field, is_placeholder
from skosqa.readers.rdf.json_errors import syntax_errors
from skosqa.readers.rdf.oxigraph import MOST_ERRORS
from skosqa.readers.sources.documents import Flaw, Parsed
from skosqa.readers.syntax_detection import JSON_LD

_WHOLE_LINE = re.compile(r"^\{.*\}[ \t\r]*\n\s*^\{", re.M)
_OF_A_SCHEME = ("topConcepts", "concepts", "namespace", "uriPattern", "notationPattern")
_FORMS = {LANGUAGES: 'texts by language, as in {"en": ...}', OBJECT: 'objects, as in [{"uri": ...}]'}


class _Record(NamedTuple):
    fields: dict[str, Any]
    line: int  # of its "uri"; 0 if it has none


def has_a_record_a_line(source: str) -> bool:
    return not source.lstrip().startswith("[") and bool(_WHOLE_LINE.search(source))


def read_jskos(source: str, origin: int) -> Parsed:
    reader = _Reader(origin)
    for line, text in enumerate(source.split("\n"), 1) if has_a_record_a_line(source) else [(1, source)]:
        try:
            document = _decoded(text, line) if text.strip() else []
        except json.JSONDecodeError as error:
            reader.parsed.flaws += syntax_errors(text, error, line)
            if len(reader.parsed.flaws) >= MOST_ERRORS:
                break
        else:
            reader.read(document, line)
    return reader.finished()


def _decoded(text: str, first_line: int) -> Any:
    """With a _Record for each object. The parser gives no lines, so each "uri" is followed by its own."""
    lines = text.split("\n")
    json.loads(text, parse_int=str)
    for index, line in enumerate(lines):
        lines[index] = re.sub(r'(?<![^\s{,])"uri"(?=\s*:)', rf'"\\n": {first_line + index}, "uri"', line)

    def record(fields: dict[str, Any]) -> _Record:
        return _Record(fields, int(fields.pop("\n")) if "uri" in fields and "\n" in fields else 0)

    return json.loads("\n".join(lines), object_hook=record, parse_int=_Number, parse_float=_Number)


class _Number(str):
    """As it is written."""


def _each(value: Any) -> list[Any]:
    """A set may end in null, which says that it has more members than are given."""
    return [each for each in (value if isinstance(value, list) else [value]) if each is not None]


class _Reader:
    def __init__(self, origin: int) -> None:
        self.parsed = Parsed(syntax=JSON_LD)
        self._origin, self._blanks = origin, count()
        self._implied: dict[Resource, tuple[str, int]] = {}
        self._left_out: dict[str, list[int]] = {}
        # What is said where a record is referred to comes last, so that findings point at the record itself.
        self._waiting: list[tuple[_Record, Resource, str, int]] = []

    def read(self, document: Any, line: int) -> None:
        for record in _each(document):
            if not isinstance(record, _Record):
                self._leave_out("a value that is no record", line)
            elif "from" in record.fields and "to" in record.fields:
                self._mapping(record, line)
            else:
                kind = ns.CONCEPT_SCHEME if any(name in record.fields for name in _OF_A_SCHEME) else ns.CONCEPT
                self._describe(record, self._name(record), kind, line)

    def finished(self) -> Parsed:
        for waiting in self._waiting:  # It grows meanwhile.
            self._describe(*waiting)
        tables = self.parsed.tables
        typed = set(tables[ns.TYPE].subjects) if ns.TYPE in tables else set()
        schemes = {scheme for p in (ns.IN_SCHEME, ns.TOP_CONCEPT_OF) if p in tables for scheme in tables[p].objects}
        for subject, (kind, line) in self._implied.items():
            if subject not in typed:
                self._add(subject, ns.TYPE, ns.CONCEPT_SCHEME if subject in schemes else kind, line)
        for what, lines in self._left_out.items():
            times = f" ({len(lines):,} times)" if len(lines) > 1 else ""
            self.parsed.flaws.append(Flaw(f"left out {what}{times}", min(lines), fatal=False))
        return self.parsed

    def _name(self, record: _Record) -> Resource:
        uri = record.fields.get("uri")
        is_named = isinstance(uri, str) and uri and not uri.startswith("_:")
        return str(uri) if is_named else f"_:f{self._origin >> MARK_BITS}b{next(self._blanks)}"

    def _describe(self, record: _Record, subject: Resource, kind: str, line: int) -> None:
        line = record.line or line
        if kind and ("prefLabel" in record.fields or "notation" in record.fields):
            self._implied.setdefault(subject, (kind, line))
        for name, content in record.fields.items():
            if field := FIELDS.get(name):
                for value in self._values(name, field, content, line):
                    ends = (str(value), subject) if field.is_reverse else (subject, value)
                    self._add(ends[0], field.predicate, ends[1], line)
            elif name == "mappings":
                for mapping in _each(content):
                    self._mapping(mapping, line)
            # The specification leaves names in capitals, or with an underscore first, to each application.
            elif name not in ("uri", "@context") and not name.startswith("_") and not name.isupper():
                self._leave_out(f'the field "{name}", which has no counterpart in SKOS', line)

    def _values(self, name: str, field: Field, content: Any, line: int) -> Iterator[Term]:
        for value in _each(content):
            if field.form == LANGUAGES and isinstance(value, _Record):
                for tag, texts in value.fields.items():
                    for text in _each(texts):
                        if not isinstance(text, str):
                            self._leave_out(f'a value of "{name}" that is no text', line)
                        elif not is_placeholder(tag, text):
                            yield Literal(str(text), "" if tag == UNTAGGED else tag.lower())
            elif field.form == OBJECT and isinstance(value, _Record):
                yield (target := self._name(value))
                if value.fields.keys() - {"uri"}:
                    self._waiting.append((value, target, field.kind, line))
            elif field.form in _FORMS or not isinstance(value, str | bool):
                self._leave_out(f'a value of "{name}", which takes {_FORMS.get(field.form, "texts")}', line)
            elif isinstance(value, bool):
                yield Literal(str(value).lower(), "", ns.XSD_BOOLEAN)
            elif field.form == IRI:
                yield str(value)
            else:
                yield (dated(value) if field.is_date else None) or Literal(str(value))

    def _mapping(self, mapping: Any, line: int) -> None:
        fields = mapping.fields if isinstance(mapping, _Record) else {}
        sources, targets = _members(fields.get("from")), _members(fields.get("to"))
        relation = next((kind for kind in _each(fields.get("type")) if kind in ns.MAPPINGS), None)
        if len(sources) == len(targets) == 1:
            subject, target = self._name(sources[0]), self._name(targets[0])
            self._add(subject, relation or ns.SKOS + "mappingRelation", target, sources[0].line or line)
        else:
            self._leave_out("a mapping that is not from one concept to one other, which SKOS cannot state", line)

    def _add(self, subject: Resource, predicate: str, value: Term, line: int) -> None:
        self.parsed.add(Statement(subject, predicate, value), self._origin + line)

    def _leave_out(self, what: str, line: int) -> None:
        self._left_out.setdefault(what, []).append(line)


def _members(bundle: Any) -> list[_Record]:
    fields = bundle.fields if isinstance(bundle, _Record) else {}
    members = (member for name in ("memberSet", "memberList", "memberChoice") for member in _each(fields.get(name)))
    return [member for member in members if isinstance(member, _Record)]
