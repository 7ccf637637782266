"""Lays a vocabulary out as a table that the reader of term lists takes: a row a resource, a column a property."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Resource, Term, is_blank, usual_case
from skosqa.readers.dates import dated
from skosqa.readers.termlists.column_names import Tags, expand, property_role
from skosqa.readers.termlists.records import COLLECTIONS, SYNONYMS, TEXTS
from skosqa.readers.termlists.references import SEPARATORS
from skosqa.reporters.spreadsheets import Sheet

_FIRST = (ns.PREF_LABEL, ns.NOTATION, ns.ALT_LABEL, ns.HIDDEN_LABEL, ns.BROADER, ns.NARROWER, ns.RELATED, *ns.NOTES)
_RANKS = {predicate: rank for rank, predicate in enumerate(_FIRST)}
# The reader takes whatever stands in these columns for a text.
_ONLY_TEXTS = TEXTS | {ns.NOTATION}
# The reader passes over a column of this name, which is there for the eye.
_PARENTS = "ignore (broader terms)"
# Each prefix takes a row above the frozen header, so only the most used namespaces get one.
_MOST_PREFIXES, _FEWEST_USES = 3, 3
_LOCAL_NAME = re.compile(r"[\w.~%-]+")
# A cell of a workbook holds 32,767 characters.
_MOST_IN_A_CELL = 100


class _Column(NamedTuple):
    predicate: str
    language: str
    datatype: str
    number: int  # further values of a kind that cannot share a cell have further columns


def sheet_of(vocabulary: Vocabulary, prefixes: Mapping[str, str]) -> Sheet:
    return _Table(vocabulary, prefixes).sheet()


class _Table:
    def __init__(self, vocabulary: Vocabulary, prefixes: Mapping[str, str]) -> None:
        self._vocabulary, store = vocabulary, vocabulary.store
        # Whatever has a row and is no scheme or collection reads back as a concept.
        concepts = vocabulary.own | vocabulary.typed_concepts
        groups = {subject for subject, kind in store.table(ns.TYPE) if kind in (ns.CONCEPT_SCHEME, *COLLECTIONS)}
        named = (each for each in (concepts | groups) & store.subjects if expand(each, {}) == each)
        self._values: dict[Resource, dict[tuple[str, Term], None]] = {each: {} for each in named}
        for subject, predicate, value in store:
            is_unfit = isinstance(value, str) and (is_blank(value) or predicate in _ONLY_TEXTS)
            if subject in self._values and not is_unfit and predicate not in ns.XL_LABELS.values():
                self._values[subject][predicate, value] = None
        # Labels of SKOS-XL have no rows, so they are given as plain ones.
        for predicate in (p for p in ns.LABELS if store.table(ns.XL_LABELS[p])):
            for subject, value in vocabulary.table(predicate).literals():
                self._values.get(subject, {})[predicate, value] = None
        self._groups, self._tags = groups, Tags({})
        self._prefixes = self._chosen(prefixes)
        self._names = {namespace: name for name, namespace in self._prefixes.items()}

    def _chosen(self, declared: Mapping[str, str]) -> dict[str, str]:
        links = (value for values in self._values.values() for _, value in values if isinstance(value, str))
        uses = Counter(_split(iri)[0] for iri in (*self._values, *links) if ns.curie(iri).startswith("<"))
        names = {namespace: name for name, namespace in declared.items() if name and not expand(f"{name}:x", {})}
        ranked = sorted((-n, namespace) for namespace, n in uses.items() if namespace and n >= _FEWEST_USES)
        spare = (name for name in ("c", *(f"ns{n}" for n in range(1, len(declared) + 9))) if name not in declared)
        return {names.get(namespace) or next(spare): namespace for _, namespace in ranked[:_MOST_PREFIXES]}

    def sheet(self) -> Sheet:
        order = list(self._in_order())
        cells = {resource: self._cells(resource) for resource, _ in order}
        apart = {resource: found for resource, _ in order if (found := self._entry_terms(resource))}
        columns = {column for row in cells.values() for column in row}
        columns |= {_Column(ns.PREF_LABEL, term.language, "", 0) for terms in apart.values() for term in terms}
        ranked = sorted(columns, key=self._rank)
        terms = sum(column.predicate == ns.PREF_LABEL for column in ranked)
        header = ["URI", *map(self._heading, ranked[:terms]), _PARENTS, *map(self._heading, ranked[terms:]), "USE"]
        rows: list[list[str]] = []
        indents = {}
        for resource, depth in order:
            indents[len(rows), 1] = depth
            row = [cells[resource].get(column, "") for column in ranked]
            parents = "\n".join(sorted(map(self._label, self._parents(resource))))
            rows.append([self._short(resource), *row[:terms], parents, *row[terms:], ""])
            for term in apart.get(resource, ()):
                indents[len(rows), 1] = depth + 1
                row = [term.text if each == (ns.PREF_LABEL, term.language, "", 0) else "" for each in ranked]
                rows.append(["", *row[:terms], "", *row[terms:], self._short(resource)])
        kept = [index for index in range(len(header)) if any(row[index] for row in rows)]
        above = [["PREFIX", name, namespace] for name, namespace in self._prefixes.items()]
        return Sheet("Terms", [header[i] for i in kept], [[row[i] for i in kept] for row in rows], above, 2, indents)

    def _in_order(self) -> Iterator[tuple[Resource, int]]:
        """The schemes, the concepts as a tree with their depths, and the collections."""
        resources = sorted(self._values, key=lambda each: (self._label(each).casefold(), each))
        below: dict[Resource, list[Resource]] = {}
        concepts = [each for each in resources if each not in self._groups]
        for concept in concepts:
            for parent in self._parents(concept):
                below.setdefault(parent, []).append(concept)
        schemes = [each for each in resources if (ns.TYPE, ns.CONCEPT_SCHEME) in self._values[each]]
        tops = [each for each in concepts if not any(parent in self._values for parent in self._parents(each))]
        waiting, seen = [(each, 0) for each in reversed([*schemes, *tops, *concepts, *resources])], set()
        while waiting:
            resource, depth = waiting.pop()
            if resource not in seen:
                seen.add(resource)
                yield resource, depth
                waiting += [(child, depth + 1) for child in reversed(below.get(resource, ()))]

    def _parents(self, resource: Resource) -> list[Resource]:
        return list(self._vocabulary.parents.get(resource, ()))

    def _label(self, resource: Resource) -> str:
        label = self._vocabulary.best_label(resource)
        return label.text if label else ""

    def _cells(self, resource: Resource) -> dict[_Column, str]:
        kinds: dict[tuple[str, str, str, bool], list[str]] = {}
        for predicate, value in self._values[resource]:
            if isinstance(value, str):
                kinds.setdefault((predicate, "", "", predicate != ns.TYPE), []).append(self._short(value))
            elif not _needs_a_row(predicate, value):
                is_evident = value == dated(value.text) or predicate in (ns.DEPRECATED, *ns.LABELS)
                kind = predicate, value.language, "" if is_evident else value.datatype, predicate in SYNONYMS
                kinds.setdefault(kind, []).append(value.text)
        cells: dict[_Column, str] = {}
        numbers: Counter[tuple[str, str, str]] = Counter()
        for (predicate, language, datatype, shares), texts in sorted(kinds.items()):
            # The first type tells the reader what the row is.
            texts.sort(key=lambda text: (predicate == ns.TYPE and not text.startswith("skos:"), text))
            step = _MOST_IN_A_CELL if shares else 1
            for start in range(0, len(texts), step):
                kind_of_column = predicate, language, datatype
                cells[_Column(*kind_of_column, numbers[kind_of_column])] = "\n".join(texts[start : start + step])
                numbers[kind_of_column] += 1
        return cells

    def _entry_terms(self, resource: Resource) -> list[Literal]:
        return sorted(v for p, v in self._values[resource] if isinstance(v, Literal) and _needs_a_row(p, v))

    def _rank(self, column: _Column) -> tuple[object, ...]:
        is_foreign = column.language != self._vocabulary.main_language
        rank = _RANKS.get(column.predicate, len(_RANKS) + (not column.predicate.startswith(ns.SKOS)))
        return rank, column.predicate, is_foreign, column

    def _heading(self, column: _Column) -> str:
        name = self._short(column.predicate)
        # A name such as ex:source could be taken for one of the usual headings.
        role = self._tags.role(name) or property_role(name, self._prefixes)
        name = name if role and role.kind == column.predicate else column.predicate
        language = f"@{usual_case(column.language)}" if column.language else ""
        return name + language + (f"^^{self._short(column.datatype)}" if column.datatype else "")

    def _short(self, iri: str) -> str:
        namespace, local = _split(iri)
        short = f"{self._names[namespace]}:{local}" if namespace in self._names else ns.curie(iri).strip("<>")
        return short if expand(short, self._prefixes) == iri else iri


def _split(iri: str) -> tuple[str, str]:
    cut = max(iri.rfind("/"), iri.rfind("#")) + 1
    return (iri[:cut], iri[cut:]) if _LOCAL_NAME.fullmatch(iri, cut) else ("", iri)


def _needs_a_row(predicate: str, value: Literal) -> bool:
    """In a cell of synonyms it would be read as two, so it is entered as a term with USE."""
    return predicate == ns.ALT_LABEL and bool(SEPARATORS.search(value.text))
