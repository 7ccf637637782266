"""Finds the fields of a term list in which a statement is written, and those that name a term."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Statement, Term
from skosqa.readers.termlists import records
from skosqa.readers.termlists.column_names import expand
from skosqa.readers.termlists.entries import Entry, folded
from skosqa.readers.termlists.records import SYNONYMS, Field, Record, Role, TermList
from skosqa.readers.termlists.references import References, iris_in

_LISTING = (*SYNONYMS, records.EQUIVALENT, records.CATEGORY)


class Mention(NamedTuple):
    """One of the values of a field."""

    part: TermList
    record: Record
    field: Field
    values: tuple[str, ...]
    number: int

    @property
    def text(self) -> str:
        return self.values[self.number]


class Mentions:
    """Of one thesaurus, which may come in several sheets."""

    def __init__(self, references: References, language: str) -> None:
        self.references, self.entries, self._language = references, references.entries, language
        self._examples: dict[tuple[int, int], Mention | None] = {}
        self.by_iri: dict[str, list[Entry]] = {}
        for entry in self.entries.all:
            if entry.is_preferred:
                self.by_iri.setdefault(entry.iri, []).append(entry)

    def of(self, statement: Statement) -> list[Mention]:
        subject, predicate, value = statement
        if subject in self._categories and predicate == ns.PREF_LABEL:
            return self._categories[subject]
        if subject in self._categories and predicate == ns.MEMBER:
            return [m for m in self._categories[subject] if self.entries.of[m.record].iri == value]
        found = []
        for entry in self.by_iri.get(subject, ()):
            for part, record in entry.parts:
                for field in record.fields:
                    if self._may_state(field.role, entry, record, statement):
                        found += [m for m, said in self.values(part, record, field) if self._says(m, said, value)]
        return found

    def values(self, part: TermList, record: Record, field: Field) -> list[tuple[Mention, Entry | str | None]]:
        """Each with what it names, if the field is a reference."""
        kind, text = field.role.kind, field.text
        pairs: list[tuple[str, Entry | str | None]]
        if kind in records.REFERENCES:
            pairs = list(self.references.named(field, part))
        elif kind in _LISTING:
            pairs = [(term, None) for term in self.references.several(field, part)]
        else:
            pairs = list(iris_in(text, part).items()) if kind not in (*ns.LABELS, *ns.NOTES) else []
            pairs = pairs or [(text, None)]
        texts = tuple(text for text, _ in pairs)
        return [(Mention(part, record, field, texts, number), said) for number, (_, said) in enumerate(pairs)]

    def heading(self, entry: Entry) -> list[Mention]:
        fields = ((part, record, record.first(ns.PREF_LABEL)) for part, record in entry.parts)
        return [Mention(part, record, field, (field.text,), 0) for part, record, field in fields if field]

    def entry_term(self, statement: Statement) -> Entry | None:
        """The non-preferred term whose own record gives this alternative label."""
        _, predicate, value = statement
        entry = self._non_preferred.get(value.text) if isinstance(value, Literal) else None
        return entry if entry and predicate == ns.ALT_LABEL and self.uses(entry, statement.subject) else None

    def uses(self, entry: Entry, iri: str) -> list[Mention]:
        fields = ((part, r, f) for part, r in entry.parts for f in r.fields if f.role.kind == records.USE)
        values = (pair for place in fields for pair in self.values(*place))
        return [m for m, said in values if isinstance(said, Entry) and self.references.chain(said)[-1].iri == iri]

    def mistyped(self, entry: Entry, statement: Statement) -> list[Mention]:
        """The entry's references to an unknown term for which this statement is the suggestion."""
        fields = ((part, r, f) for part, r in entry.parts for f in r.fields if f.role.kind == statement.predicate)
        values = (pair for place in fields for pair in self.values(*place))
        unknown = [m for m, said in values if not said and m.field.role.kind in records.SEMANTIC]
        return [m for m in unknown if (meant := self.references.meant(m.text)) and meant[0].iri == statement.object]

    def example(self, part: TermList, column: int) -> Mention | None:
        """A value of that column, which shows how they are written."""
        if (part.origin, column) not in self._examples:
            fields = ((part, record, f) for record in part.records for f in record.fields if f.column == column)
            values = (pair for place in fields for pair in self.values(*place))
            sound = (m for m, said in values if said or m.field.role.kind not in records.REFERENCES)
            self._examples[part.origin, column] = next(sound, None)
        return self._examples[part.origin, column]

    def language(self, role: Role, entry: Entry, record: Record) -> str:
        return role.language or entry.language_in(record) or self._language

    @cached_property
    def naming(self) -> dict[Entry, list[Mention]]:
        """The references to each entry."""
        naming: dict[Entry, list[Mention]] = {}
        for mention, said in self._all(*records.REFERENCES, records.EQUIVALENT):
            if mention.field.role.kind == records.EQUIVALENT:
                said = self.entries.find(mention.text, mention.field.id)
            if isinstance(said, Entry):
                naming.setdefault(said, []).append(mention)
        return naming

    @cached_property
    def separator(self) -> str:
        """What mostly stands between the values of a cell; empty if no cell has several."""
        gaps: Counter[str] = Counter()
        for mention, _ in self._all(*records.REFERENCES, *SYNONYMS):
            if mention.number == 1 and mention.field.role.kind != records.USE:
                gaps[mention.field.text.partition(mention.values[0])[2].partition(mention.text)[0]] += 1
        return next((gap for gap, _ in gaps.most_common(1)), "")

    @cached_property
    def _categories(self) -> dict[str, list[Mention]]:
        categories: dict[str, list[Mention]] = {}
        for mention, _ in self._all(records.CATEGORY):
            iri = expand(mention.text, mention.part.prefixes)
            categories.setdefault(iri or self.entries.category_iri(mention.text), []).append(mention)
        return categories

    @cached_property
    def _non_preferred(self) -> dict[str, Entry]:
        return {entry.term: entry for entry in self.entries.all if not entry.is_preferred}

    def _all(self, *kinds: str) -> Iterator[tuple[Mention, Entry | str | None]]:
        wanted = self.entries.kinds.intersection(kinds)
        for entry in self.entries.all if wanted else ():
            for part, record in entry.parts:
                for field in record.fields:
                    if field.role.kind in wanted:
                        yield from self.values(part, record, field)

    def _says(self, mention: Mention, said: Entry | str | None, value: Term) -> bool:
        if isinstance(value, Literal):
            return mention.text == value.text
        # A reference to a non-preferred term is read as one to its preferred term.
        iri = self.references.chain(said)[-1].iri if isinstance(said, Entry) else said
        return iri == value or mention.field.role.kind == records.TOP

    def _may_state(self, role: Role, entry: Entry, record: Record, statement: Statement) -> bool:
        _, predicate, value = statement
        if isinstance(value, Literal) and value.language and self.language(role, entry, record) != value.language:
            return False
        if isinstance(value, Literal) and role.language and not value.language:
            return False
        return role.kind == kind_for(predicate) or (role.kind == records.EQUIVALENT and predicate in ns.LABELS)


def kind_for(predicate: str) -> str:
    return records.TOP if predicate == ns.TOP_CONCEPT_OF else predicate


def is_called(mention: Mention, term: str) -> bool:
    return folded(mention.text) == folded(term)
