"""The line at which a statement of Turtle, RDF/XML or another RDF syntax is shown."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import accumulate, islice
from operator import itemgetter

from skosqa.rdf.store import Table
from skosqa.rdf.terms import Statement
from skosqa.readers import syntax_detection as syntaxes
from skosqa.readers.sources.limits import long_lines

_BLOCK = 1024  # bytes
_SURELY_READ = 1000  # bytes; the parser takes a longer line in parts


def settle_offsets(tables: Iterable[Table], text: bytes, origin: int) -> None:
    """Moves those within a long line to its end. Its parts vary with what was read before, and so with `--jobs`."""
    lines = [(origin + start, origin + end) for start, end in long_lines(text, _SURELY_READ)]
    for positions in (table.positions for table in tables):
        row = 0
        while row < len(positions) and (line := bisect_left(lines, positions[row], key=itemgetter(1))) < len(lines):
            start, end = lines[line]
            first, row = bisect_right(positions, start, row), bisect_right(positions, end, row)
            positions[first:row] = array("Q", [end]) * (row - first)


class Lines:
    """Finds the line of a statement from the offset at which the parser gave it."""

    def __init__(self, text: bytes, syntax: str) -> None:
        self._text = text
        self._is_xml = syntax == syntaxes.RDF_XML

    @cached_property
    def _breaks_before(self) -> list[int]:
        """Each block."""
        starts = range(0, len(self._text), _BLOCK)
        return list(accumulate((self._text.count(b"\n", start, start + _BLOCK) for start in starts), initial=0))

    def line_of(self, offset: int, statement: Statement) -> int:
        at = max(offset - 1, 0)
        line = 1 + self._breaks_before[at // _BLOCK] + self._text.count(b"\n", at - at % _BLOCK, at)
        value = statement.object
        if isinstance(value, str):
            return line
        may_have_read_on = not (self._is_xml or value.language or value.datatype)
        breaks = value.text.count("\n")
        if not may_have_read_on and not breaks:
            return line
        lines = self._upwards(at)
        ending = next(lines)
        if may_have_read_on and b'"' not in ending and b"'" not in ending:
            # A string might yet get a tag, so the parser read on to the next token.
            for ending in lines:
                line -= 1
                if ending.lstrip()[:1] not in (b"", b"#"):
                    break
        # A text over several lines is shown where it begins.
        if 0 < breaks < line and b"\\n" not in ending and b"&#10;" not in ending:
            first_words = value.text.partition("\n")[0][-12:].encode()
            if next(islice(lines, breaks - 1, None)).endswith(first_words):
                return line - breaks
        return line

    def _upwards(self, at: int) -> Iterator[bytes]:
        """The line with this offset, and then those above it."""
        end = self._text.find(b"\n", at) % (len(self._text) + 1)
        while end >= 0:
            start = self._text.rfind(b"\n", 0, end)
            yield self._text[start + 1 : end]
            end = start
