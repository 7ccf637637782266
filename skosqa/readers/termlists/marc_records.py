"""Takes MARC 21 records out of XML, ISO 2709 and MARCMaker text."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

import pymarc

from skosqa.readers.sources.binary_marc import decoded
from skosqa.readers.sources.documents import UnreadableError
from skosqa.readers.termlists.xml_elements import Element

_LEADER_LENGTH = 24
_END_OF_RECORD = b"\x1d"
_MNEMONIC_FIELD = re.compile(r"=(\w{3})  ?(.*)")


class PlacedField(NamedTuple):
    tag: str
    subfields: list[tuple[str, str]]  # a control field has one, without a code
    line: int

    def values(self, codes: str) -> list[str]:
        return [value for code, value in self.subfields if code and code in codes and value]

    def value(self, code: str) -> str:
        return next(iter(self.values(code)), "")


class MarcRecord(NamedTuple):
    leader: str
    fields: list[PlacedField]
    line: int  # in a binary file, the number of the record

    def tagged(self, *tags: str) -> list[PlacedField]:
        return [field for field in self.fields if field.tag in tags]

    def control(self, tag: str) -> str:
        return next((text for field in self.tagged(tag) for _, text in field.subfields), "")

    def value(self, tag: str, code: str) -> str:
        return next((text for field in self.tagged(tag) for text in field.values(code)), "")


def from_xml(root: Element) -> Iterator[MarcRecord]:
    """They may stand in any envelope, such as an answer of OAI-PMH or SRU."""
    for element in root.walk():
        if element.name == "record" and any(child.name in ("leader", "datafield") for child in element.children):
            fields = [_xml_field(child) for child in element.children if "tag" in child.attributes]
            leader = element.value("leader")
            # Blanks for the record's length are lost with the white space around the text.
            yield MarcRecord(leader.rjust(_LEADER_LENGTH) if leader[:1].isalpha() else leader, fields, element.line)


def _xml_field(element: Element) -> PlacedField:
    subfields = [(child.attributes.get("code", ""), _text(child.text)) for child in element.children]
    return PlacedField(element.attributes["tag"], subfields or [("", element.text)], element.line)


def from_binary(content: bytes) -> Iterator[MarcRecord]:
    # Some systems put a line end after each record, which would stop pymarc.
    chunks = (chunk.lstrip(b"\r\n\x1a\0 ") for chunk in content.split(_END_OF_RECORD))
    for number, chunk in enumerate(filter(None, chunks), 1):
        if chunk[:5] != b"%05d" % (len(chunk) + 1):
            cause = "it is not as long as its leader says; the file may be cut off, or was saved as text"
            raise UnreadableError(f"MARC record {number} is damaged: {cause}", number)
        try:
            record = decoded(chunk + _END_OF_RECORD)
        except ValueError as error:
            raise UnreadableError(f"MARC record {number} is damaged: {error}", number) from error
        yield MarcRecord(str(record.leader), [_binary_field(field, number) for field in record.fields], number)


def _binary_field(field: pymarc.Field, number: int) -> PlacedField:
    if field.is_control_field():
        return PlacedField(field.tag, [("", field.data or "")], number)
    subfields = [(code, _text(value)) for code, value in field.subfields]
    return PlacedField(field.tag, subfields, number)


def from_mnemonic(text: str) -> Iterator[MarcRecord]:
    """MarcEdit's .mrk. pymarc's reader of it gives no lines."""
    found: list[MarcRecord] = []
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            continue
        if not (match := _MNEMONIC_FIELD.fullmatch(line)):
            raise UnreadableError("this line of a MARC record does not begin with = and a tag", number)
        tag, data = match.groups()
        if tag == "LDR":
            found.append(MarcRecord(data.replace("\\", " "), [], number))
        elif tag < "010":
            found[-1].fields.append(PlacedField(tag, [("", data.replace("\\", " "))], number))
        else:
            subfields = [(part[:1], _text(part[1:].replace("{dollar}", "$"))) for part in data.split("$")[1:]]
            found[-1].fields.append(PlacedField(tag, subfields, number))
    yield from found


def _text(value: str) -> str:
    """MARC writes accents apart from their letters, and fences off an article that is not sorted on."""
    return value.strip() if value.isascii() else unicodedata.normalize("NFC", re.sub("[\x98\x9c]", "", value)).strip()
