"""Reads Turtle, TriG, N-Triples and N-Quads, and words their syntax errors for people."""

import re
from collections.abc import Iterator

from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.workers import pays
from skosqa.readers.rdf.line_numbers import Lines, settle_offsets
from skosqa.readers.rdf.oxigraph import MOST_ERRORS, stream
from skosqa.readers.sources.documents import Flaw, Parsed
from skosqa.readers.syntax_detection import N_QUADS, N_TRIPLES

# By the way of starting a worker, the size from which it pays.
FEWEST_BYTES = {"fork": 1_000_000, "spawn": 10_000_000}
# Everything up to a quote that is not closed on its line, or an IRI that is not.
_SOUND_TEXT = lazy_regex(
    rb'''(?:[^"'<\#\\]++|"""(?:[^"\\]++|\\.|"(?!""))*+"""|"(?!"")(?:[^"\\\n]++|\\.)*+"|<<|<[^>\n]*+>|\#[^\n]*+|\\.'''
    rb"""|'''(?:[^'\\]++|\\.|'(?!''))*+'''|'(?!'')(?:[^'\\\n]++|\\.)*+')*+""",
    re.S,
)
_SHORT_STRING = lazy_regex(rb""""(?:[^"\\]++|\\.)*+"|'(?:[^'\\]++|\\.)*+'""", re.S)
_ENDED = lazy_regex(rb"\A\s*+(?:#|\Z)|\.\s*+(?:#|\Z)")
_UNDERSCORE_TAG = lazy_regex(rb"""["']@([A-Za-z]+_[A-Za-z_]+)""")
_CAUSES = (
    (r"The prefix (\S*) has not been declared", r"the prefix \1 is not declared; add an @prefix line for it"),
    (r"A dot is expected at the end of statements", "a full stop, semicolon or comma is missing before this point"),
    (r"Unexpected end.*", "the file ends in the middle of a statement; it may be cut off"),
    (r"(.*) is not a valid (?:RDF )?subject.*", r"\1 cannot begin a statement; check the punctuation before it"),
    (
        r"(.*) is not a valid (?:RDF )?predicate",
        r"a property was expected in place of \1 (check the punctuation before it)",
    ),
    (r"(.*) is not a valid (?:RDF )?object", r"a value was expected in place of \1 (check the punctuation before it)"),
)


def read_turtle(text: bytes, syntax: str, base_iri: str, origin: int, on_trial: bool = False, jobs: int = 1) -> Parsed:
    """`on_trial`: the file is probably in another syntax, so its first error settles the matter."""
    if jobs > 1 and not on_trial and pays(len(text), FEWEST_BYTES):
        from skosqa.readers.rdf.pieces import read_in_pieces

        if tables := read_in_pieces(text, syntax, base_iri, origin, jobs, _is_sound):
            settle_offsets(tables.values(), text, origin)
            return Parsed(tables, syntax=syntax, line_of=Lines(text, syntax).line_of)
    parsed = stream(text, syntax, base_iri, origin, 1 if on_trial else MOST_ERRORS)
    if not parsed.flaws:
        settle_offsets(parsed.tables.values(), text, origin)
        # The lenient parser lets a string or an IRI run over the end of its line.
        parsed.flaws = list(_line_breaks(text, _sound_until(text, 0)))
    elif not on_trial:
        lines = text.split(b"\n")
        # An open quote turns the rest of the file inside out. With it closed, only real errors remain.
        text, mended = _close_tokens(text, _sound_until(text, 0))
        if syntax in (N_TRIPLES, N_QUADS):
            text, unended = _end_lines(text)
            mended += unended
        flaws = mended + stream(text, syntax, base_iri, origin).flaws if mended else parsed.flaws
        first_by_line = {flaw.line: _reword(flaw, lines) for flaw in reversed(flaws)}
        parsed.flaws = sorted(first_by_line.values(), key=lambda flaw: flaw.line or 0)
    return parsed


def _is_sound(text: bytes) -> bool:
    return _sound_until(text, 0) == len(text)


def _sound_until(text: bytes, start: int) -> int:
    match = _SOUND_TEXT.match(text, start)
    return match.end() if match else start


def _line_breaks(text: bytes, stop: int) -> Iterator[Flaw]:
    line, counted = 1, 0
    while stop < len(text):
        line, counted = line + text.count(b"\n", counted, stop), stop
        string = _SHORT_STRING.match(text, stop)
        if not string:
            yield Flaw("an IRI is not closed with > on its line", line)
            return
        yield Flaw('a text in single quotation marks runs over a line break; use """ or \\n', line, fatal=False)
        stop = _sound_until(text, string.end())


def _close_tokens(text: bytes, stop: int) -> tuple[bytes, list[Flaw]]:
    parts: list[bytes] = []
    flaws: list[Flaw] = []
    line, start = 1, 0
    while stop < len(text) and len(flaws) < MOST_ERRORS:
        line += text.count(b"\n", start, stop)
        end = text.find(b"\n", stop) % (len(text) + 1)
        is_iri = text[stop : stop + 1] == b"<"
        last = text[stop:end].rstrip()[-1:]
        parts += [text[start:stop], b"<x:>" if is_iri else b'""', last if last in b".,;" else b""]
        flaws.append(Flaw("an IRI is not closed with >" if is_iri else "a quotation mark is not closed", line))
        start, stop = end, _sound_until(text, end)
    return b"".join([*parts, text[start:]]), flaws


def _end_lines(text: bytes) -> tuple[bytes, list[Flaw]]:
    """Where each line is a statement, one without its full stop would take the next line with it."""
    lines = text.split(b"\n")
    flaws: list[Flaw] = []
    for index, line in enumerate(lines):
        if line[-1:] != b"." and not _ENDED.search(line) and len(flaws) < MOST_ERRORS:
            lines[index] = b""
            flaws.append(Flaw("the line does not end with a full stop; it may be cut off", index + 1))
    return b"\n".join(lines), flaws


def _reword(flaw: Flaw, lines: list[bytes]) -> Flaw:
    source = lines[flaw.line - 1] if flaw.line and flaw.line <= len(lines) else b""
    if source.startswith((b"<<<<<<<", b"=======", b">>>>>>>")):
        return Flaw("a marker of an unresolved merge conflict is left in the file", flaw.line)
    if flaw.cause.startswith(("'“'", "'”'", "'„'", "'«'", "'‘'")):
        return Flaw("a text stands in a word processor's quotation marks; use straight ones (\")", flaw.line)
    if tag := _UNDERSCORE_TAG.search(source):
        return Flaw(f"the language tag {tag[1].decode()} must have a hyphen, not an underscore", flaw.line)
    for pattern, wording in _CAUSES:
        if match := re.fullmatch(pattern, flaw.cause, re.S):
            return Flaw(match.expand(wording), flaw.line)
    return flaw
