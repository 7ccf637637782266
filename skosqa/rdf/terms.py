"""RDF terms as plain Python values, which hash, sort and compare at native speed."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple, TypeAlias

from skosqa.core.lazy_regex import lazy_regex

# An IRI, or "_:" and a name for a blank node.
Resource: TypeAlias = str


class Literal(NamedTuple):
    text: str
    language: str = ""  # lower case
    datatype: str = ""  # empty for strings, tagged or not


Term: TypeAlias = Resource | Literal


class Statement(NamedTuple):
    subject: Resource
    predicate: str
    object: Term

    def __str__(self) -> str:
        """The statement as a line of N-Triples."""
        return f"{ntriples(self.subject)} {ntriples(self.predicate)} {ntriples(self.object)} ."


NOT_IN_XML = lazy_regex("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_NOT_IN_IRI = lazy_regex(r'[\x00-\x20<>"{}|^`\\]')
_NOT_IN_STRING = lazy_regex(r'[\x00-\x1f"\\\x7f-\x9f\u2028\u2029]')
_SHORT_ESCAPES = {"\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\"}


def is_blank(term: Term) -> bool:
    return isinstance(term, str) and term.startswith("_:")


def is_web(iri: str) -> bool:
    return iri[:8].lower().startswith(("http://", "https://"))


def escape(text: str) -> str:
    """The text as it stands between double quotes in N-Triples, Turtle and SPARQL."""
    return _NOT_IN_STRING.sub(lambda match: _SHORT_ESCAPES.get(match[0]) or _code_point(match), text)


def ntriples(term: Term) -> str:
    if isinstance(term, str):
        return term if term.startswith("_:") else f"<{_NOT_IN_IRI.sub(_code_point, term)}>"
    if term.language:
        return f'"{escape(term.text)}"@{term.language}'
    return f'"{escape(term.text)}"' + (f"^^{ntriples(term.datatype)}" if term.datatype else "")


@cache
def usual_case(tag: str) -> str:
    """A language tag as BCP 47 writes it: en-GB, zh-Hant. Nothing after a single letter is a region or a script."""
    parts = tag.split("-")
    for place, part in enumerate(parts):
        if len(part) == 1 or not part.isascii():
            break
        if place and part.isalpha():
            parts[place] = {2: part.upper(), 4: part.title()}.get(len(part), part)
    return "-".join(parts)


def local_name(iri: str) -> str:
    """What follows the last slash or hash."""
    return iri.rstrip("/#").rpartition("/")[2].rpartition("#")[2]


def rename(statements: Iterable[Statement], old: Resource, new: Resource) -> list[tuple[Statement, Statement]]:
    """Each statement, and the same with one resource in the place of another."""
    return [
        (statement, Statement._make(new if term == old else term for term in statement)) for statement in statements
    ]


def _code_point(match: re.Match[str]) -> str:
    return f"\\u{ord(match[0]):04X}"
