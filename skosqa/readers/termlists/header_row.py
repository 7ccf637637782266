"""Finds the header of a table, and reads what stands above it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from skosqa.core.plurals import counted
from skosqa.rdf import namespaces as ns
from skosqa.readers.termlists import records
from skosqa.readers.termlists.accounts import listed
from skosqa.readers.termlists.column_names import Tags, expand, key_of, language_of, meaning_of, property_role
from skosqa.readers.termlists.csv import Row
from skosqa.readers.termlists.records import Field, Record, Role, TermList, quoted
from skosqa.readers.termlists.workbooks import column_letters

# Titles, dates and the prefixes of a SKOS spreadsheet take far fewer rows than this.
HEADER_ROWS = 50
# xls2rdf looks for a header this far down.
_TOP_ROWS = 200
_MOST_STRAY = 3  # under an empty cell of the header; more are a column without a name
_MOST_OVERLONG, _MOST_COLUMNS = 100, 30


@dataclass(frozen=True)
class Header:
    index: int  # of its row; -1 if the table has none
    known: int = 0  # how many of its names are understood
    width: int = 0


def find_header(rows: Sequence[Row], tags: Tags) -> Header | None:
    """The row near the top with the most known names, among them that of the terms."""
    best = None
    for index, (_, cells) in enumerate(rows[:HEADER_ROWS]):
        roles = [role for cell in cells if cell and (role := tags.role(cell))]
        if any(map(_holds_terms, roles)) or is_parent_and_child(roles):
            header = Header(index, len(roles), sum(map(bool, cells)))
            # Under a sound header, a row of terms that happen to be tags is data.
            if not best or (header.known > best.known and (best.known < 2 or header.width > best.width)):
                best = header
    if best and best.known == 1 and any(sum(map(bool, cells)) >= best.width > 1 for _, cells in rows[: best.index]):
        return None
    return best if best and (best.known > 1 or best.width > 1 or best.index < 3) else None


def tops_of_sheets(rows: Sequence[Row], term_list: TermList) -> dict[str, Sequence[Row]]:
    """The first rows of each sheet of the workbook, by which some layouts are known."""
    tops: dict[str, Sequence[Row]] = {}
    for name, sheet in term_list.document.workbook.items():
        filled = ((line, [*map(str.strip, cells)]) for line, cells in enumerate(sheet, 1) if any(map(str.strip, cells)))
        tops[name] = list(islice(filled, _TOP_ROWS))
    return tops | {term_list.document.sheet: rows[:_TOP_ROWS]}


def by_letters(rows: Sequence[Row], tags: Tags) -> Header | None:
    """For a table without a header, whose columns the configuration names by their letters."""
    width = max((len(cells) for _, cells in rows[:HEADER_ROWS]), default=0)
    return Header(-1) if any(_holds_terms(tags.configured(column_name(index))) for index in range(width)) else None


def is_parent_and_child(roles: Sequence[Role | None]) -> bool:
    return not any(map(_holds_terms, roles)) and Role(ns.BROADER) in roles and Role(ns.NARROWER) in roles


def _holds_terms(role: Role | None) -> bool:
    return role is not None and (role.kind == ns.PREF_LABEL or is_level(role))


def is_level(role: Role | None) -> bool:
    return role is not None and role.kind == records.LEVEL and role.number is not None


def column_name(index: int) -> str:
    return f"column {column_letters(index)}"


class Columns:
    """The role of each column, and the fields of a row."""

    def __init__(self, names: list[str], line: int, width: int, term_list: TermList, tags: Tags) -> None:
        self._width = len(names)
        names = names + [""] * (width - len(names))
        self.names = [name or column_name(index) for index, name in enumerate(names)]
        self.roles = [
            tags.configured(column_name(index)) or tags.role(name) or property_role(name, term_list.prefixes)
            for index, name in enumerate(names)
        ]
        for index, (role, name) in enumerate(zip(self.roles, names, strict=True)):
            if role and "^^" in name:
                self.roles[index] = role._replace(datatype=expand(name.partition("^^")[2], term_list.prefixes))
        self.named = list(map(bool, names))
        self._line, self._term_list = line, term_list
        # Among en and sv, fi is a language and not RTVE's note.
        codes = [i for i, name in enumerate(names) if len(name) == 2 and name.islower() and not tags.configured(name)]
        languages = {i: Role(ns.PREF_LABEL, language_of(names[i])) for i in codes if language_of(names[i])}
        if any(self.roles[i] == role for i, role in languages.items()):
            self.roles = [languages.get(i, role) for i, role in enumerate(self.roles)]

    def report_overlong(self, rows: Sequence[Row]) -> None:
        """Rows with more cells than the header. If most have, the header lacks a name, and `understood` says so."""
        named = max((i + 1 for i, role in enumerate(self.roles) if role or self.named[i]), default=0)
        width = max(self._width, named)
        # An empty cell too many still shows that a delimiter has moved the cells before it.
        long = [(line, cells) for line, cells in rows if len(cells) > width or any(cells[named:])]
        in_header = sum(any(cells[named : self._width]) for _, cells in long)
        if (len(long) > 1 and 2 * len(long) > len(rows)) or len(long) > _MOST_OVERLONG or in_header > _MOST_STRAY:
            return
        for line, cells in long:
            extra = [index for index in range(named, len(cells)) if cells[index]]
            cause = f"the row of {quoted(next(filter(None, cells)))} has more cells than the header has names"
            lost = listed([f"{quoted(cells[index])} in {column_name(index)}" for index in extra], 3)
            outcome = f"left out {lost}" if extra else "its cells may stand in the wrong columns"
            delimiter = self._term_list.delimiter.strip()
            advice = (
                f'if a "{delimiter}" is part of a value, put that in quotation marks'
                if delimiter
                else "give the column a name"
            )
            wording = f"{cause}: {outcome}; {advice}"
            if not (extra and self._term_list.unread("cells of", self.names[extra[0]], line, wording)):
                self._term_list.warn(wording, line, 2)

    def meanings(self, rows: Sequence[Row]) -> list[str]:
        """How the columns were taken, in words for the account."""
        used = [(self.names[i], role) for i in self._filled(rows) if (role := self.roles[i])]
        meanings = {
            name: meaning_of(role) + (f" {role.number}" if is_level(role) else "")
            for name, role in used
            if role.kind != records.IGNORE
        }
        told = [n if ":" in n or key_of(n) == key_of(m) else f"{n} as {m}" for n, m in meanings.items()]
        return [f"columns {listed([' '.join(words.split()) for words in told], _MOST_COLUMNS)}", *self.ignored(rows)]

    def ignored(self, rows: Sequence[Row], but: Sequence[int] = ()) -> list[str]:
        unused = [i for i, role in enumerate(self.roles) if (not role or role.kind == records.IGNORE) and i not in but]
        names = [quoted(self.names[index]) for index in self._filled(rows, unused)]
        return [f"left out {listed(names)}"] if names else []

    def _filled(self, rows: Sequence[Row], indexes: Iterable[int] | None = None) -> list[int]:
        indexes = range(len(self.roles)) if indexes is None else indexes
        return [i for i in indexes if any(i < len(cells) and cells[i] for _, cells in rows)]

    def understood(self, rows: Sequence[Row], indexes: Iterable[int]) -> list[int]:
        """Those of the columns that give fields. Each other one is reported, unless it is empty or to be ignored."""
        kept = []
        for index in indexes:
            role = self.roles[index]
            if role is None or role.kind in (records.RELATION, records.TARGET):
                if line := next((line for line, cells in rows if index < len(cells) and cells[index]), 0):
                    what, line = ("column", self._line) if self.named[index] else ("cells of", line)
                    self._term_list.unread(what, self.names[index], line)
            elif role.kind not in (records.IGNORE, records.LEVEL):
                kept.append(index)
        return kept

    def fields(self, row: Row, indexes: Sequence[int]) -> list[Field]:
        """`indexes` are of columns that are `understood`."""
        line, cells = row
        filled = (i for i in indexes if i < len(cells) and cells[i])
        return [Field(role, cells[i], line, "", i) for i in filled if (role := self.roles[i])]


def read_preamble(rows: Sequence[Row], term_list: TermList) -> None:
    """A title; or, as in SKOS Play's sheets, prefixes and the scheme's description."""
    scheme = Record(rows[0][0] if rows else 1, type=ns.CONCEPT_SCHEME)
    if rows:
        term_list.account.append(f"{counted(len(rows), 'row')} above taken as a title or description")
    for line, cells in rows:
        name, *values = filter(None, cells)
        if key_of(name) == "prefix" and len(values) == 2:
            term_list.prefixes[values[0].rstrip(":")] = values[1].strip("<>")
        elif key_of(name) == "conceptschemeuri" and values and expand(values[0], term_list.prefixes):
            scheme.fields.append(Field(Role(records.ID), values[0], line))
        elif values and (role := property_role(name, term_list.prefixes)):
            scheme.fields += [Field(role, value, line) for value in values]
        elif len(values) > 1 and term_list.parsed.title:
            term_list.warn(f"the row that begins with {quoted(name)} stands above the header and was left out", line)
        elif not term_list.parsed.title:
            term_list.parsed.title = ", ".join((name, *values)).lstrip("# ")
    if scheme.fields:
        term_list.records.append(scheme)
