"""What a scheme is a list of. Lists with different remits repeat a name on purpose."""

from functools import cached_property

from skosqa.checks import Resource, Vocabulary, ns
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.keys import plain
from skosqa.lexical.likeness.grammar import generic
from skosqa.model.membership import NO_SCHEME
from skosqa.rdf.terms import local_name

# How a law is cited: "no. 305/2013", "Water Act 2007", "Directive 2000/60".
_LAW = lazy_regex(r"\b\d{1,3}/(?:19|20)\d\d\b|\b(?:Act|Law|Regulations?|Directive)(?: \(E[UC]\))?,? \d")
# Classes that say what sort of record a concept is, and not what it stands for.
_OF_RECORDS = lazy_regex(r"concept|term$|descriptor|subject|topic|keyword|categor|class$|thing$|resource$|individual$")


class Remits:
    """Get it by `vocabulary.view(Remits)`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._types = vocabulary.table(ns.TYPE)

    def differ(self, first: Resource, second: Resource) -> bool:
        """Whether they stand in two facets of a catalogue, as a sensor and its data product do, or in two laws."""
        ours, theirs = (set(self._vocabulary.membership.narrowest(concept)) for concept in (first, second))
        if not ours.isdisjoint(theirs):
            return False
        facets = [{self._facets.get(scheme) for scheme in schemes} for schemes in (ours, theirs)]
        if None not in facets[0] | facets[1] and facets[0].isdisjoint(facets[1]):
            return True
        classes = self._classes(first), self._classes(second)
        return all(classes) and classes[0].isdisjoint(classes[1])

    def is_genre(self, concept: Resource) -> bool:
        return self._genre_lists.issuperset(self._vocabulary.membership.narrowest(concept))

    def is_subject(self, concept: Resource) -> bool:
        """Whether its scheme calls itself a list of subjects."""
        return self._subject_lists.issuperset(self._vocabulary.membership.narrowest(concept))

    def _classes(self, concept: Resource) -> set[str]:
        names = (local_name(type_).lower() for type_ in self._types.values(concept) if isinstance(type_, str))
        return {name for name in names if not _OF_RECORDS.search(name)}

    @cached_property
    def _titles(self) -> dict[Resource, str]:
        return {s: self._vocabulary.caption(s) for s in self._vocabulary.live_by_scheme.keys() - {NO_SCHEME}}

    @cached_property
    def _facets(self) -> dict[Resource, str]:
        facets = {}
        for scheme, title in self._titles.items():
            head = plain(title).rpartition(" ")[2].removesuffix("s")
            if head in generic("facets"):
                facets[scheme] = head
            elif _LAW.search(title):
                facets[scheme] = title
        return facets

    @cached_property
    def _genre_lists(self) -> set[Resource]:
        return self._called("genres")

    @cached_property
    def _subject_lists(self) -> set[Resource]:
        return self._called("subjects")

    def _called(self, words: str) -> set[Resource]:
        return {s for s, title in self._titles.items() if not generic(words).isdisjoint(plain(title).split())}
