"""Finds the resource that a mistyped IRI was meant to name."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from urllib.parse import unquote

from skosqa.checks import Resource, Statement, Vocabulary, ns
from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.labels import normalise
from skosqa.rdf.terms import local_name

# IRIs are compared with this many neighbours in each direction of the alphabet, read forwards and backwards.
_NEIGHBOURS = 25
_MOST_TYPOS = 2
_LEAST_LIKENESS = 0.75
_MOST_SIMILAR = 3
_WORD_BREAK = lazy_regex(r"[-_+]|(?<=[a-z])(?=[A-Z])")


class LikelyTargets:
    """A view."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._iris = vocabulary.own | (vocabulary.collections & vocabulary.described)

    @cached_property
    def _forwards(self) -> list[Resource]:
        return sorted([*self._vocabulary.sorted_own, *self._iris - self._vocabulary.own])

    @cached_property
    def _backwards(self) -> list[str]:
        return sorted(iri[::-1] for iri in self._forwards)

    @cached_property
    def _respelt(self) -> dict[str, list[Resource]]:
        """By their loose form, those that are not in it already."""
        respelt: dict[str, list[Resource]] = {}
        for iri in self._forwards:
            if (key := _loose(iri)) != iri:
                respelt.setdefault(key, []).append(iri)
        return respelt

    def same(self, iri: str) -> Resource | None:
        """The one that differs only in capitals, https, or a slash or hash."""
        key = _loose(iri)
        twins = self._respelt.get(key, []) + [key] * (key in self._iris and _loose(key) == key)
        return twins[0] if len(twins) == 1 else None

    def nearest(self, iri: str) -> Resource | None:
        """The one that is a typo away, or whose label the IRI spells."""
        from rapidfuzz.distance import OSA

        # One number is always close to another, so that is no sign of a typo.
        near = (other for other in self._near(iri) if _digits(other) == _digits(iri))
        ranked = sorted((OSA.distance(_loose(iri), _loose(other)), other) for other in near)
        allowed = min(_MOST_TYPOS, len(local_name(iri)) // 4)
        if ranked and ranked[0][0] <= allowed and (len(ranked) == 1 or ranked[1][0] > ranked[0][0]):
            return ranked[0][1]
        words = normalise(_WORD_BREAK.sub(" ", unquote(local_name(iri))))
        named = [] if words.isdigit() else self._vocabulary.preferred.get((words, self._vocabulary.main_language), [])
        return named[0].resource if len(named) == 1 else None

    def linking_back(self, link: Statement) -> Resource | None:
        """The one of a like name that has the inverse of this link, and is not linked to in return."""
        from rapidfuzz.distance import OSA

        subject, predicate, missing = link
        if predicate not in ns.INVERSE:
            return None
        others = self._vocabulary.table(ns.INVERSE[predicate]).subjects_of(subject)
        unanswered = set(others).difference(self._vocabulary.table(predicate).values(subject))
        alike = [x for x in unanswered if OSA.distance(local_name(x), local_name(str(missing))) <= _MOST_TYPOS]
        return alike[0] if len(alike) == len(unanswered) == 1 else None

    def namesakes(self, iri: str) -> list[Resource]:
        """Those that have its name, if that is a word, in another namespace."""
        name = local_name(iri)
        near = self._near(iri) if 2 * len(_digits(name)) < len(name) else ()
        return sorted(other for other in near if local_name(other) == name)[:_MOST_SIMILAR]

    def similar(self, iri: str) -> list[Resource]:
        """Those that a person should look at before dropping the link."""
        from rapidfuzz.distance import Indel

        name = local_name(iri).lower()
        # Serial numbers all look alike.
        if 2 * len(_digits(name)) >= len(name):
            return []
        digits = _digits(iri)
        near = (x for x in self._near(iri) if _digits(x).startswith(digits) or digits.startswith(_digits(x)))
        scores = ((Indel.normalized_similarity(name, local_name(x).lower()), x) for x in near)
        ranked = sorted((-score, other) for score, other in scores if score >= _LEAST_LIKENESS)
        return [other for _, other in ranked[:_MOST_SIMILAR]]

    def _near(self, iri: str) -> set[Resource]:
        return {*_around(self._forwards, iri), *(other[::-1] for other in _around(self._backwards, iri[::-1]))}


def _around(ordered: Sequence[str], text: str) -> Sequence[str]:
    place = bisect_left(ordered, text)
    return ordered[max(0, place - _NEIGHBOURS) : place + _NEIGHBOURS]


def _digits(iri: str) -> str:
    return "".join(filter(str.isdigit, iri))


def _loose(iri: str) -> str:
    return iri.lower().replace("https:", "http:").rstrip("/").replace("#", "/")
