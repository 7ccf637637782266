"""Finds the rows of a column that hold a value."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from contextlib import suppress
from itertools import compress, count, islice, pairwise
from operator import gt

from skosqa.rdf.terms import Resource, Term

# Many a long column is only asked about a scheme or two. An index costs as much as this many scans, and memory.
_SCANS, _FEWEST_TO_SCAN = 6, 10_000
# A search costs about as much as indexing this many rows.
_ROWS_PER_SEARCH, _MOST_RUNS = 8, 8


class RowIndex:
    """The rows of a column by value, chained in one array: a list for each value would triple the memory."""

    def __init__(self, column: Sequence[Term]) -> None:
        self._column = column
        self._scans = _SCANS if len(column) > _FEWEST_TO_SCAN else 0
        self._last: dict[Term, int] | None = None
        self._previous: array[int] | None = None

    def _built(self) -> dict[Term, int]:
        column = self._column
        last = dict(zip(column, count()))
        if len(last) < len(column):
            last, self._previous = {}, array("i")
            append = self._previous.append
            for row, value in enumerate(column):
                append(last.get(value, -1))
                last[value] = row
        self._last = last
        return last

    def _scanned(self, value: Term) -> list[int]:
        rows = [-1]
        with suppress(ValueError):
            while True:
                rows.append(self._column.index(value, rows[-1] + 1))
        return rows[1:]

    def rows(self, value: Term) -> list[int]:
        last = self._last
        if last is None:
            if self._scans:
                self._scans -= 1
                return self._scanned(value)
            last = self._built()
        rows = []
        row = last.get(value, -1)
        while row >= 0:
            rows.append(row)
            row = self._previous[row] if self._previous else -1
        rows.reverse()
        return rows


class SubjectIndex(RowIndex):
    """Many large files are sorted by subject, or made of a few sorted parts, and can be searched as they are."""

    def __init__(self, column: Sequence[Resource]) -> None:
        super().__init__(column)
        self._subjects = column
        descents = compress(count(1), map(gt, column, islice(column, 1, None)))
        self._runs = list(pairwise([0, *islice(descents, _MOST_RUNS), len(column)]))
        is_searchable = len(column) > _FEWEST_TO_SCAN and len(self._runs) <= _MOST_RUNS
        self._searches = len(column) // (_ROWS_PER_SEARCH * len(self._runs)) if is_searchable else 0

    def rows(self, value: Term) -> list[int]:
        if not self._searches or not isinstance(value, str):
            return super().rows(value)
        self._searches -= 1
        rows: list[int] = []
        for start, end in self._runs:
            first = bisect_left(self._subjects, value, start, end)
            if first < end and self._subjects[first] == value:
                rows += range(first, bisect_right(self._subjects, value, first, end))
        return rows
