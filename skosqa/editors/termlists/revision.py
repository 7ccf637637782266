"""Turns changes to statements into changes to the cells and lines of term lists."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from skosqa.editors.edit import Edit, language_of
from skosqa.editors.editor import RefusedEditError
from skosqa.editors.termlists.cells import Cells
from skosqa.editors.termlists.grids import Grid, UnwritableError
from skosqa.editors.termlists.mentions import Mention, Mentions, is_called, kind_for
from skosqa.editors.termlists.rows import Rows
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Statement, local_name
from skosqa.readers.termlists import records
from skosqa.readers.termlists.column_names import Tags, expand
from skosqa.readers.termlists.csv import NO_DELIMITER
from skosqa.readers.termlists.entries import Entry, folded, slug
from skosqa.readers.termlists.records import Record, Role, TermList, quoted
from skosqa.readers.termlists.references import tag_of

_SEVERAL = (*records.REFERENCES, *records.SYNONYMS, *ns.MAPPINGS, records.CATEGORY)
_OF_ENTRY_TERM = (ns.PREF_LABEL, records.USE, records.ID, records.STATUS, records.LANGUAGE)
_BY_POSITION = "the hierarchy is given by the place of each term, and terms are not moved"


class Revision:
    def __init__(self, thesauri: Sequence[Mentions], grid_of: Callable[[TermList], Grid], tags: Tags) -> None:
        self._thesauri, self._grid_of, self._tags = thesauri, grid_of, tags
        self._editors: dict[int, tuple[Cells, Rows]] = {}
        self._terms: dict[Entry, str] = {}  # of those that are renamed
        self._refused: dict[Statement, str] = {}
        # Where an IRI is made from the term: what it was, what it becomes, and by which statement.
        self.renamed: dict[str, tuple[str, Statement]] = {}

    def make(self, edit: Edit) -> None:
        """Raises RefusedEditError with all that cannot be written."""
        pairs, dropped, added = _paired(edit)
        # Terms first, so that new references are written with their new names.
        for old, new in sorted(pairs, key=lambda pair: isinstance(pair[0].object, str)):
            with self._blaming(old, new):
                self._replace(old, new)
        leaving = set(dropped)
        for old in dropped:
            with self._blaming(old):
                self._drop(old, leaving)
        for new in added:
            with self._blaming(new):
                self._add(new)
        for _, rows in self._editors.values():
            rows.pass_on_tags()
        if self._refused:
            raise RefusedEditError(self._refused)

    @contextmanager
    def _blaming(self, *statements: Statement) -> Iterator[None]:
        try:
            yield
        except UnwritableError as error:
            self._refused |= dict.fromkeys(statements, str(error))

    def _replace(self, old: Statement, new: Statement) -> None:
        if self._nested(old):
            raise UnwritableError(_BY_POSITION)
        mentions, entry_term = self._mentions(old)
        for mention in mentions:
            self._cells(mention.part).change(mention, self._wording(new, mention.field.role, mention))
        if not isinstance(old.object, Literal) or not isinstance(new.object, Literal):
            return
        before, after = old.object.text, new.object.text
        if entry_term:
            self._rename(entry_term, self._home(entry_term).heading(entry_term), before, after)
        if old.predicate != ns.PREF_LABEL:
            return
        entries = self._entries(old.subject)
        headings = [mention for mention in mentions if mention.field is mention.record.first(ns.PREF_LABEL)]
        for entry in entries:
            own = [mention for mention in headings if self._home(entry).entries.of[mention.record] is entry]
            # References mean the term, even if a translation is spelt the same.
            if own or folded(entry.term) != folded(before):
                self._rename(entry, own, before, after)
        start, name, end = old.subject.rpartition("/" + slug(before))
        is_made = not entries or (headings and not entries[0].id)
        if name and is_made and end[:1] in ("", "~") and slug(before) != slug(after):
            self.renamed[old.subject] = f"{start}/{slug(after)}{end}", old

    def _rename(self, entry: Entry, headings: list[Mention], before: str, after: str) -> None:
        """In its own records, in every reference to it, and in the cells that repeat it."""
        references = [mention for thesaurus in self._thesauri for mention in thesaurus.naming.get(entry, ())]
        by_term = [m for m in references if is_called(m, before) and not (m.field.role.by_id and m.text == entry.id)]
        for mention in (*headings, *by_term):
            self._cells(mention.part).change(mention, after)
        for mention in headings:
            self._terms[entry] = after
            self._rename_repeats(mention, after)

    def _rename_repeats(self, heading: Mention, after: str) -> None:
        """A table of levels or of relations may name a term again in each row that is about it."""
        part, record, field = heading.part, heading.record, heading.field
        if not record.continues or not part.is_table:
            return
        cells = self._cells(part)
        column = cells.column_of(field)
        for line in self._editor(part)[1].lines_about(record):
            # The column of terms may repeat the last level.
            terms = (i for i, role in enumerate(part.columns) if role and role.kind == ns.PREF_LABEL)
            for index in (column, *(i for i in terms if part.columns[i] == field.role)):
                if (cell := cells.grid.cell(line, index)).strip() == field.text:
                    cells.grid.write(line, index, cell.replace(field.text, after))

    def _drop(self, old: Statement, leaving: set[Statement]) -> None:
        nested = self._nested(old)
        for part, record in nested:
            self._editor(part)[1].remove_branch(record, leaving)
        if old.predicate == ns.HAS_TOP_CONCEPT or (nested and not self._written(old)):
            return
        mentions, entry_term = self._mentions(old)
        for mention in mentions:
            if mention.field is mention.record.first(ns.PREF_LABEL):
                raise UnwritableError(f"{quoted(mention.text)} is the term by which its record is known")
            self._take_out(mention)
        if entry_term:
            home = self._home(entry_term)
            for use in home.uses(entry_term, old.subject):
                if len(use.values) == 1 and sum(f.role.kind == records.USE for f in use.record.fields) == 1:
                    self._editor(use.part)[1].remove_record(use.record, _OF_ENTRY_TERM)
                else:
                    self._take_out(use)

    def _take_out(self, mention: Mention) -> None:
        (cells, rows), field = self._editor(mention.part), mention.field
        if field.column < 0 and field.role.kind == records.TOP:
            raise UnwritableError(_BY_POSITION)
        if not cells.change(mention, None) and not mention.part.columns:
            rows.remove_field(mention.record, field)

    def _add(self, new: Statement) -> None:
        if new.predicate == ns.HAS_TOP_CONCEPT:
            return  # It follows from the concept's own row.
        entries = self._entries(new.subject)
        if not entries:
            raise UnwritableError("it needs a new record, or concerns something that has none")
        entry, home = entries[0], self._home(entries[0])
        if mistyped := home.mistyped(entry, new):
            for mention in mistyped:
                self._cells(mention.part).change(mention, self._wording(new, mention.field.role))
            return
        part, record = entry.parts[0]
        rows = self._editor(part)[1]

        def fits(role: Role | None) -> bool:
            if not role or role.kind != kind_for(new.predicate):
                return False
            is_text = role.kind in (*ns.LABELS, *ns.NOTES, *ns.TITLES)
            return (home.language(role, entry, record) if is_text else role.language) == language_of(new)

        if columns := {index: role for index, role in enumerate(part.columns) if role and fits(role)}:
            # A table may give both the id and the term of a parent.
            for by_id in {role.by_id for role in columns.values()}:
                self._add_to_row(new, entry, {i: role for i, role in columns.items() if role.by_id == by_id})
        elif not part.columns and (models := [m for m in rows.models(kind_for(new.predicate)) if fits(m[1].role)]):
            example = home.values(part, *models[0])[0][0]
            rows.add(record, models[0], self._wording(new, example.field.role, example), self._target(new))
        elif new.predicate in (ns.BROADER, ns.NARROWER) and any(other.parent for other in part.records):
            raise UnwritableError(_BY_POSITION)
        else:
            language = f' in the language "{language_of(new)}"' if language_of(new) else ""
            raise UnwritableError(
                f"it has no {'column' if part.columns else 'tag'} for {tag_of(new.predicate)}{language}"
            )

    def _add_to_row(self, new: Statement, entry: Entry, columns: dict[int, Role]) -> None:
        (part, record), home = entry.parts[0], self._home(entry)
        cells, line = self._cells(part), record.line
        if self._editor(part)[1].is_shared(record):
            raise UnwritableError(f"{entry.name} has no row of its own")
        empty = [column for column in columns if cells.now(line, column) in ("", *records.PLACEHOLDERS)]
        column = empty[0] if empty else max(columns)
        role = columns[column]
        if not empty and role.kind not in _SEVERAL:
            raise UnwritableError(f"its {tag_of(role.kind)} at line {line} is filled, and a cell holds only one")
        text = self._wording(new, role, home.example(part, column))
        cells.add(
            line, column, text, role.separator.strip(NO_DELIMITER) or home.separator or self._tags.separator or "; "
        )

    def _wording(self, new: Statement, role: Role, example: Mention | None = None) -> str:
        """A reference is written as the example is: by term, id, notation or IRI."""
        if role.kind == records.TOP:
            return example.text if example else "true"
        if isinstance(new.object, Literal):
            return new.object.text
        if example and expand(example.text, example.part.prefixes):
            return _iri_like(new.object, example)
        if not (target := self._target(new)) or role.kind not in records.REFERENCES:
            return new.object
        if not target.term and not target.id:
            raise UnwritableError(f"the record at line {target.parts[0][1].line} has no term or id to be named by")
        model = self._home(target).entries.find(example.text) if example else None
        if model and example and not is_called(example, model.term):
            keys = {model.notation: target.notation, model.id: target.id}
            if key := keys.get(example.text):
                return key
        is_ambiguous = self._home(target).entries.find_term(target.term) is not target
        return (target.id if role.by_id or is_ambiguous else "") or self._terms.get(target, target.term)

    def _mentions(self, statement: Statement) -> tuple[list[Mention], Entry | None]:
        """And the non-preferred term whose record gives it, if one does."""
        mentions = self._written(statement)
        entry_term = next(filter(None, (thesaurus.entry_term(statement) for thesaurus in self._thesauri)), None)
        if not mentions and not entry_term:
            what = local_name(statement.predicate)
            raise UnwritableError(f"this {what} is not written in any cell or line; it follows from the layout")
        return mentions, entry_term

    def _written(self, statement: Statement) -> list[Mention]:
        return [mention for thesaurus in self._thesauri for mention in thesaurus.of(statement)]

    def _nested(self, statement: Statement) -> list[tuple[TermList, Record]]:
        """The records that state this broader term by standing under it."""
        return [
            (part, record)
            for entry in (self._entries(statement.subject) if statement.predicate == ns.BROADER else ())
            for part, record in entry.parts
            if record.parent and self._home(entry).entries.of[record.parent].iri == statement.object
        ]

    def _entries(self, iri: str) -> list[Entry]:
        return [entry for thesaurus in self._thesauri for entry in thesaurus.by_iri.get(iri, ())]

    def _target(self, statement: Statement) -> Entry | None:
        return next(iter(self._entries(statement.object)), None) if isinstance(statement.object, str) else None

    def _home(self, entry: Entry) -> Mentions:
        return next(thesaurus for thesaurus in self._thesauri if entry.parts[0][1] in thesaurus.entries.of)

    def _cells(self, part: TermList) -> Cells:
        return self._editor(part)[0]

    def _editor(self, part: TermList) -> tuple[Cells, Rows]:
        if part.origin not in self._editors:
            home = next(t for t in self._thesauri if any(record in t.entries.of for record in part.records))
            cells = Cells(self._grid_of(part))
            self._editors[part.origin] = cells, Rows(part, home.entries, cells, self._tags)
        return self._editors[part.origin]


def _paired(edit: Edit) -> tuple[list[tuple[Statement, Statement]], list[Statement], list[Statement]]:
    """Those that can take another's place in its cell, those that only go, and those that only come."""
    pairs = [(old, new) for old, new in edit.replaced.items() if _slot(old) == _slot(new)]
    moving = {old: new for old, new in edit.replaced.items() if _slot(old) != _slot(new)}
    dropped = _in_order((*edit.dropped, *moving))
    added = _in_order((*moving.values(), *(quad.statement for quad in edit.added)))
    # A term that gives way to another is a renaming, however the fix puts it.
    terms = {_slot(new): new for new in added if new.predicate == ns.PREF_LABEL}
    swaps = {old: terms.pop(_slot(old)) for old in dropped if _slot(old) in terms}
    taken = {*swaps, *swaps.values()}
    return [*pairs, *swaps.items()], [s for s in dropped if s not in taken], [s for s in added if s not in taken]


def _iri_like(iri: str, example: Mention) -> str:
    """With a prefix or in angle brackets, if the example is."""
    prefix = example.text.partition(":")[0]
    if (namespace := example.part.prefixes.get(prefix)) and iri.startswith(namespace):
        return f"{prefix}:{iri.removeprefix(namespace)}"
    return f"<{iri}>" if prefix.startswith("<") else iri


def _slot(statement: Statement) -> tuple[str, str, str]:
    return statement.subject, statement.predicate, language_of(statement)


def _in_order(statements: Iterable[Statement]) -> list[Statement]:
    return sorted(set(statements), key=str)
