"""The limits on what is read, each far above real use, and the cheap tests that hold them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields
from itertools import accumulate

from skosqa.core.errors import unknown
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.options import ReadOptions
from skosqa.readers.sources.documents import UnreadableError

_NOT_BRACKETS = bytes(set(range(256)) - set(b"[({})]"))
_STEP = {**dict.fromkeys((b"[", b"(", b"{", b"<<"), 1), **dict.fromkeys((b"]", b")", b"}", b">>"), -1)}
_STEP_BY_BYTE = {bracket[0]: step for bracket, step in _STEP.items() if len(bracket) == 1}
# Strings, IRIs and comments are matched so that the brackets in them do not count. An open one runs to the end.
_TOKEN = lazy_regex(
    rb'''"""(?:[^"\\]++|\\.|"(?!""))*+(?:""")?|"(?:[^"\\]++|\\.)*+"?|<<|>>|<[^>]*+>?|\#[^\n]*+|\\.|[\[({})\]]'''
    rb"""|'''(?:[^'\\]++|\\.|'(?!''))*+(?:''')?|'(?:[^'\\]++|\\.)*+'?""",
    re.S,
)


@dataclass(frozen=True)
class Limits:
    expanded_size: int = 4_000_000_000  # bytes of one download, or of all that one archive holds
    expansion_ratio: int = 300  # times its packed size; a bomb made with gzip reaches 1,000
    entity_expansion: int = 20  # times its size that entities may add to an XML file; namespaces add less than 2
    nesting: int = 500  # open elements or brackets; a nested hierarchy takes two for each level
    line_length: int = 10_000_000  # bytes, in the formats that are made of lines
    cells: int = 20_000_000  # in the rectangle around a sheet's filled cells, which is held in memory

    @classmethod
    def of(cls, options: ReadOptions) -> "Limits":
        known = [field.name.replace("_", "-") for field in fields(cls)]
        for name in sorted(options.limits.keys() - set(known)):
            raise unknown("limit", name, known)
        return cls(**{name.replace("-", "_"): value for name, value in options.limits.items()})

    def refusal(self, name: str, cause: str, line: int | None = None) -> UnreadableError:
        """`cause` has {} where the limit's value belongs."""
        value = getattr(self, name.replace("-", "_"))
        advice = f"if the file is sound, raise the limit with --limit {name}={value * 2}"
        return UnreadableError(f"{cause.format(f'{value:,}')}; {advice}", line)

    def hold_line_length(self, text: bytes) -> None:
        for start, _ in long_lines(text, self.line_length):
            raise self.refusal("line-length", "a line is longer than {} bytes", text.count(b"\n", 0, start) + 1)

    def hold_nesting(self, text: bytes) -> None:
        """For Turtle and JSON. Only a text that a rough count makes suspect is tokenised."""
        brackets = text.translate(None, _NOT_BRACKETS).replace(b"()", b"").replace(b"{}", b"").replace(b"[]", b"")
        if max(accumulate(map(_STEP_BY_BYTE.__getitem__, brackets)), default=0) + 3 + text.count(b"<<") <= self.nesting:
            return
        depth = 0
        for token in _TOKEN.finditer(text):
            depth = max(0, depth + _STEP.get(token[0], 0))
            if depth > self.nesting:
                raise self.too_deep(text.count(b"\n", 0, token.start()) + 1)

    def too_deep(self, line: int) -> UnreadableError:
        return self.refusal("nesting", "the file is nested more than {} levels deep", line)


def long_lines(text: bytes, longest: int) -> Iterator[tuple[int, int]]:
    """Where each line of more bytes than this begins, and where the next one does."""
    start = 0
    while len(text) - start > longest:
        end = text.rfind(b"\n", start, start + longest + 1) + 1
        if not end:
            end = text.find(b"\n", start) + 1 or len(text)
            yield start, end
        start = end
