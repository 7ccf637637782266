"""Records as rows under a header: CSV, TSV and workbooks."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple, TypeAlias

from skosqa.core.plurals import counted
from skosqa.readers.records.record import Record, Records, subjects_in
from skosqa.readers.records.streams import RecordFile
from skosqa.readers.sources.archives import Archive
from skosqa.readers.sources.documents import Flaw, UnreadableError
from skosqa.readers.termlists import workbooks
from skosqa.readers.termlists.csv import DELIMITERS

Row: TypeAlias = tuple[int, list[str]]

# As catalogue systems export them, perhaps with a prefix, a number or a language: "dc.subject.yso[fi]", "Keyword 2".
_NAME = (
    r"(?:(?:dc|dct|dcterms|schema)[.:_ ])?(?:{})"
    r"(?:[.:_ ](?!scheme|source|type|lang|note|count|date|vocab|authority)\w+)??"
    r"[ _#]*\d*\s*(?:[@\[(]([a-z]{{2,3}})?[-\w]*[\])]?)?"
)
_SUBJECT, _TITLE, _DESCRIPTION, _IDENTIFIER = (
    re.compile(_NAME.format(names))
    for names in (
        "subjects?|key ?words?|descriptors?|topics?|tags?|concepts?|about|index terms?|terms?|notations?|classification"
        "|materias?|temas?|descriptor[ei]s|palabras clave|sujets?|mots[- ]clés?|descripteurs?|soggett[oi]|assuntos?"
        "|schlagw(?:ort|orte|örter)|trefwoord(?:en)?|onderwerp(?:en)?|asiasanat?|aiheet|ämnesord|emneord",
        "title|text|name|t[ií]tulo|titre|titel|titolo|nimeke|otsikko",
        "description|abstract|summary|descripci[oó]n|resumen|résumé|beschreibung|beschrijving|descrizione|kuvaus",
        "id|identifier|(?:record|document|object)[ _]?(?:id|number)|identificador|uri|url",
    )
)
_HEADER_WITHIN = 10  # rows; a title or a date of export may stand above it
_MOST_LINES = 500  # of one row; beyond that, a quotation mark was left open
NO_SUBJECTS = 'no column holds the subjects; name it "subject" or "keywords" in the first row'


class _Columns(NamedTuple):
    width: int
    subjects: list[tuple[int, str]]  # each with its language
    title: list[int]
    description: list[int]
    identifier: list[int]


def _columns(header: Sequence[str]) -> _Columns:
    names = [" ".join(name.lower().split()) for name in header]

    def places(pattern: re.Pattern[str]) -> list[int]:
        return [place for place, name in enumerate(names) if pattern.fullmatch(name)]

    subjects = [(place, m[1] or "") for place, name in enumerate(names) if (m := _SUBJECT.fullmatch(name))]
    titles = sorted(places(_TITLE), key=lambda place: "tit" not in names[place])
    return _Columns(len(names), subjects, titles, places(_DESCRIPTION), places(_IDENTIFIER))


def delimiter_of(lines: Sequence[str]) -> str:
    """That under which one of the first lines is the widest header with subjects; empty if there is none."""
    for line in lines[:_HEADER_WITHIN]:
        headers = {mark: _columns([cell.strip('" \n') for cell in line.split(mark)]) for mark in DELIMITERS}
        if fitting := [mark for mark, columns in headers.items() if columns.subjects]:
            return max(fitting, key=lambda mark: headers[mark].width)
    return ""


def read_table(file: RecordFile, delimiter: str) -> Records:
    return _records(_rows(file.lines(), delimiter))


def read_workbook(file: RecordFile) -> Records:
    content = file.content()
    archive = Archive(content, file.limits)
    if not workbooks.is_workbook(archive):
        raise UnreadableError("this is a zip archive; unpack it first")
    workbooks.hold_cells(archive, file.limits)
    sheets = workbooks.sheets(content)
    names = [name for name, rows in sheets.items() if any(_columns(row).subjects for row in rows[:_HEADER_WITHIN])]
    if not names:
        raise UnreadableError(NO_SUBJECTS, 1)
    for name in sheets:
        if name not in names:
            yield Flaw(f'the sheet "{name}" was passed over, as {NO_SUBJECTS}', fatal=False)
            continue
        place = f"{file.path.as_posix()}#{name}" if len(names) > 1 else ""
        yield from _records(enumerate(sheets[name], 1), place)


def _records(rows: Iterable[Row | Flaw], file: str = "") -> Records:
    columns = None
    for row in rows:
        if isinstance(row, Flaw):
            yield row
            continue
        line, cells = row
        if not any(cells):
            continue
        if columns is None:
            columns = header if (header := _columns(cells)).subjects else None
        elif any(cells[columns.width :]) or len(cells) <= columns.subjects[0][0]:
            yield Flaw(f"the row has {counted(len(cells), 'cell')}, and the header {columns.width}", line)
        else:
            cells += [""] * (columns.width - len(cells))
            yield Record(
                _first(cells, columns.identifier),
                _first(cells, columns.title),
                " ".join(cells[place] for place in columns.description + columns.title[1:]).strip(),
                tuple(s for place, language in columns.subjects for s in subjects_in(cells[place], language)),
                line,
                file,
            )


def _first(cells: list[str], places: list[int]) -> str:
    for place in places:
        if cells[place]:
            return cells[place].strip()
    return ""


def _rows(lines: Iterator[str], delimiter: str) -> Iterator[Row | Flaw]:
    """An open quotation mark spoils its own row alone: the lines that it swallowed are read again."""
    csv.field_size_limit(2**31 - 1)
    again: deque[str] = deque()
    number = 1

    def following(taken: list[str]) -> Iterator[str]:
        while line := again.popleft() if again else next(lines, ""):
            taken.append(line)
            yield line

    while line := again.popleft() if again else next(lines, ""):
        taken: list[str] = []
        if '"' not in line:
            yield number, line.rstrip("\n").split(delimiter)
        else:
            source = chain([line], islice(following(taken), _MOST_LINES))
            try:
                yield number, next(csv.reader(source, delimiter=delimiter, strict=True, skipinitialspace=True))
            except csv.Error:
                again.extendleft(reversed(taken))
                taken = []
                if delimiter == "\t":  # Most programs quote nothing in such a file.
                    yield number, line.rstrip("\n").split(delimiter)
                else:
                    yield Flaw("a quotation mark is not closed, or text follows the closing one", number)
        number += 1 + len(taken)
