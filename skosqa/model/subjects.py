"""Which concepts the subject of a record stands for."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.graphs import adjacency, descend
from skosqa.model.labels import Label, normalise, primary_language
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource
from skosqa.readers.records.record import Subject

_SUBDIVISION = lazy_regex(r"\s*--\s*|\s+[—–]\s+")


class Term(NamedTuple):
    """A subject, or one part of a heading, with what it stands for."""

    subject: Subject
    concepts: tuple[Resource, ...] = ()  # several if the label is ambiguous
    label: Label | None = None  # by which it was found

    @property
    def is_entry_term(self) -> bool:
        return self.label is not None and self.label.property in (ns.ALT_LABEL, ns.HIDDEN_LABEL)


class Subjects:
    """Get it by `vocabulary.view(Subjects)`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._known = (vocabulary.concepts | vocabulary.collections) & vocabulary.described

    def resolve(self, subject: Subject) -> list[Term]:
        """One term, unless the subject is a heading or list that the vocabulary has only in parts."""
        if subject.iri:
            return [Term(subject, (subject.iri,) if subject.iri in self._known else ())]
        whole = self.named(subject)
        if not whole.concepts:
            # A comma is common within a name, so it parts a list only if every part is known.
            for texts, enough in ((_SUBDIVISION.split(subject.text), any), (subject.text.split(","), all)):
                parts = [self.named(subject._replace(text=text.strip())) for text in texts if text.strip()]
                if len(parts) > 1 and enough(part.concepts for part in parts):
                    return parts
        return [whole]

    def named(self, subject: Subject) -> Term:
        """By its text. Cataloguers end a heading with a full stop."""
        key = normalise(subject.text)
        labels = self.labels.get(key) or self.labels.get(key.removesuffix("."))
        if not labels:
            return Term(subject)
        language = primary_language(subject.language)
        labels = [x for x in labels if language and primary_language(x.language) == language] or labels
        ranks = [(self._rank(label), label.text != subject.text) for label in labels]
        first = min(ranks)
        best = sorted(label for label, rank in zip(labels, ranks, strict=True) if rank == first)
        return Term(subject, tuple(dict.fromkeys(label.resource for label in best)), best[0])

    def successors(self, concept: Resource) -> list[Resource]:
        """The current concepts that took a retired one's place, perhaps by way of others."""
        vocabulary = self._vocabulary
        reached = descend(self._replacements, [concept]).keys() - vocabulary.deprecated
        return sorted(other for other in reached if other in vocabulary.described or not vocabulary.is_at_home(other))

    @cached_property
    def labels(self) -> dict[str, list[Label]]:
        """The labels and notations of own concepts, by their normalised text."""
        index: dict[str, list[Label]] = {}
        own = self._vocabulary.own
        for label in self._vocabulary.texts(*ns.LABELS, ns.NOTATION):
            if label.resource in own and (key := normalise(label.text)):
                index.setdefault(key, []).append(label)
        return index

    @cached_property
    def _replacements(self) -> dict[Resource, list[Resource]]:
        retired = self._vocabulary.deprecated
        return adjacency(pair for pair in self._vocabulary.pairs(ns.IS_REPLACED_BY) if pair[0] in retired)

    def _rank(self, label: Label) -> tuple[bool, bool]:
        """After a merge, a retired concept's name is also an entry term. A record with it is of the retired one."""
        return label.property not in (ns.PREF_LABEL, ns.NOTATION), label.resource in self._vocabulary.deprecated


def concepts_of(terms: Iterable[Term]) -> Sequence[Resource]:
    return tuple(dict.fromkeys(concept for term in terms for concept in term.concepts))
