"""How one document writes things that every syntax has: line ends, rare characters, tags, relative IRIs."""

import re
from functools import cached_property, lru_cache

import pyoxigraph as ox

from skosqa.rdf.relative_iris import NO_BASE
from skosqa.rdf.terms import ntriples, usual_case

_ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
_PLAIN_NAME = re.compile(r"[\w-]+")


class TextStyle:
    def __init__(self, text: str, encoding: str, escape_mark: str) -> None:
        """`escape_mark` is the pattern with which the syntax begins a character written by its number."""
        self._text = text
        self._encoding = encoding
        self._escape_mark = re.compile(escape_mark)
        self._tags: dict[str, str] = {}

    @cached_property
    def newline(self) -> str:
        return "\r\n" if 2 * self._text.count("\r\n") > self._text.count("\n") else "\n"

    def must_escape(self, character: str, model: str) -> bool:
        """Whether a character beyond ASCII is written by number, in the place of the text `model`."""
        if character in model:
            return False
        if self._keeps_to_ascii or (model.isascii() and self._escape_mark.search(model)):
            return True
        return not character.isprintable() or not character.encode(self._encoding, "ignore")

    def tag(self, language: str) -> str:
        """The tag in the case that the document gives it, or else in the usual one."""
        if language not in self._tags:
            used = re.search(rf"""(?:["']@|lang=["'])((?i:{re.escape(language)}))(?![\w-])""", self._text)
            self._tags[language] = used[1] if used else usual_case(language)
        return self._tags[language]

    @cached_property
    def _keeps_to_ascii(self) -> bool:
        return self._text.isascii() and bool(self._escape_mark.search(self._text))


def resolve(reference: str, base: str) -> str:
    if _ABSOLUTE.match(reference):
        return reference
    if _PLAIN_NAME.fullmatch(reference):
        return _parsed("x", base)[:-1] + reference
    return _parsed("", base) + reference if reference.startswith("#") else _parsed(reference, base)


def relative(iri: str, base: str) -> str | None:
    """The IRI as a reference from the base, if it lies beside or below it."""
    for stem in (resolve("", base), resolve("x", base)[:-1]):
        if iri.startswith(stem) and resolve(iri.removeprefix(stem), base) == iri:
            return iri.removeprefix(stem)
    return None


def is_relative(reference: str) -> bool:
    return not _ABSOLUTE.match(reference)


def is_local(iri: str, base: str) -> bool:
    """Whether the IRI only comes of the document's having no base, so that it must never be written in full."""
    return iri.startswith(NO_BASE) and base.startswith(NO_BASE)


@lru_cache(maxsize=1024)
def _parsed(reference: str, base: str) -> str:
    """Asks the parser: urljoin knows only some schemes, and differs on malformed IRIs."""
    line = f"@base {ntriples(base)} . <x:> <x:> {ntriples(reference)} ."
    try:
        return str(getattr(next(ox.parse(line, ox.RdfFormat.TURTLE, lenient=True)).object, "value", reference))
    except SyntaxError:
        return reference
