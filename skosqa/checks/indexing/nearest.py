"""The concept that an unknown subject probably means."""

from functools import cached_property
from itertools import chain
from typing import NamedTuple

from skosqa.checks import Resource, Vocabulary, ns
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.keys import numbers, plain, plain_all
from skosqa.model.subjects import Subjects
from skosqa.readers.records.record import Subject

_QUALIFIER = lazy_regex(r"\s*\([^()]*\)$")
_IRI_STYLE = lazy_regex(r"^https?://(?:www\.)?|(?:\.html|\.rdf|[/#.])$")
# Shorter words that are a letter apart are mostly different words: Mali and Bali, horse and house.
_SHORTEST_FOR_ONE_SLIP, _SHORTEST_FOR_TWO = 6, 14


class Guess(NamedTuple):
    concept: Resource
    reason: str


class Nearest:
    """Get it by `vocabulary.view(Nearest)`. It guesses only where one concept alone fits."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary, self._subjects = vocabulary, vocabulary.view(Subjects)

    def to(self, subject: Subject) -> Guess | None:
        candidates = {
            "it is mapped to this IRI": self._by_mapping.get(subject.iri),
            "its IRI is only written differently": subject.iri and self._by_iri.get(_bare(subject.iri)),
            "it has the label that the record gives": subject.iri and set(self._subjects.named(subject).concepts),
            "its label differs only in accents, punctuation or a qualifier": self._by_key.get(plain(subject.text)),
        }
        found = next(((reason, concepts) for reason, concepts in candidates.items() if concepts), None)
        reason, concepts = found or ("its label is spelt almost the same", self._alike(plain(subject.text)))
        return Guess(min(concepts), reason) if len(concepts) == 1 else None

    def _alike(self, key: str) -> set[Resource]:
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        if len(key) < _SHORTEST_FOR_ONE_SLIP:
            return set()
        slips = 1 + (len(key) >= _SHORTEST_FOR_TWO)
        blocks = (self._blocks.get((end, len(key) + n), ()) for end in _ends(key) for n in range(-slips, slips + 1))
        near = process.extract(key, [*chain(*blocks)], scorer=OSA.distance, score_cutoff=slips, limit=None)
        near = [match for match in near if numbers(match[0]) == numbers(key) and match[0][0] == key[0]]
        least = min((distance for _, distance, _ in near), default=0)
        return {concept for other, distance, _ in near if distance == least for concept in self._by_key[other]}

    @cached_property
    def _by_mapping(self) -> dict[str, set[Resource]]:
        index: dict[str, set[Resource]] = {}
        for pair in self._vocabulary.pairs(*ns.EQUIVALENCES, ns.REPLACES):
            for concept, other in (pair, pair[::-1]):
                if concept in self._vocabulary.live:
                    index.setdefault(other, set()).add(concept)
        return index

    @cached_property
    def _by_iri(self) -> dict[str, set[Resource]]:
        index: dict[str, set[Resource]] = {}
        for concept in self._vocabulary.own:
            index.setdefault(_bare(concept), set()).add(concept)
        return index

    @cached_property
    def _by_key(self) -> dict[str, set[Resource]]:
        live = self._vocabulary.live
        labels = [label for label in self._vocabulary.texts(*ns.LABELS) if label.resource in live]
        index: dict[str, set[Resource]] = {}
        for texts in ([x.text for x in labels], [_QUALIFIER.sub("", x.text) for x in labels]):
            for key, label in zip(plain_all(texts), labels, strict=True):
                index.setdefault(key, set()).add(label.resource)
        index.pop("", None)
        return index

    @cached_property
    def _blocks(self) -> dict[tuple[str, int], list[str]]:
        """One slip leaves the start or the end of a label as it was."""
        blocks: dict[tuple[str, int], list[str]] = {}
        for key in self._by_key:
            for end in _ends(key):
                blocks.setdefault((end, len(key)), []).append(key)
        return blocks


def _ends(key: str) -> tuple[str, str]:
    return key[:3], f"{key[0]}…{key[-2:]}"


def _bare(iri: str) -> str:
    return _IRI_STYLE.sub("", iri.lower()).replace("#", "/")
