"""Reads the sheets of XLSX and ODS workbooks as rows of text."""

import datetime
import io
import re
from collections.abc import Iterator

from skosqa.readers.sources.archives import Archive
from skosqa.readers.sources.documents import UnreadableError
from skosqa.readers.sources.limits import Limits

_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]{1,9})(\d{1,12})["'][^<>]*+(?<!/)>""")
_ODS_PART = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)(\s[^<>]*+)?>")
_ODS_REPEATS = re.compile(rb"""number-(?:rows|columns)-repeated=["'](\d{1,12})""")


def column_letters(index: int) -> str:
    """A for 0, AB for 27."""
    letters = ""
    while index >= 0:
        letters, index = chr(ord("A") + index % 26) + letters, index // 26 - 1
    return letters


def column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters.upper()[::-1])) - 1


def is_workbook(archive: Archive) -> bool:
    return "xl/workbook.xml" in archive.names or (
        "mimetype" in archive.names and b"opendocument.spreadsheet" in archive.read("mimetype")
    )


def hold_cells(archive: Archive, limits: Limits) -> None:
    """calamine fills the rectangle around a sheet's cells, so one cell far out would take all the memory."""
    for name in archive.names:
        part = archive.read(name)
        if max(_ods_areas(part) if name == "content.xml" else [_xlsx_area(part)], default=0) > limits.cells:
            raise limits.refusal("cells", "a sheet spans more than {} cells, perhaps for one stray cell far out")


def sheets(content: bytes) -> dict[str, list[list[str]]]:
    """The sheets that are not empty, by name. Row n of a sheet is at index n - 1."""
    from python_calamine import CalamineWorkbook

    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        cells = {name: workbook.get_sheet_by_name(name).to_python(False) for name in workbook.sheet_names}
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in the library is not an Exception.
        raise UnreadableError(f"the workbook is damaged or protected by a password ({error})") from error
    texts = {name: [[c if type(c) is str else _text(c) for c in row] for row in rows] for name, rows in cells.items()}
    if filled := {name: rows for name, rows in texts.items() if any(map(any, rows))}:
        return filled
    raise UnreadableError("the workbook is empty")


def _text(cell: object) -> str:
    """As the spreadsheet shows it by default: the id 12 is not 12.0."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.date):
        return cell.isoformat().removesuffix("T00:00:00")
    return str(cell).lower() if isinstance(cell, bool) else str(cell)


def _xlsx_area(part: bytes) -> int:
    places = _XLSX_CELL.findall(part)
    width = max((column_index(letters.decode()) + 1 for letters in {letters for letters, _ in places}), default=0)
    return width * max((int(row) for _, row in places), default=0)


def _ods_areas(part: bytes) -> Iterator[int]:
    row = column = width = 0
    for kind, attributes in _ODS_PART.findall(part):
        repeats = int(match[1]) if (match := _ODS_REPEATS.search(attributes)) else 1
        if kind == b"table":
            row = width = 0
        elif kind == b"table-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if b"value" in attributes:
                width = max(width, column)
                yield row * width
