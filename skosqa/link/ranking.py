"""Weighs each candidate: its labels, then its context and its kind."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from rapidfuzz.distance import Indel

from skosqa.lexical.keys import squeezed
from skosqa.lexical.kinds import Kind
from skosqa.lexical.kinds.traits import Trait, traits_of
from skosqa.link.context import Contexts, Overlap
from skosqa.link.label_agreement import Agreement, Agreements
from skosqa.link.linked_vocabulary import Side
from skosqa.model.labels import Label
from skosqa.rdf.terms import Resource

# All in points, as in label_agreement.py. docs/figures.md has the figures that they give on a published mapping.
_FURTHER_LANGUAGE = 0.7  # of what the labels there would give alone
_MOST_FURTHER = 2
_DISAGREEING_LANGUAGE = 0.4
_MOST_DISAGREEMENT = 2.0
_TRANSLATION = 0.9
_FULL_DISTRUST = 0.4
# Added to each language's count, so that a small vocabulary trusts its languages alike.
_FEW_PAIRS = 50
_THROUGH_OTHER = 4.0
_CONTEXT = 2.5
_FULL_COSINE = 0.3
# Two contexts of this many stems with nothing in common speak against a match.
_TELLING_SIZE = 6
_UNLIKE_CONTEXT = 0.6
# Context tells homonyms apart. It cannot tell a synonym from a narrower term, which is the risk of an entry term.
_CONTEXT_OF_ENTRY_TERM = 0.5
# From preferred labels without a letter in common to equal ones: an entry term between like labels is a variant.
_RESEMBLANCE = 2.0
_PROMINENCE = 0.6
_OTHER_KIND = {
    frozenset((Kind.persons, Kind.places)): 5.0,
    frozenset((Kind.persons, Kind.titles)): 3.6,
    frozenset((Kind.places, Kind.titles)): 3.6,
    frozenset((Kind.persons, Kind.topics)): 3.1,
    frozenset((Kind.titles, Kind.topics)): 3.1,
    frozenset((Kind.places, Kind.names)): 1.5,
}
# Lists of topics and of names hold a little of everything.
_MIXED_KIND = 0.7
# A service knows what each of its entities is.
_STATED_KIND = 1.2
_KIND_OF_TRAIT = {Trait.person: Kind.persons, Trait.place: Kind.places, Trait.body: Kind.names}


@dataclass(frozen=True, slots=True)
class Candidate:
    concept: Resource
    target: Resource
    points: float
    agreements: tuple[Agreement, ...]  # the best first
    overlap: Overlap
    kinds: tuple[Kind, Kind]
    through: Resource | None  # what both are an exactMatch of
    fellows: int = 1  # for a match by an entry term: how many concepts the names of its concept lead to
    scope: str = ""  # why one of the two is taken for the narrower

    @property
    def confidence(self) -> float:
        return 1 / (1 + math.exp(-self.points))

    @property
    def is_topical(self) -> bool:
        """Whether it rests on the labels of subjects, which, unlike names, may mean somewhat different things."""
        return not self.through and self.kinds == (Kind.topics, Kind.topics)


def by_entry_term(agreements: Iterable[Agreement]) -> bool:
    return not any(agreed.is_preferred for agreed in agreements)


class Scales:
    def __init__(self, source: Side, target: Side, pairs: Mapping[tuple[Resource, Resource], Agreements]) -> None:
        self._source, self._target, self._pairs = source, target, pairs
        self._contexts = Contexts(source, {pair[0] for pair in pairs}, target, {pair[1] for pair in pairs})
        # The language in which two vocabularies share most labels is usually the one they were written in.
        # Translations are looser, so they count less, both where they agree and where they do not.
        counts = Counter(language for agreements in pairs.values() for language in agreements)
        most = max(counts.values(), default=0) + _FEW_PAIRS
        languages = source.labels.keys() | target.labels.keys() | {""}
        self._trust = {language: (counts[language] + _FEW_PAIRS) / most for language in languages}

    def weigh(self, concept: Resource, other: Resource, through: Resource | None) -> Candidate:
        source, target, agreements = self._source, self._target, self._pairs[concept, other]
        ranked = sorted((self._discounted(*item) for item in agreements.items()), reverse=True)
        overlap = self._contexts.overlap(concept, other)
        kinds = _kinds(source, target, (concept, other), ranked[0] if ranked else None)
        context = _of_context(overlap)
        points = _of_labels(ranked) + _PROMINENCE * target.prominence.get(other, 0)
        ours, theirs = source.preferred(concept), target.preferred(other)
        compared = ours.keys() & theirs.keys()
        silent = math.fsum(self._trust[language] for language in compared - agreements.keys())
        points -= min(_MOST_DISAGREEMENT, _DISAGREEING_LANGUAGE * silent)
        if ranked and by_entry_term(ranked) and kinds == (Kind.topics, Kind.topics):
            context = min(context, context * _CONTEXT_OF_ENTRY_TERM)
            if not any(
                is_posted_upward(side, label) for a in ranked for side, label in ((source, a.ours), (target, a.theirs))
            ):
                shared = compared & agreements.keys()
                points += _of_resemblance([(ours[language], theirs[language]) for language in shared])
        points += context
        if kinds[0] is not kinds[1]:
            points -= _OTHER_KIND.get(frozenset(kinds), _MIXED_KIND) * (_STATED_KIND if target.stated_kinds else 1)
        if through:
            points += _THROUGH_OTHER
        return Candidate(concept, other, round(points, 6), tuple(ranked), overlap, kinds, through)

    def _discounted(self, language: str, agreed: Agreement) -> Agreement:
        cost = min(_TRANSLATION, _TRANSLATION * (1 - self._trust[language]) / _FULL_DISTRUST)
        return agreed._replace(points=agreed.points - cost) if cost else agreed


def _of_labels(ranked: list[Agreement]) -> float:
    """A homonym seldom stays one in translation. A name that is the same in every language counts once."""
    distinct: dict[str, float] = {}
    for agreed in ranked:
        distinct.setdefault(squeezed(agreed.ours.text), agreed.points)
    best, *further = distinct.values() or [0.0]
    return best + sum(max(0.0, _FURTHER_LANGUAGE * points) for points in further[:_MOST_FURTHER])


def _of_resemblance(texts: list[tuple[str, str]]) -> float:
    """Half of the letters in common is what any two labels of one field have."""
    shares = [Indel.normalized_similarity(squeezed(ours), squeezed(theirs)) for ours, theirs in texts]
    return _RESEMBLANCE * (max(shares, default=0.5) - 0.5)


def is_posted_upward(side: Side, label: Label) -> bool:
    """ "Death penalty" under "Penalty" resembles it because it is a kind of it, and not because it is a variant."""
    term, heading = squeezed(label.text), squeezed(side.preferred(label.resource).get(side.language(label), ""))
    return bool(heading) and term != heading and term.endswith(heading)


def _of_context(overlap: Overlap) -> float:
    if not overlap.cosine:
        return -_UNLIKE_CONTEXT if overlap.size >= _TELLING_SIZE else 0.0
    return _CONTEXT * min(1.0, overlap.cosine / _FULL_COSINE)


def _kinds(source: Side, target: Side, pair: tuple[Resource, Resource], best: Agreement | None) -> tuple[Kind, Kind]:
    """A person or a place in a mixed list is known by its label, if the other side says the same."""
    ours, theirs = source.kind(pair[0]), target.kind(pair[1])
    if ours is Kind.topics and source.hides(theirs) and not target.stated_kinds:
        return theirs, theirs
    if theirs is Kind.topics and target.hides(ours):
        return ours, ours
    if best and ours is not theirs:
        for side, label, own, other in ((source, best.ours, ours, theirs), (target, best.theirs, theirs, ours)):
            if own in (Kind.topics, Kind.names) and not side.stated_kinds:
                shown = map(_KIND_OF_TRAIT.get, traits_of(label.text, side.language(label)))
                if other in shown:
                    return other, other
    return ours, theirs
