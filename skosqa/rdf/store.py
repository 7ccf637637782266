"""The compact index: a table of subjects and objects for each predicate, and where each row was read."""

from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat
from operator import itemgetter
from typing import Any

from skosqa.core.sieve import Clue, Sieve
from skosqa.rdf.namespaces import PREF_LABEL, TYPE
from skosqa.rdf.row_indexes import RowIndex, SubjectIndex
from skosqa.rdf.terms import Literal, Resource, Statement, Term

# A position is one integer: the number of the source above these bits, a reader's mark below them.
MARK_BITS = 40
_MARK_MASK = (1 << MARK_BITS) - 1
# With more rows than this, a subject gets a dictionary of its own, so that finding one row stays cheap.
_HUB_ROWS = 16
_FEW = 100  # predicates in a store, or rows of a predicate


@dataclass(frozen=True, slots=True)
class Location:
    file: str
    line: int | None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass
class Source:
    """One document that was read. `line_of` turns its reader's mark into a line, only when one is needed."""

    name: str
    line_of: Callable[[int, Statement], int | None] = lambda mark, statement: mark or None
    # For a file, the base that its relative IRIs were given, and the folders of the file: IRIs that it really holds.
    base: str = ""
    written_folders: tuple[str, ...] = ()


class Table:
    """The statements with one predicate. Look-ups build their index on first use, so fill it first."""

    def __init__(self) -> None:
        self.subjects: list[Resource] = []
        self.objects: list[Term] = []
        self.positions = array("Q")
        self._hubs: dict[Resource, dict[Term, int]] = {}

    def __len__(self) -> int:
        return len(self.subjects)

    def __iter__(self) -> Iterator[tuple[Resource, Term]]:
        return zip(self.subjects, self.objects, strict=True)

    def __getstate__(self) -> tuple[Any, ...]:
        """Named tuples are pickled ten times as slowly as the columns of their fields."""
        if str in set(map(type, self.objects)):
            return self.subjects, self.positions, self.objects
        return self.subjects, self.positions, *(list(map(itemgetter(field), self.objects)) for field in range(3))

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self.subjects, self.positions, *fields = state
        rows = zip(*fields, strict=True)
        self.objects = list(map(tuple.__new__, repeat(Literal), rows)) if fields[1:] else fields[0]
        self._hubs = {}

    def append(self, subject: Resource, value: Term, position: int) -> None:
        self.subjects.append(subject)
        self.objects.append(value)
        self.positions.append(position)

    def extend(self, other: "Table") -> None:
        self.subjects += other.subjects
        self.objects += other.objects
        self.positions += other.positions

    def drop_repeats(self) -> list[tuple[Resource, Term, int]]:
        """Keep the first row of each statement, and return the others."""
        # Comparing hashes spares keeping a pair for each row.
        if len(set(self.subjects)) == len(self) or len(set(map(hash, self))) == len(self):
            return []
        kept, repeats = Table(), []
        seen: set[tuple[Resource, Term]] = set()
        for pair, position in zip(self, self.positions, strict=True):
            if pair in seen:
                repeats.append((*pair, position))
            else:
                seen.add(pair)
                kept.append(*pair, position)
        self.subjects, self.objects, self.positions = kept.subjects, kept.objects, kept.positions
        return repeats

    @cached_property
    def object_types(self) -> set[type]:
        return set(map(type, self.objects))

    @cached_property
    def language_counts(self) -> Counter[str]:
        """How many literals have each tag, or none."""
        return Counter(self._of_literals("language"))

    @cached_property
    def datatypes(self) -> set[str]:
        return set(self._of_literals("datatype")) - {""}

    def _of_literals(self, field: str) -> Iterator[str]:
        literals = map(itemgetter(1), self.literals()) if str in self.object_types else self.objects
        return map(itemgetter(Literal._fields.index(field)), literals)

    def links(self) -> Iterable[tuple[Resource, Resource]]:
        """The rows whose object is a resource."""
        if Literal not in self.object_types:
            return iter(self)  # type: ignore[return-value]
        return [(s, o) for s, o in self if isinstance(o, str)] if str in self.object_types else ()

    def literals(self) -> Iterable[tuple[Resource, Literal]]:
        """The rows whose object is a literal."""
        if str not in self.object_types:
            return iter(self)  # type: ignore[return-value]
        return [(s, o) for s, o in self if not isinstance(o, str)] if Literal in self.object_types else ()

    def targets(self) -> Iterable[Resource]:
        """The objects that are resources."""
        if Literal not in self.object_types:
            return self.objects  # type: ignore[return-value]
        return [value for _, value in self.links()]

    def values(self, subject: Resource) -> list[Term]:
        return list(map(self.objects.__getitem__, self._by_subject.rows(subject)))

    def subjects_of(self, value: Term) -> list[Resource]:
        if type(value) not in self.object_types:
            return []
        return [self.subjects[row] for row in self._by_object.rows(value)]

    def position(self, subject: Resource, value: Term) -> int | None:
        """Where the statement was read; None if the table does not hold it."""
        rows = self._hubs.get(subject)
        if rows is None:
            rows = {self.objects[row]: row for row in self._by_subject.rows(subject)}
            if len(rows) > _HUB_ROWS:
                self._hubs[subject] = rows
        return self.positions[rows[value]] if value in rows else None

    @cached_property
    def _by_subject(self) -> RowIndex:
        return SubjectIndex(self.subjects)

    @cached_property
    def _by_object(self) -> RowIndex:
        return RowIndex(self.objects)


_NO_ROWS = Table()


class Store:
    """The statements of all inputs as they stand there, without entailment. Named graphs are merged."""

    def __init__(self) -> None:
        self.tables: dict[str, Table] = {}
        self.sources: list[Source] = []
        self._repeats: dict[Statement, list[int]] = {}

    def __len__(self) -> int:
        return sum(map(len, self.tables.values()))

    def __iter__(self) -> Iterator[Statement]:
        return (Statement(s, predicate, o) for predicate, table in self.tables.items() for s, o in table)

    def __contains__(self, statement: Statement) -> bool:
        return self.position(statement) is not None

    def add(self, source: Source, tables: dict[str, Table]) -> None:
        """Take over a source's tables. Their positions must count from `next_origin`."""
        self.sources.append(source)
        for predicate, table in tables.items():
            if predicate in self.tables:
                self.tables[predicate].extend(table)
            else:
                self.tables[predicate] = table

    @property
    def next_origin(self) -> int:
        return len(self.sources) << MARK_BITS

    def finish(self) -> None:
        """End the reading. A statement that was read twice counts once."""
        self.tables = dict(sorted(self.tables.items()))
        for predicate, table in self.tables.items():
            for subject, value, position in table.drop_repeats():
                self._repeats.setdefault(Statement(subject, predicate, value), []).append(position)

    def table(self, predicate: str) -> Table:
        return self.tables.get(predicate, _NO_ROWS)

    @cached_property
    def subjects(self) -> set[Resource]:
        return set().union(*(table.subjects for table in self.tables.values()))

    def subjects_by_source(self) -> list[set[Resource]]:
        if len(self.sources) == 1:
            return [self.subjects]
        subjects: list[set[Resource]] = [set() for _ in self.sources]
        for table in self.tables.values():
            for subject, position in zip(table.subjects, table.positions, strict=True):
                subjects[position >> MARK_BITS].add(subject)
        for statement, positions in self._repeats.items():
            for position in positions:
                subjects[position >> MARK_BITS].add(statement.subject)
        return subjects

    def about(self, subject: Resource) -> list[Statement]:
        return [
            Statement(subject, p, o) for p in self._predicates_near(subject) for o in self.tables[p].values(subject)
        ]

    def referring_to(self, resource: Resource) -> list[Statement]:
        predicates = self._predicates_near(resource)
        return [Statement(s, p, resource) for p in predicates for s in self.tables[p].subjects_of(resource)]

    def _predicates_near(self, resource: Resource) -> Iterable[str]:
        """Those that it may be used with. Some files have thousands of predicates, nearly all of them rare."""
        if len(self.tables) <= _FEW:
            return self.tables
        frequent, rare = self._predicates_by_use
        return sorted(frequent.union(rare.get(resource, ())))

    @cached_property
    def _predicates_by_use(self) -> tuple[set[str], dict[Term, set[str]]]:
        """The frequent ones, and the rare ones by their subjects and objects."""
        frequent = {predicate for predicate, table in self.tables.items() if len(table) > _FEW}
        rare: dict[Term, set[str]] = {}
        for predicate in self.tables.keys() - frequent:
            for term in (*self.tables[predicate].subjects, *self.tables[predicate].targets()):
                rare.setdefault(term, set()).add(predicate)
        return frequent, rare

    @cached_property
    def resources(self) -> set[Resource]:
        """Every subject, predicate and object that is not a literal."""
        return self.subjects.union(self.tables, *(table.targets() for table in self.tables.values()))

    def resources_with(self, *clues: Clue) -> list[Resource]:
        """Those that have any of the clues, and perhaps a few others, in no fixed order."""
        return self._resource_sieve.texts(*clues)

    @cached_property
    def _resource_sieve(self) -> Sieve:
        return Sieve(list(self.resources))

    def mentions(self, resources: set[Resource]) -> dict[Resource, list[Statement]]:
        """The statements in which each of these occurs, in the order of the input. One pass, and no index."""
        found: dict[Resource, list[tuple[int, Statement]]] = {resource: [] for resource in sorted(resources)}
        for predicate, table in self.tables.items() if resources else ():
            as_object = str in table.object_types and not resources.isdisjoint(table.objects)
            if as_object or predicate in resources or not resources.isdisjoint(table.subjects):
                for (subject, value), position in zip(table, table.positions, strict=True):
                    for resource in resources.intersection((subject, predicate, value)):
                        found[resource].append((position, Statement(subject, predicate, value)))
        return {resource: [row[1] for row in sorted(rows, key=itemgetter(0))] for resource, rows in found.items()}

    def position(self, statement: Statement) -> int | None:
        return self.table(statement.predicate).position(statement.subject, statement.object)

    def sources_of(self, statement: Statement) -> list[int]:
        """The numbers of all the sources that hold the statement."""
        first = self.position(statement)
        positions = [] if first is None else [first, *self._repeats.get(statement, ())]
        return sorted({position >> MARK_BITS for position in positions})

    def introduction(self, resource: Resource) -> Statement | None:
        """The statement at which a reader would look for the resource: its type, or else its first mention."""
        for predicate in (TYPE, PREF_LABEL):
            if values := self.table(predicate).values(resource):
                return Statement(resource, predicate, values[0])
        mentions = self.about(resource) or self.referring_to(resource)
        return min(mentions, key=lambda statement: self.position(statement) or 0, default=None)

    def locate(self, statement: Statement) -> Location | None:
        position = self.position(statement)
        if position is None:
            return None
        source = self.sources[position >> MARK_BITS]
        # A graph in memory has no name, and nothing to point at.
        return Location(source.name, source.line_of(position & _MARK_MASK, statement)) if source.name else None
