"""Reads a long Turtle, N-Triples or N-Quads text in pieces, a process for each.

The cuts are guesses, which the parser then proves: a piece that ends without an error ends between two statements.
"""

import re
from collections.abc import Callable, Iterable
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import pyoxigraph as ox

from skosqa.core.workers import shared_out
from skosqa.rdf.store import Table
from skosqa.rdf.terms import Resource, ntriples
from skosqa.readers.rdf.oxigraph import FORMATS, LineReader, Terms

_STATEMENT_END = re.compile(rb'[ >"]\.\r?\n')
# The parser names an anonymous node by a random number, and forked processes may draw the same ones.
_NUMBERED_BLANK = re.compile(rb"_:([0-9a-f]+)")
_NUMBER = re.compile("[0-9a-f]+")
# The first piece is the longer by this share, as the others must also be sent back.
_HEAD_START = 0.12
_MOST_PIECES = 8  # each has its own copy of the IRIs that it mentions


class _Directives(NamedTuple):
    base: str | None
    prefixes: dict[str, str]

    def text(self) -> bytes:
        base = [f"@base {ntriples(self.base)} .\n"] if self.base else []
        return "".join(base + [f"@prefix {name}: {ntriples(iri)} .\n" for name, iri in self.prefixes.items()]).encode()


class _Piece(NamedTuple):
    tables: dict[str, Table]
    blanks: dict[str, Resource]
    directives: _Directives  # that hold at its end


def read_in_pieces(
    text: bytes, syntax: str, base_iri: str, origin: int, jobs: int, is_sound: Callable[[bytes], bool]
) -> dict[str, Table] | None:
    """What reading the text at once would give. None if it has a flaw, or cannot be cut."""
    first = ox.parse(text, FORMATS[syntax], base_iri=base_iri, lenient=True)
    try:
        next(first, None)
    except (SyntaxError, MemoryError):
        return None
    directives, spans = _Directives(first.base_iri, first.prefixes), _spans(text, min(jobs, _MOST_PIECES))
    read = partial(_read, text, syntax, base_iri, origin, directives, is_sound)
    pieces = list(filter(None, shared_out(read, spans, len(spans))))
    if len(pieces) < len(spans) or any(piece.directives != directives for piece in pieces[:-1]):
        return None
    return _joined(pieces, Terms(origin), text)


def _spans(text: bytes, number: int) -> list[tuple[int, int]]:
    shares = ((n + _HEAD_START) / (number + _HEAD_START) for n in range(1, number))
    ends = (_STATEMENT_END.search(text, int(share * len(text))) for share in shares)
    return list(pairwise(sorted({0, *(end.end() for end in ends if end), len(text)})))


def _read(
    text: bytes,
    syntax: str,
    base_iri: str,
    origin: int,
    directives: _Directives,
    is_sound: Callable[[bytes], bool],
    span: tuple[int, int],
) -> _Piece | None:
    start, end = span
    header = directives.text() if start else b""
    text = header + text[start:end]
    reader = LineReader(text, syntax, base_iri, origin, start - len(header))
    try:
        reader.drain()
    except (SyntaxError, MemoryError):
        return None
    final = _Directives(reader.quads.base_iri, reader.quads.prefixes)
    return _Piece(reader.tables, reader.terms.blanks, final) if is_sound(text) else None


def _joined(pieces: Iterable[_Piece], terms: Terms, text: bytes) -> dict[str, Table]:
    tables: dict[str, Table] = {}
    written: set[bytes] | None = None
    for number, piece in enumerate(pieces):
        renamed = {}
        for name, blank in piece.blanks.items():
            written = set(_NUMBERED_BLANK.findall(text)) if written is None else written
            is_anonymous = _NUMBER.fullmatch(name) and name.encode() not in written
            renamed[blank] = terms.blank(f"{number} {name}" if is_anonymous else name)
        for predicate, table in piece.tables.items():
            if number and renamed:
                table.subjects = list(map(renamed.get, table.subjects, table.subjects))
                table.objects = list(map(renamed.get, table.objects, table.objects))  # type: ignore[arg-type]
            if tables.setdefault(predicate, table) is not table:
                tables[predicate].extend(table)
    return tables
