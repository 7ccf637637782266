"""Records in XML, MARCXML or Dublin Core, in whatever wraps them: OAI-PMH, SRU or a plain list."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from skosqa.rdf.namespaces import DC, DCTERMS, RDF
from skosqa.readers.records.marc import Field, record_of
from skosqa.readers.records.record import Record, Records, Subject, is_iri, subject_of, subjects_in
from skosqa.readers.records.streams import RecordFile
from skosqa.readers.sources.documents import Flaw, UnreadableError
from skosqa.readers.xml import CUT_OFF, SEPARATOR, new_parser

_LANGUAGE = f"http://www.w3.org/XML/1998/namespace{SEPARATOR}lang"
_TYPE = f"http://www.w3.org/2001/XMLSchema-instance{SEPARATOR}type"
_LINKS = (f"{RDF}{SEPARATOR}resource", f"http://www.w3.org/1999/xlink{SEPARATOR}href", "valueURI")
_MARC_PARTS = ("leader", "controlfield", "datafield", "subfield")
_LONGEST_ENTITY = 1000  # They abbreviate namespaces.


@dataclass(slots=True)
class _Element:
    name: str
    attributes: dict[str, str]
    line: int
    is_dublin_core: bool
    text: list[str] = field(default_factory=list)
    parts: list["_Element"] = field(default_factory=list)  # the children that belong to a record

    @property
    def value(self) -> str:
        return "".join(self.text)


def read_xml(file: RecordFile) -> Records:
    """A record is an element that has MARC fields or Dublin Core elements as its children."""
    parser, found = new_parser(), list[Record | Flaw]()
    path = [_Element("", {}, 0, False)]

    def enter(name: str, attributes: dict[str, str]) -> None:
        if len(path) > file.limits.nesting:
            raise file.limits.too_deep(parser.CurrentLineNumber)
        namespace, _, local = name.rpartition(SEPARATOR)
        path.append(_Element(local, attributes, parser.CurrentLineNumber, namespace in (DC, DCTERMS)))

    def add_text(text: str) -> None:
        if path[-1].is_dublin_core or path[-1].name in _MARC_PARTS:
            path[-1].text.append(text)

    def leave(name: str) -> None:
        element = path.pop()
        if element.name in _MARC_PARTS or (element.is_dublin_core and not element.parts):
            path[-1].parts.append(element)
        elif element.parts:
            found.append(_dublin_core(element) if element.parts[0].is_dublin_core else _marc(element))

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = enter, leave, add_text
    for _ in feed(parser, file):
        yield from found
        found.clear()


def feed(parser: Any, file: RecordFile) -> Iterator[None]:
    """Pauses after each piece. No other file is read, and no entity may be built from others."""

    def vet_entity(name: str, is_parameter: bool = False, value: str | None = None, *rest: object) -> None:
        if value is None or "&" in value or len(value) > _LONGEST_ENTITY:
            cause = f'the entity "{name}" is no short plain text in this file; write it out'
            raise UnreadableError(cause, parser.CurrentLineNumber)

    parser.EntityDeclHandler = parser.SkippedEntityHandler = vet_entity
    try:
        for piece in file.pieces():
            parser.Parse(piece, False)
            yield
    except expat.ExpatError as error:
        raise UnreadableError(f"the XML is broken: {expat.errors.messages[error.code]}", error.lineno) from error
    try:
        parser.Parse("", True)
    except expat.ExpatError as error:
        raise UnreadableError(CUT_OFF, error.lineno) from error
    yield


def _marc(record: _Element) -> Record | Flaw:
    leader, fields = "", []
    for part in record.parts:
        if part.name == "leader":
            leader = part.value
        elif "tag" not in part.attributes or not all("code" in sub.attributes for sub in part.parts):
            return Flaw("a field has no tag, or a subfield no code", part.line)
        else:
            subfields = [(sub.attributes["code"], sub.value) for sub in part.parts] or [("", part.value)]
            fields.append(Field(part.attributes["tag"], part.attributes.get("ind2", ""), subfields))
    return record_of(leader, fields, record.line)


def _dublin_core(record: _Element) -> Record:
    def values(*names: str) -> list[str]:
        return [text for part in record.parts if part.name in names and (text := " ".join(part.value.split()))]

    titles = values("title") or [""]
    return Record(
        "".join(values("identifier")[:1]),
        titles[0],
        " ".join((*titles[1:], *values("alternative", "description", "abstract"))),
        tuple(subject for part in record.parts if part.name == "subject" for subject in _subjects(part)),
        record.line,
    )


def _subjects(element: _Element) -> list[Subject]:
    attributes, text = element.attributes, " ".join(element.value.split())
    language, source = attributes.get(_LANGUAGE, "").lower(), attributes.get(_TYPE, "").rpartition(":")[2].lower()
    if link := next(filter(is_iri, (attributes.get(name, "") for name in _LINKS)), ""):
        return [Subject(link, text, language)]
    return [subject_of(text, language, source)] if text and source else subjects_in(text, language)
