"""Changes cells in the XML of an XLSX workbook. Libraries that load and save one lose its charts, images and more."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Sequence
from copy import copy
from functools import cached_property
from html import escape, unescape
from itertools import accumulate
from os.path import commonprefix

from skosqa.editors.termlists.grids import Grid, UnwritableError, cell_name
from skosqa.readers.termlists.csv import with_line_feeds
from skosqa.readers.termlists.workbooks import column_index

_WORKBOOK, _RELATIONS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_ATTRIBUTE = re.compile(r"""\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(["'])(.*?)\2""", re.S)
_PLACE = re.compile(r"([A-Z]+)(\d+)")
# What XML cannot hold is written as _x000B_, and so text that looks like that has to be disguised.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_CELL = 32_767


def _element(name: str) -> re.Pattern[str]:
    """Its groups are the prefix, the attributes and the content."""
    attributes = r"""((?:\s+[^\s=<>/]+\s*=\s*(?:"[^"]*"|'[^']*'))*+)"""
    return re.compile(rf"<((?:[\w.-]+:)?){name}{attributes}\s*(?:/>|>(.*?)</\1{name}\s*>)", re.S)


_ROW, _CELL, _FORMULA, _VALUE, _STRING, _RUN, _TEXT, _COLUMN, _MERGE, _SHEET, _RELATION, _CALCULATION = map(
    _element, ("row", "c", "f", "v", "si", "r", "t", "col", "mergeCell", "sheet", "Relationship", "calcPr")
)


def is_xlsx(content: bytes) -> bool:
    return _WORKBOOK in zipfile.ZipFile(io.BytesIO(content)).namelist()


class Workbook:
    def __init__(self, content: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        self._sheets: dict[str, SheetGrid] = {}

    def sheet(self, name: str, rows: Sequence[Sequence[str]]) -> "SheetGrid":
        ids = {sheet.get("name"): sheet.get("id") for sheet in _all(_SHEET, self._part(_WORKBOOK))}
        path = self._path("Id", ids.get(name) or "\0")
        return self._sheets.setdefault(path, SheetGrid(self, self._part(path), rows))

    @cached_property
    def strings(self) -> list[str]:
        return [match[3] or "" for match in _STRING.finditer(self._part(self._path("Type", "sharedStrings")))]

    def content(self) -> bytes:
        parts = {path: sheet.xml() for path, sheet in self._sheets.items() if sheet}
        if any(
            re.search(rb"<(?:\w+:)?f[ >]", self._archive.read(n)) for n in self._archive.namelist() if "sheets/" in n
        ):
            parts[_WORKBOOK] = _recalculating(self._part(_WORKBOOK))
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            archive.comment = self._archive.comment
            for member in self._archive.infolist():
                new = parts.get(member.filename)
                archive.writestr(copy(member), self._archive.read(member) if new is None else new.encode())
        return packed.getvalue()

    def _path(self, attribute: str, value: str) -> str:
        relations = _all(_RELATION, self._part(_RELATIONS))
        target = next((r.get("Target", "") for r in relations if r.get(attribute, "").rpartition("/")[2] == value), "")
        return posixpath.normpath(posixpath.join("/xl", target))[1:]

    def _part(self, path: str) -> str:
        try:
            return self._archive.read(path).decode()
        except (KeyError, UnicodeError) as error:
            raise UnwritableError("the workbook is built in an unusual way; open it and save it again") from error


class SheetGrid(Grid):
    """No row moves, as formulas, comments and charts refer to rows by number. One that is removed is emptied."""

    def __init__(self, workbook: Workbook, xml: str, rows: Sequence[Sequence[str]]) -> None:
        super().__init__()
        self._workbook, self._xml, self._texts = workbook, xml, rows

    def row(self, line: int) -> list[str]:
        texts = self._texts[line - 1] if line <= len(self._texts) else ()
        return list(map(with_line_feeds, texts))

    def allow(self, line: int, column: int, text: str) -> None:
        cell, name = self._cells(line).get(column), cell_name(line, column)
        if (cell and _FORMULA.search(cell[0])) or any(_covers(area, line, column) for area in self._computed):
            raise UnwritableError(f"cell {name} is computed by a formula")
        if any(_covers(area, line, column) and not area.startswith(f"{name}:") for area in self._merged):
            raise UnwritableError(f"cell {name} is merged with another")
        if len(text) > _LONGEST_CELL:
            raise UnwritableError(f"cell {name} cannot hold more than {_LONGEST_CELL:,} characters")

    def insert(self, after: int, model: int, cells: list[str]) -> None:
        raise UnwritableError("it needs a new row, and rows of a workbook are not moved")

    def xml(self) -> str:
        pieces: list[str] = []
        done = 0
        for line, texts in sorted(self._outcome().items()):
            row, cells = self._rows[line], self._cells(line)
            written = {column: cell[0] for column, cell in cells.items()}
            for column, text in texts.items():
                if text != self.cell(line, column):
                    written[column] = self._written(row, cells.get(column), line, column, text)
            rest = _CELL.sub("", row[3])
            pieces += self._xml[done : row.start(3)], *(written[column] for column in sorted(written)), rest
            done = row.end(3)
        return "".join((*pieces, self._xml[done:]))

    def _written(self, row: re.Match[str], cell: re.Match[str] | None, line: int, column: int, text: str) -> str:
        """As a string of its own, which no program takes for a formula or a number, and no other cell shares."""
        prefix = row[1]
        style = _attributes(cell).get("s") if cell else self._default_style(row, column)
        start = f'<{prefix}c r="{cell_name(line, column)}"' + (f' s="{escape(style)}"' if style else "")
        if not text:
            return start + "/>"
        runs = [run[0] for run in _RUN.finditer(self._string(cell))] if cell else []
        string = _in_runs(runs, text, prefix) if runs else _text_element(text, prefix)
        return f'{start} t="inlineStr"><{prefix}is>{string}</{prefix}is></{prefix}c>'

    def _string(self, cell: re.Match[str]) -> str:
        value = _VALUE.search(cell[0])
        return self._workbook.strings[int(value[3])] if value and _attributes(cell).get("t") == "s" else cell[0]

    def _default_style(self, row: re.Match[str], column: int) -> str | None:
        spans = (c for c in self._columns if int(c.get("min", 0)) <= column + 1 <= int(c.get("max", 0)))
        return _attributes(row).get("s") or next((span.get("style") for span in spans), None)

    def _cells(self, line: int) -> dict[int, re.Match[str]]:
        cells, column = {}, -1
        for cell in _CELL.finditer(self._rows[line][3] or "") if line in self._rows else ():
            place = _attributes(cell).get("r")
            column = _place(place)[1] if place else column + 1
            cells[column] = cell
        return cells

    @cached_property
    def _rows(self) -> dict[int, re.Match[str]]:
        rows, line = {}, 0
        for row in _ROW.finditer(self._xml):
            line = int(_attributes(row).get("r", line + 1))
            rows[line] = row
        return rows

    @cached_property
    def _columns(self) -> list[dict[str, str]]:
        return list(_all(_COLUMN, self._xml))

    @cached_property
    def _merged(self) -> list[str]:
        return [merge["ref"] for merge in _all(_MERGE, self._xml) if "ref" in merge]

    @cached_property
    def _computed(self) -> list[str]:
        """The areas that an array formula fills. Only their first cell shows it."""
        return [f["ref"] for f in _all(_FORMULA, self._xml) if "ref" in f and f.get("t") != "shared"]


def _in_runs(runs: list[str], text: str, prefix: str) -> str:
    """Keeps the formats within a cell, such as a Latin name in italics."""
    olds = [unescape(match[3] or "") if (match := _TEXT.search(run)) else "" for run in runs]
    old = "".join(olds)
    same = len(commonprefix([old.lower(), text.lower()]))  # noqa: RUF071
    ends = [end if end <= same else max(same, end + len(text) - len(old)) for end in accumulate(map(len, olds))]
    ends[-1] = len(text)
    parts = (text[start:end] for start, end in zip((0, *ends), ends, strict=False))
    elements = ((run, _text_element(part, prefix)) for run, part in zip(runs, parts, strict=True) if part)
    return "".join(_TEXT.sub(element.replace("\\", r"\\"), run) for run, element in elements)


def _text_element(text: str, prefix: str) -> str:
    text = _UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", escape(text, quote=False))
    return f'<{prefix}t xml:space="preserve">{text}</{prefix}t>'


def _recalculating(xml: str) -> str:
    """The results that formulas have stored may be out of date now, so ask for them to be worked out on opening."""
    if setting := _CALCULATION.search(xml):
        kept = "".join(match[0] for match in _ATTRIBUTE.finditer(setting[2]) if match[1] != "fullCalcOnLoad")
        return f'{xml[: setting.start(2)]}{kept} fullCalcOnLoad="1"{xml[setting.end(2) :]}'
    *_, last = re.finditer(r"</([\w.-]+:)?(?:sheets|functionGroups|externalReferences|definedNames)>", xml)
    return f'{xml[: last.end()]}<{last[1] or ""}calcPr fullCalcOnLoad="1"/>{xml[last.end() :]}'


def _attributes(element: re.Match[str]) -> dict[str, str]:
    return {name: unescape(value) for name, _, value in _ATTRIBUTE.findall(element[2])}


def _all(pattern: re.Pattern[str], xml: str) -> Iterator[dict[str, str]]:
    return map(_attributes, pattern.finditer(xml))


def _place(name: str) -> tuple[int, int]:
    match = _PLACE.search(name.upper().replace("$", ""))
    return (int(match[2]), column_index(match[1])) if match else (0, -1)


def _covers(area: str, line: int, column: int) -> bool:
    (top, left), (bottom, right) = _place(area.partition(":")[0]), _place(area.rpartition(":")[2])
    return top <= line <= bottom and left <= column <= right
