"""Parses XML safely, for RDF/XML and for thesaurus exports alike."""

import re
from collections import Counter
from typing import Any
from xml.parsers import expat

from skosqa.readers.sources.documents import Flaw, UnreadableError
from skosqa.readers.sources.encodings import XML_ENCODING
from skosqa.readers.sources.limits import Limits

# Between a namespace and a name. expat refuses a namespace that holds it, and XML allows this one nowhere.
SEPARATOR = "\x01"
CUT_OFF = "the file ends before its closing tag; it may be cut off"
_EARLY_ENDS = (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)
_DECLARATION = re.compile(rb"""<!ENTITY\s*+%?\s*+([^\s<]++)\s*+(?:"([^"]*+)"|'([^']*+)')""")
_REFERENCE = re.compile(rb"&([^\s&;#<]++);")
_PREDEFINED = (b"amp", b"lt", b"gt", b"quot", b"apos")
# What entities may add to a file however small it is.
_FREE_EXPANSION = 1_000_000
# Below this size, counting the depth element by element costs a few milliseconds.
_SMALL = 100_000


def normalise(text: bytes) -> tuple[bytes, list[Flaw]]:
    """The same document in the plain form that every parser reads right, every line in its place."""
    flaws = []
    if b"\r" in text:
        text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if declared := XML_ENCODING.match(text):
        if declared[1].lower() == b"utf8":
            flaws.append(Flaw(f'the encoding is declared as "{declared[1].decode()}"; write "UTF-8"', 1, fatal=False))
        text = text[: declared.start(1)] + b"UTF-8" + text[declared.end(1) :]
    if late := re.match(rb"(\s+)(<\?xml\s[^>]*>)", text):
        flaws.append(Flaw("white space stands before the XML declaration", 1, fatal=False))
        text = late[2] + late[1] + text[late.end() :]
    return text, flaws


def new_parser() -> Any:
    return expat.ParserCreate("UTF-8", namespace_separator=SEPARATOR)


def parse(parser: Any, text: bytes, limits: Limits) -> None:
    """Run the parser with the caller's handlers. It reads no other file, and refuses what passes a limit."""
    _hold_entities(text, limits)
    if _may_be_deep(text, limits.nesting):
        _hold_nesting(text, limits)
    _run(parser, text)


def _run(parser: Any, text: bytes) -> None:
    def refuse_external(name: str, is_parameter: bool, value: str | None, *place: str | None) -> None:
        if value is None:
            cause = f'the entity "{name}" refers to another file, which is never read'
            raise UnreadableError(cause, parser.CurrentLineNumber)

    def note_doctype(name: str, system_id: str | None, *rest: object) -> None:
        if system_id:
            _refuse_undeclared(text)

    parser.EntityDeclHandler = refuse_external
    parser.StartDoctypeDeclHandler = note_doctype
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = expat.errors.messages.get(error.code, str(error))
        if cause in _EARLY_ENDS:
            raise UnreadableError(CUT_OFF, error.lineno) from error
        if cause == expat.errors.XML_ERROR_INVALID_TOKEN:
            cause = "a character that XML does not allow here, such as a bare & or <"
        raise UnreadableError(f"the XML is broken at column {error.offset + 1}: {cause}", error.lineno) from error


def _refuse_undeclared(text: bytes) -> None:
    """expat would drop the entities of an external DTD without a word."""
    known = {*_PREDEFINED, *(match[1] for match in _DECLARATION.finditer(text))}
    for match in _REFERENCE.finditer(text):
        if match[1] not in known:
            cause = f'the entity "{match[1].decode()}" is declared in another file, which is never read'
            raise UnreadableError(cause, text.count(b"\n", 0, match.start()) + 1)


def _hold_entities(text: bytes, limits: Limits) -> None:
    """pyoxigraph expands every declaration as it meets it, used or not, so they are sized up from the text."""
    if b"<!ENTITY" not in text:
        return
    allowed, declared = max(_FREE_EXPANSION, limits.entity_expansion * len(text)), 0
    cause = "XML entities would make the file more than {} times as long"
    sizes: dict[bytes, int] = {}
    for match in _DECLARATION.finditer(text):
        value = match[2] or match[3] or b""
        size = len(value) + sum(sizes.get(name, 0) for name in _REFERENCE.findall(value))
        sizes[match[1]], declared = max(size, sizes.get(match[1], 0)), declared + size
        if declared > allowed:
            raise limits.refusal("entity-expansion", cause, text.count(b"\n", 0, match.start()) + 1)
    if max(sizes.values(), default=0) * text.count(b"&") > allowed:
        uses = Counter(_REFERENCE.findall(text))
        if sum(size * uses[name] for name, size in sizes.items()) > allowed:
            raise limits.refusal("entity-expansion", cause, 1)


def _may_be_deep(text: bytes, limit: int) -> bool:
    """A handler for each element would cost more than the parse, so a large file is sampled by counting tags."""
    if len(text) < _SMALL:
        return text.count(b"<") > limit
    depth, count, stride = 0, text.count, max(4096, 8 * limit)
    for start in range(0, len(text), stride):
        end = start + stride
        depth += count(b"<", start, end) - 2 * count(b"</", start, end + 1) - count(b"/>", start, end + 1)
        if depth > limit // 2:
            return True
    return False


def _hold_nesting(text: bytes, limits: Limits) -> None:
    parser, open_elements = new_parser(), []

    def enter(name: str, attributes: object) -> None:
        open_elements.append(name)
        if len(open_elements) > limits.nesting:
            raise limits.too_deep(parser.CurrentLineNumber)

    parser.StartElementHandler = enter
    parser.EndElementHandler = lambda name: open_elements.pop()
    _run(parser, text)
