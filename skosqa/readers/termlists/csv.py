"""Splits CSV and its relatives into rows of trimmed cells, each with the line on which it begins.

The csv module does the splitting. Its Sniffer is not used: title lines, short rows and single columns defeat it.
"""

import csv
import re
from collections.abc import Iterable, Iterator

from skosqa.readers.sources.documents import UnreadableError

Row = tuple[int, list[str]]

DELIMITERS = (",", ";", "\t", "|")
NO_DELIMITER = "\x1f"
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;\t]*\n')


def with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def declared_delimiter(text: str) -> tuple[str, str]:
    """The delimiter that Excel's first line names, if any, and the text with that line emptied."""
    hint = _EXCEL_HINT.match(text)
    return (hint[1], text[hint.end() - 1 :]) if hint else ("", text)


def rows_of(lines: list[str], delimiter: str) -> Iterator[Row]:
    """The rows that are not empty. `lines` keep their line ends."""
    csv.field_size_limit(2**31 - 1)
    remaining, done = iter(lines), 0
    while done < len(lines):
        reader, skipped = csv.reader(remaining, delimiter=delimiter, strict=True, skipinitialspace=True), done
        try:
            for cells in reader:
                if any(cells := [*map(str.strip, cells)]):
                    yield done + 1, cells
                done = skipped + reader.line_num
            return
        except csv.Error:
            end = skipped + reader.line_num
            yield done + 1, _typed_by_hand("".join(lines[done:end]), delimiter, done + 1)
            done = end


def unwrapped(rows: Iterable[Row], delimiter: str) -> list[Row]:
    """For exports that put each whole row into one quoted cell."""
    lines, texts = [], []
    for line, cells in rows:
        lines.append(line)
        texts.append(delimiter.join(cells))
    try:
        return [(lines[number - 1], cells) for number, cells in rows_of(texts, delimiter)]
    except UnreadableError as error:
        raise UnreadableError(error.flaw.cause, lines[(error.flaw.line or 1) - 1]) from error


def _typed_by_hand(row: str, delimiter: str, line: int) -> list[str]:
    """A row with text after a closing quotation mark, as in "Weird Al" Yankovic, or with padding there."""
    mark = re.escape(delimiter)
    cell = re.compile(rf' *"((?:[^"]|"")*+)" *(?:{mark}|\n?\Z)|([^{mark}\n]*)(?:{mark}|\n?\Z)')
    cells, start = [], 0
    while start < len(row):
        match = cell.match(row, start)
        if not match or ((plain := match[2] or "").lstrip().startswith('"') and plain.count('"') % 2):
            raise UnreadableError("a quotation mark is not closed; the file may be cut off", line)
        cells.append((match[2] if match[1] is None else match[1].replace('""', '"')).strip())
        start = match.end()
    return cells
