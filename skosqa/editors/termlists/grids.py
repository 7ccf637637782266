"""A term list as rows of cells that can be changed, and the two kinds of text file seen so."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import NamedTuple

from skosqa.readers.termlists.csv import with_line_feeds
from skosqa.readers.termlists.workbooks import column_letters

_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_FORMULA_SIGNS = ("=", "+", "-", "@")


class UnwritableError(Exception):
    """Its argument says why the layout cannot hold a change."""


def cell_name(line: int, column: int) -> str:
    """In a text file the number is that of the line, which a cell with line breaks puts ahead of the row's."""
    return f"{column_letters(column)}{line}"


class Grid(ABC):
    """Rows go by the line on which they begin, as it was before any change."""

    def __init__(self) -> None:
        self.changed: dict[int, dict[int, str]] = {}
        self.removed: set[int] = set()
        self.inserted: dict[int, list[tuple[int, list[str]]]] = {}  # after a row: the row to imitate, and the cells

    def __bool__(self) -> bool:
        return bool(self.changed or self.removed or self.inserted)

    @abstractmethod
    def row(self, line: int) -> list[str]:
        """The cells, with their padding."""

    @abstractmethod
    def allow(self, line: int, column: int, text: str) -> None:
        """Raises UnwritableError if the cell cannot take the text."""

    def cell(self, line: int, column: int) -> str:
        cells = self.row(line)
        return cells[column] if column < len(cells) else ""

    def differences(self) -> Iterator[tuple[str, str, str]]:
        """The name of each cell that changes, with its text before and after."""
        for line, texts in sorted(self._outcome().items()):
            for column, text in sorted(texts.items()):
                if text != self.cell(line, column):
                    yield cell_name(line, column), self.cell(line, column), text

    def _outcome(self) -> dict[int, dict[int, str]]:
        return self.changed | {line: dict.fromkeys(range(len(self.row(line))), "") for line in self.removed}

    def write(self, line: int, column: int, text: str) -> None:
        if text != self.cell(line, column):
            self.allow(line, column, text)
        self.changed.setdefault(line, {})[column] = text

    def remove(self, line: int) -> None:
        for column, text in enumerate(self.row(line)):
            if text:
                self.allow(line, column, "")
        self.removed.add(line)

    def insert(self, after: int, model: int, cells: list[str]) -> None:
        for column, text in enumerate(cells):
            self.allow(model, column, text)
        self.inserted.setdefault(after, []).append((model, cells))


class TextGrid(Grid):
    """Tagged or indented text, in which a line is a row of one cell."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self._lines: list[str] = _LINE.findall(text)

    def row(self, line: int) -> list[str]:
        return [self._raw(line).rstrip("\r\n")]

    def allow(self, line: int, column: int, text: str) -> None:
        if "\n" in text:
            raise UnwritableError(f"line {line} cannot hold a line break")

    def text(self) -> str:
        lines = list(self._lines)
        usual_end = _end_of(lines[0]) or "\n"
        for line in {*self.changed, *self.removed, *self.inserted}:
            raw = self._raw(line)
            rows = [] if line in self.removed else [self._written(line, self.changed.get(line, {}))]
            rows += (self._written(model, dict(enumerate(cells))) for model, cells in self.inserted.get(line, ()))
            size = len(_LINE.findall(raw))
            lines[line - 1 : line - 1 + size] = [""] * size
            lines[line - 1] = (_end_of(raw) or usual_end).join(rows) + _end_of(raw) if rows else ""
        return "".join(lines)

    def _raw(self, line: int) -> str:
        return self._lines[line - 1] if line <= len(self._lines) else ""

    def _written(self, line: int, cells: dict[int, str]) -> str:
        return cells.get(0, self.row(line)[0])


class _Cell(NamedTuple):
    raw: str
    is_quoted: bool

    @property
    def text(self) -> str:
        return with_line_feeds(self.raw.strip(" ")[1:-1].replace('""', '"') if self.is_quoted else self.raw)


class DelimitedGrid(TextGrid):
    """CSV and its relatives. A cell that does not change keeps its very characters."""

    def __init__(self, text: str, delimiter: str) -> None:
        super().__init__(text)
        self._text, self._delimiter, mark = text, delimiter, re.escape(delimiter)
        self._pattern = re.compile(rf'( *"(?:[^"]|"")*+" *)(?={mark}|[\r\n]|\Z)|[^{mark}\r\n]*')
        self._starts = [match.start() for match in _LINE.finditer(text)]

    def row(self, line: int) -> list[str]:
        return [cell.text for cell in self._cells(line)[0]] if line <= len(self._starts) else []

    def allow(self, line: int, column: int, text: str) -> None:
        sign = text.lstrip()[:1]
        if sign in _FORMULA_SIGNS and not self.cell(line, column).lstrip().startswith(sign):
            cell = cell_name(line, column)
            raise UnwritableError(f'cell {cell} would begin with "{sign}", which a spreadsheet takes for a formula')

    def _cells(self, line: int) -> tuple[list[_Cell], int]:
        """And where the last one ends."""
        cells, start = [], self._starts[line - 1]
        while match := self._pattern.match(self._text, start):
            cells.append(_Cell(match[0], match[1] is not None))
            start = match.end() + 1
            if not self._text.startswith(self._delimiter, match.end()):
                break
        return cells, start - 1

    def _raw(self, line: int) -> str:
        end = self._cells(line)[1]
        rest = _LINE.match(self._text, end)
        return self._text[self._starts[line - 1] : rest.end() if rest else end]

    def _written(self, line: int, cells: dict[int, str]) -> str:
        old = self._cells(line)[0]
        quotes_all = all(cell.is_quoted for cell in old if cell.raw.strip())
        old += [_Cell("", False)] * (max(cells, default=0) + 1 - len(old))
        raws = [cell.raw for cell in old]
        for column, text in cells.items():
            cell = old[column]
            if text == cell.text:
                continue
            is_due = any(sign in text for sign in (self._delimiter, "\n")) or ('"' in text and '"' not in cell.raw)
            if cell.is_quoted or is_due or text.lstrip().startswith('"') or (quotes_all and text):
                before, after = (
                    (cell.raw.partition('"')[0], cell.raw.rpartition('"')[2]) if cell.is_quoted else ("", "")
                )
                text = before + '"' + text.replace('"', '""') + '"' + after
            raws[column] = text.replace("\n", "\r\n") if "\r\n" in cell.raw else text
        return self._delimiter.join(raws)


def _end_of(line: str) -> str:
    return line[len(line.rstrip("\r\n")) :]
