"""What is to change in one document, and beside which statement a new one belongs."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

from skosqa.editors.blank_nodes import blanks_in, has_blank
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Resource, Statement, Term

DEFAULT_GRAPH, UNNAMED_GRAPH = "", "_:"
# Editors call a blank node that has no label in the text by this and its number. No label can hold a space.
ANONYMOUS = "_: "

_KIN = (
    (*ns.LABELS, *ns.XL_LABELS.values()),
    ns.SEMANTIC_RELATIONS,
    ns.MAPPINGS,
    ns.NOTES,
    (ns.IN_SCHEME, ns.TOP_CONCEPT_OF),
)
_FAMILY = {predicate: number for number, family in enumerate(_KIN) for predicate in family}
# Fewer predicates than this are often in alphabetical order by chance.
_SORTED_BY_DESIGN = 4

Place = TypeVar("Place")


class Quad(NamedTuple):
    graph: str
    statement: Statement


@dataclass(frozen=True)
class Edit:
    """A statement is dropped or replaced wherever the document holds it. None both goes and comes."""

    dropped: Collection[Statement] = frozenset()
    replaced: Mapping[Statement, Statement] = field(default_factory=dict)
    added: Sequence[Quad] = ()

    def __bool__(self) -> bool:
        return bool(self.dropped or self.replaced or self.added)

    def __iter__(self) -> Iterator[Statement]:
        yield from self.dropped
        yield from self.replaced
        yield from self.replaced.values()
        yield from (quad.statement for quad in self.added)

    @cached_property
    def gaining(self) -> set[Resource]:
        """The subjects that may get a statement in a new place, as a successor can need one too."""
        return {new.subject for new in (*self.replaced.values(), *(quad.statement for quad in self.added))}

    @cached_property
    def newly_linked(self) -> set[Term]:
        """What statements will point at from a new place, and so must have a name."""
        moved = (new.object for old, new in self.replaced.items() if old.object != new.object)
        return {*moved, *(quad.statement.object for quad in self.added)}

    @cached_property
    def blanks(self) -> list[Resource]:
        return list(dict.fromkeys(b for statement in self if has_blank(statement) for b in blanks_in(statement)))

    def new_name(self, statements: Sequence[Statement]) -> Resource | None:
        """The one other subject that all these statements get, if they do."""
        first = self.replaced.get(statements[0]) if statements else None
        if not first or first.subject == statements[0].subject:
            return None
        return first.subject if all(self.replaced.get(s, s).subject == first.subject for s in statements) else None

    def renaming(self, names: Mapping[Resource, Resource]) -> "Edit":
        return Edit(
            {renamed(statement, names) for statement in self.dropped},
            {renamed(old, names): renamed(new, names) for old, new in self.replaced.items()},
            [Quad(graph, renamed(statement, names)) for graph, statement in self.added],
        )


class Neighbours(Generic[Place]):
    """The places of one subject's statements, from which a new statement picks the one to follow."""

    def __init__(self) -> None:
        self._last: dict[object, Place] = {}
        self._predicates: list[tuple[str, Place]] = []
        self._is_sorted = True

    def add(self, statement: Statement, place: Place) -> None:
        self._last.update(dict.fromkeys(_kinds(statement), place))
        predicate = statement.predicate
        if self._predicates and self._predicates[-1][0] == predicate:
            self._predicates.pop()
        elif self._predicates and self._predicates[-1][0] != ns.TYPE:
            self._is_sorted &= self._predicates[-1][0] < predicate
        self._predicates.append((predicate, place))

    def nearest(self, new: Statement) -> Place:
        """The last with the same predicate and tag; failing that predicate, place in the alphabet, or family."""
        if self._is_sorted and new.predicate not in self._last and len(self._predicates) >= _SORTED_BY_DESIGN:
            earlier = [place for predicate, place in self._predicates if predicate < new.predicate]
            if earlier:
                return earlier[-1]
        return next(self._last[kind] for kind in _kinds(new) if kind in self._last)


def _kinds(statement: Statement) -> tuple[object, ...]:
    predicate = statement.predicate
    return (predicate, language_of(statement)), predicate, _FAMILY.get(predicate), None


def renamed(statement: Statement, names: Mapping[Resource, Resource]) -> Statement:
    subject, predicate, value = statement
    if isinstance(value, str):
        value = names.get(value, value)
    elif datatype := names.get(value.datatype):
        value = value._replace(datatype="" if datatype == ns.XSD_STRING else datatype)
    return Statement(names.get(subject, subject), names.get(predicate, predicate), value)


def language_of(statement: Statement) -> str:
    return statement.object.language if isinstance(statement.object, Literal) else ""
