"""Reads sub-properties, sub-classes and SKOS-XL labels as plain SKOS, and finds the way back."""

from collections.abc import Iterable
from functools import cached_property
from itertools import compress
from typing import NamedTuple

from skosqa.model.graphs import adjacency, descend
from skosqa.rdf import namespaces as ns
from skosqa.rdf.store import Store, Table
from skosqa.rdf.terms import Literal, Resource, Statement, Term

_BUILT_IN_PROPERTIES = [
    *((upward, ns.BROADER) for upward in ns.HIERARCHY_TYPES.values()),
    *((ns.INVERSE[upward], ns.NARROWER) for upward in ns.HIERARCHY_TYPES.values()),
]
_BUILT_IN_CLASSES = [(kind, ns.COLLECTION) for kind in (ns.ORDERED_COLLECTION, ns.CONCEPT_GROUP, ns.THESAURUS_ARRAY)]


class XlLabel(NamedTuple):
    """The two statements that make one SKOS-XL label."""

    link: Statement
    form: Statement


class Entailment:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._sub_properties = _below(store.table(ns.SUB_PROPERTY_OF), _BUILT_IN_PROPERTIES)
        self._sub_classes = _below(store.table(ns.SUB_CLASS_OF), _BUILT_IN_CLASSES)
        self._predicates: dict[str, list[str]] = {}
        self._tables: dict[str, Table] = {}
        self._xl_labels: dict[tuple[Resource, str], dict[Term, list[XlLabel]]] = {}

    def predicates(self, predicate: str) -> list[str]:
        """The predicates in the input that count as this one."""
        if predicate not in self._predicates:
            family = descend(self._sub_properties, [predicate])
            self._predicates[predicate] = sorted(p for p in family if p in self._store.tables)
        return self._predicates[predicate]

    def table(self, predicate: str) -> Table:
        if predicate not in self._tables:
            parts = [self._store.tables[p] for p in self.predicates(predicate)]
            if predicate in ns.XL_LABELS and (through_xl := self._xl_table(predicate)):
                parts.append(through_xl)
            self._tables[predicate] = parts[0] if len(parts) == 1 else _union(parts)
        return self._tables[predicate]

    def instances(self, kind: str) -> set[Resource]:
        kinds = descend(self._sub_classes, [kind])
        types = self.table(ns.TYPE)
        if kinds.keys().isdisjoint(self._classes):
            return set()
        return set(compress(types.subjects, map(kinds.__contains__, types.objects)))

    @cached_property
    def _classes(self) -> set[Term]:
        return set(self.table(ns.TYPE).objects)

    def stated(self, statement: Statement) -> list[Statement]:
        """The statements of the input that say this directly or by a sub-property."""
        variants = (Statement(statement.subject, p, statement.object) for p in self.predicates(statement.predicate))
        return [variant for variant in variants if variant in self._store]

    def xl_labels(self, statement: Statement) -> list[XlLabel]:
        """The SKOS-XL labels of the input that say this."""
        subject, predicate, text = statement
        if predicate not in ns.XL_LABELS or not self.predicates(ns.XL_LABELS[predicate]):
            return []
        if (subject, predicate) not in self._xl_labels:
            self._xl_labels[subject, predicate] = self._xl_labels_by_text(subject, predicate)
        return self._xl_labels[subject, predicate].get(text, [])

    def witness(self, statement: Statement) -> Statement | None:
        """The statement of the input to point at for this one."""
        return next(iter(self.stated(statement) or [label.form for label in self.xl_labels(statement)]), None)

    def _xl_labels_by_text(self, subject: Resource, predicate: str) -> dict[Term, list[XlLabel]]:
        labels: dict[Term, list[XlLabel]] = {}
        for link in self._about(subject, ns.XL_LABELS[predicate]):
            for form in self._about(link.object, ns.LITERAL_FORM) if isinstance(link.object, str) else ():
                labels.setdefault(form.object, []).append(XlLabel(link, form))
        return labels

    def _about(self, subject: Resource, predicate: str) -> list[Statement]:
        tables = self._store.tables
        return [Statement(subject, p, value) for p in self.predicates(predicate) for value in tables[p].values(subject)]

    def _xl_table(self, predicate: str) -> Table:
        forms, table = self.table(ns.LITERAL_FORM), Table()
        for subject, label in self.table(ns.XL_LABELS[predicate]).links():
            for form in forms.values(label):
                if isinstance(form, Literal):
                    table.append(subject, form, 0)
        table.drop_repeats()
        return table


def _below(declared: Table, built_in: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    # Some files include the SKOS ontology, by which every broader would also be a broaderTransitive.
    own = [(sub, parent) for sub, parent in declared.links() if sub not in ns.SKOS_TERMS and not sub.startswith(ns.XL)]
    return adjacency((parent, sub) for sub, parent in (*own, *built_in))


def _union(parts: list[Table]) -> Table:
    table = Table()
    for part in parts:
        table.extend(part)
    table.drop_repeats()
    return table
