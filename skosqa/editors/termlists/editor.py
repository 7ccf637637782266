"""Mends the term lists of a vocabulary together, as a term of one sheet or file may be named in another."""

import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from skosqa.editors.edit import Edit, renamed
from skosqa.editors.editor import UNSAFE, FileFormat, RefusedEditError
from skosqa.editors.proof import differences
from skosqa.editors.termlists.grids import DelimitedGrid, Grid, TextGrid, UnwritableError
from skosqa.editors.termlists.mentions import Mentions
from skosqa.editors.termlists.revision import Revision
from skosqa.editors.termlists.xlsx import Workbook, is_xlsx
from skosqa.rdf import namespaces as ns
from skosqa.rdf.store import MARK_BITS
from skosqa.rdf.terms import Statement
from skosqa.readers.reader import Reading, read
from skosqa.readers.sources.documents import Document
from skosqa.readers.sources.inputs import unpack
from skosqa.readers.sources.limits import Limits
from skosqa.readers.syntax_detection import is_term_list
from skosqa.readers.termlists.column_names import Tags
from skosqa.readers.termlists.records import TermList

if TYPE_CHECKING:
    from skosqa.editors.source_file import SourceFile

_HIERARCHY = (ns.BROADER, ns.NARROWER)


class TableFormat(FileFormat):
    def diff(self, edited: "SourceFile") -> Iterator[str]:
        """The cells come first, as remarks that `git apply` and `patch` pass over."""
        for name, before, after in edited.changed_cells:
            yield f"# {name}: {_shown(before)} -> {_shown(after)}\n"
        yield from super().diff(edited)


class WorkbookFormat(FileFormat):
    def obstacle(self) -> str:
        return "" if is_xlsx(self.source.document.content) else "an ODS workbook cannot be edited in place"

    def diff(self, edited: "SourceFile") -> Iterator[str]:
        if edited.changed_cells:
            yield from (f"--- {edited.document.name} (cells)\n", f"+++ {edited.document.name} (cells)\n")
        for name, before, after in edited.changed_cells:
            yield from (f"-{name}: {_shown(before)}\n", f"+{name}: {_shown(after)}\n")


def _shown(text: str) -> str:
    return json.dumps(text, ensure_ascii=False) if text else "(empty)"


class TermLists:
    """`sources` are all those of the vocabulary. `obstacle` says why one of them must not be changed."""

    def __init__(self, sources: "list[SourceFile]", obstacle: "Callable[[SourceFile], str]") -> None:
        self._lists = [source for source in sources if is_term_list(source.syntax)]
        self._others = [source for source in sources if not is_term_list(source.syntax)]
        self._options, self._obstacle = sources[0].options, obstacle
        self._grids: dict[SourceFile, Grid] = {}
        self._workbooks: dict[str, Workbook] = {}
        self.renamed = 0  # how many IRIs the last edit has changed with their terms

    def proved_edits(self, edits: "Mapping[SourceFile, Edit]") -> "dict[SourceFile, SourceFile]":
        """Each source whose file changes, as it will be. Raises RefusedEditError."""
        edit = Edit(
            {old for part in edits.values() for old in part.dropped},
            {old: new for part in edits.values() for old, new in part.replaced.items()},
            [quad for part in edits.values() for quad in part.added],
        )
        self._grids, self._workbooks = {}, {}
        revision = Revision(self._thesauri, self._grid_of, Tags(self._options.terms))
        revision.make(edit)
        self._refuse_clashes(revision.renamed)
        documents = self._documents()
        reading = read(
            [documents.get(source, source.document) for source in self._lists], self._options, keeps_records=True
        )
        names = dict(zip(_nameless(self._reading), _nameless(reading), strict=False))
        self._prove(edit, names | {old: new for old, (new, _) in revision.renamed.items()}, reading)
        self.renamed = len(revision.renamed)
        edited = {source: source.as_read(document, reading.store) for source, document in documents.items()}
        for source in edited.keys() & self._grids.keys():
            edited[source].changed_cells = list(self._grids[source].differences())
        return edited

    @cached_property
    def _reading(self) -> Reading:
        return read([source.document for source in self._lists], self._options, keeps_records=True)

    @cached_property
    def _thesauri(self) -> list[Mentions]:
        language = next(iter(self._options.languages), "").lower()
        return [Mentions(references, language) for references in self._reading.thesauri]

    def _grid_of(self, part: TermList) -> Grid:
        source = self._lists[part.origin >> MARK_BITS]
        document = source.document
        if obstacle := self._obstacle(source):
            raise UnwritableError(f"{document.name} would have to change too, but {obstacle}")
        grid: Grid
        if document.rows is not None:
            workbook = self._workbooks.setdefault(source.document.file_name, Workbook(document.content))
            grid = workbook.sheet(document.sheet, document.rows)
        else:
            grid = DelimitedGrid(source.text, part.delimiter) if part.delimiter else TextGrid(source.text)
        self._grids[source] = grid
        return grid

    def _refuse_clashes(self, renamings: Mapping[str, tuple[str, Statement]]) -> None:
        taken = set(self._reading.store.subjects) - renamings.keys()
        linked = {end for other in self._others if renamings for s in other.store for end in (s.subject, s.object)}
        reasons = {}
        for old, (new, statement) in renamings.items():
            if new in taken:
                reasons[statement] = "another term has that name, and without ids the two would be read as one"
            elif old in linked:
                reasons[statement] = "its IRI is made from the term, and another input refers to that IRI"
            taken.add(new)
        if reasons:
            raise RefusedEditError(reasons)

    def _documents(self) -> "dict[SourceFile, Document]":
        documents = {
            source: replace(source.document, content=source.encode(grid.text()))
            for source, grid in self._grids.items()
            if grid and isinstance(grid, TextGrid)
        }
        for key in dict.fromkeys(s.document.file_name for s, g in self._grids.items() if g and s not in documents):
            content = self._workbooks[key].content()
            rows = {sheet.sheet: sheet.rows for sheet in unpack("", content, None, Limits.of(self._options))}
            for source in (source for source in self._lists if source.document.file_name == key):
                documents[source] = replace(source.document, content=content, rows=rows.get(source.document.sheet, ()))
        return documents

    def _prove(self, edit: Edit, names: dict[str, str], new: Reading) -> None:
        """The statements must be those planned, but for the IRIs that are made from renamed terms."""
        leaving = {*edit.dropped, *edit.replaced}
        kept = (statement for statement in self._reading.store if statement not in leaving)
        expected = (*kept, *edit.replaced.values(), *(quad.statement for quad in edit.added))
        wrong = differences((renamed(statement, names) for statement in expected), new.store)
        if wrong and any(part.has_implied_tops for t in self._thesauri for e in t.entries.all for part, _ in e.parts):
            wrong = _but_for_tops(wrong, [renamed(statement, names) for statement in edit])
        if not wrong and not new.failed and new.syntaxes == self._reading.syntaxes:
            return
        former = {after: before for before, after in names.items()}
        odd = {renamed(statement, former) for statement in wrong}
        subjects, objects = {s.subject for s in odd}, {s.object for s in odd}
        suspects = (
            [s for s in edit if s in odd]
            or [s for s in edit if s.subject in subjects]
            or [s for s in edit if s.subject in objects or s.object in subjects]
        )
        raise RefusedEditError(dict.fromkeys(suspects or edit, UNSAFE))


def _but_for_tops(wrong: list[Statement], edit: list[Statement]) -> list[Statement]:
    """In some templates a concept is a top concept exactly when it has no broader one."""
    moved = {s.subject if s.predicate == ns.BROADER else s.object for s in edit if s.predicate in _HIERARCHY}
    tops = {ns.TOP_CONCEPT_OF: 0, ns.HAS_TOP_CONCEPT: 2}
    return [s for s in wrong if s.predicate not in tops or s[tops[s.predicate]] not in moved or s in edit]


def _nameless(reading: Reading) -> list[str]:
    """The IRIs of the records with neither term nor id, which are made from all that they say."""
    return [e.iri for thesaurus in reading.thesauri for e in thesaurus.entries.all if not e.term and not e.id]
