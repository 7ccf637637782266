"""Adds and removes what takes a whole row or line: a tagged value, an entry term, a branch of an outline."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

from skosqa.editors.termlists.cells import Cells
from skosqa.editors.termlists.grids import UnwritableError, cell_name
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Statement
from skosqa.readers.termlists import records
from skosqa.readers.termlists.column_names import Tags
from skosqa.readers.termlists.entries import Entries, Entry
from skosqa.readers.termlists.records import Field, Record, TermList, quoted

_NAMING = (ns.PREF_LABEL, records.ID)


class Rows:
    """Of one document."""

    def __init__(self, part: TermList, entries: Entries, cells: Cells, tags: Tags) -> None:
        self._part, self._entries, self._cells, self._tags = part, entries, cells, tags
        self._grid = cells.grid
        self._gone: set[Record] = set()
        self._taken_out: list[tuple[Record, Field]] = []

    def remove_field(self, record: Record, field: Field) -> None:
        """Where each value has a row of its own."""
        others = [other for other in record.fields if other.line == field.line and other is not field]
        is_named_again = len({other.line for other in record.fields}) > 1 and self._part.is_table
        if others and not (is_named_again and all(other.role.kind in _NAMING for other in others)):
            raise UnwritableError(f"line {field.line} holds more than this, so it cannot be removed")
        self._taken_out.append((record, field))
        self._remove(field.line, [field, *(other for other in record.fields if other.role.kind in _NAMING)])

    def remove_record(self, record: Record, lost: Collection[str]) -> None:
        """`lost` are the kinds of field that may go with it."""
        if kept := next((field for field in record.fields if field.role.kind not in lost), None):
            raise UnwritableError(f"{quoted(kept.text)} at line {kept.line} would be lost")
        for line in sorted({field.line for field in record.fields}):
            self._remove(line, record.fields)

    def remove_branch(self, top: Record, leaving: Collection[Statement]) -> None:
        """A term under one of its parents, with all that stands under it there. The rest must be said elsewhere too."""
        branch = list(self._below(top))
        gone, of = self._gone.union(branch), self._entries.of
        for record in branch:
            entry, parent = of[record], of[record.parent or record]
            twins = [twin for _, twin in entry.parts if twin not in gone]
            said = {field[:2] for twin in twins for field in twin.fields}
            is_linked = any(twin.parent and of[twin.parent] is parent for twin in twins)
            is_linked |= Statement(entry.iri, ns.BROADER, parent.iri) in leaving
            shares_line = not gone.issuperset(self._by_line[record.line])
            if not is_linked or shares_line or not said.issuperset(field[:2] for field in record.fields):
                raise UnwritableError(f"line {record.line} would have to go, and what it says stands nowhere else")
        for record in branch:
            above = [field for upper in _path(record) for field in upper.fields if field.role.kind == ns.PREF_LABEL]
            for line in sorted({record.line, *(field.line for field in record.fields)}):
                self._remove(line, [*record.fields, *above])
        self._gone = gone

    def add(self, record: Record, model: tuple[Record, Field], text: str, target: Entry | None) -> None:
        """A row like that of the model, after the record's last of that kind, or else its last."""
        example, field = model
        column, cells = self._cells.column_of(field), self._grid.row(field.line)
        before, _, after = cells[column].rpartition(field.text)
        swaps = {field.id: target.id} if field.id and target else {}
        for kind in _NAMING:
            if (theirs := example.first(kind)) and (ours := record.first(kind)):
                swaps[theirs.text] = self._cells.now(ours.line, self._cells.column_of(ours))
        row = [swaps.get(cell.strip(), cell if self._tags.role(cell.strip()) else "") for cell in cells]
        row[column] = before + text + after
        alike = [other for other in record.fields if other.role == field.role]
        last = max(alike or record.fields, key=lambda other: other.line)
        self._grid.insert(max(self._cells.pieces_of(last), default=(last.line,))[0], field.line, row)

    def models(self, kind: str) -> list[tuple[Record, Field]]:
        """For each role of this kind, a field whose row shows its tag."""
        found: dict[records.Role, tuple[Record, Field]] = {}
        for record, field in self._by_kind.get(kind, ()):
            if field.role not in found and (self._part.is_table or field.line != record.line):
                cells = [cell.strip() for cell in self._grid.row(field.line) if cell.strip()]
                is_whole = any(cell.endswith(field.text) for cell in cells)
                is_tagged = any(map(self._tags.role, cells)) if self._part.is_table else cells != [field.text]
                if field.text and is_whole and is_tagged:
                    found[field.role] = record, field
        return list(found.values())

    def lines_about(self, record: Record) -> list[int]:
        return sorted({field.line for lower in self._below(record) for field in lower.fields})

    def is_shared(self, record: Record) -> bool:
        """In a table of levels, what a row says belongs to the last term that it names."""
        return self._by_line[record.line][-1] is not record

    def pass_on_tags(self) -> None:
        """A tag may stand once for the values of several lines. If its own line goes, the next one gets it."""
        for record, field in self._taken_out if not self._part.is_table else ():
            tag, line = self._grid.cell(field.line, 0).rpartition(field.text)[0], field.line + 1
            alike = {other.line: other for other in record.fields if other.role == field.role}
            while line in alike and self._grid.cell(line, 0).strip() == alike[line].text:
                if line not in self._grid.removed and tag.strip():
                    self._grid.write(line, 0, tag + self._cells.now(line, 0))
                    break
                line += 1

    def _remove(self, line: int, fields: Sequence[Field]) -> None:
        known = {text for field in fields for text in (field.text, field.id)}
        for column, cell in enumerate(self._grid.row(line) if self._part.is_table else ()):
            is_tag = not self._part.columns and self._tags.role(cell.strip())
            is_level = self._part.columns[column : column + 1] == [records.Role(records.LEVEL)]
            if cell.strip() and cell.strip() not in known and not is_tag and not is_level:
                raise UnwritableError(f"row {line} would have to go, with {quoted(cell)} in {cell_name(line, column)}")
        self._grid.remove(line)

    def _below(self, top: Record) -> Iterator[Record]:
        waiting = [top]
        while waiting:
            if (record := waiting.pop()) not in self._gone:
                yield record
                waiting += self._children.get(record, ())

    @cached_property
    def _children(self) -> dict[Record | None, list[Record]]:
        children: dict[Record | None, list[Record]] = {}
        for record in self._part.records:
            children.setdefault(record.parent, []).append(record)
        return children

    @cached_property
    def _by_line(self) -> dict[int, list[Record]]:
        by_line: dict[int, list[Record]] = {}
        for record in self._part.records:
            by_line.setdefault(record.line, []).append(record)
        return by_line

    @cached_property
    def _by_kind(self) -> dict[str, list[tuple[Record, Field]]]:
        by_kind: dict[str, list[tuple[Record, Field]]] = {}
        for record in self._part.records:
            for field in record.fields:
                by_kind.setdefault(field.role.kind, []).append((record, field))
        return by_kind


def _path(record: Record) -> Iterator[Record]:
    while record.parent:
        yield (record := record.parent)
