"""Finds the branches of names in a list of topics, such as the countries of a general thesaurus."""

from collections import Counter
from collections.abc import Callable, Iterator
from heapq import nsmallest

from skosqa.lexical.gazetteer import cities, territories
from skosqa.lexical.kinds.evidence import (
    FEW_TOPICAL,
    FEWEST,
    HINT,
    IDENTITIES,
    KIND_OF_TRAIT,
    Evidence,
    kind_of_authority,
    kind_of_class,
)
from skosqa.lexical.kinds.kind import Kind
from skosqa.lexical.kinds.traits import Trait
from skosqa.lexical.samples import sample
from skosqa.lexical.word_lists import given_names, listed
from skosqa.model.labels import primary_language
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

_SAMPLE = 24
_MOST_BELOW = 100
_MOST_HEADS = 500
_MOST_SIDE_BRANCHES = 8
# Among a thousand branches some show a trait by chance, so a branch must show more than a scheme.
_TELLING = 0.5
# A head is worth a look if this share of its children might be names.
_PROMISING = 0.3


def infer_branches(
    vocabulary: Vocabulary, evidence: Evidence, is_open: Callable[[Resource], bool]
) -> dict[Resource, Kind]:
    """Starts where names are likely, and climbs as long as the branch keeps its kind."""
    if not vocabulary.parents:
        return {}
    children, parents = vocabulary.children, vocabulary.parents
    queue = nsmallest(_MOST_HEADS, filter(is_open, _promising(vocabulary)), key=lambda h: (-len(children[h]), h))
    seen, kinds = set(queue), {}
    for head in queue:
        if (kind := _kind_below(vocabulary, evidence, head)) and not _has_topics(vocabulary, evidence, head):
            kinds[head] = kind
            above = [p for p in sorted(parents.get(head, ())) if p not in seen and is_open(p)]
            seen.update(above)
            queue += above[: max(2 * _MOST_HEADS - len(queue), 0)]
    return {head: kind for head, kind in kinds.items() if all(kinds.get(p) is not kind for p in parents.get(head, ()))}


def _promising(vocabulary: Vocabulary) -> set[Resource]:
    """By tests so rough that they can be put to every concept."""
    children, parents = vocabulary.children, vocabulary.parents
    tag = vocabulary.main_language
    language = primary_language(tag)
    places = {name.lower() for name in (*territories(language).values(), *cities(language).values())}
    headings = {word for kind, words in listed("kinds", "headings").items() if kind != Kind.topics for word in words}
    heads, names = set(), set(_declared(vocabulary))
    placed = parents.keys() | children.keys()
    for concept, value in vocabulary.table(ns.PREF_LABEL).literals():
        if concept in placed and value.language in (tag, ""):
            text = value.text.lower()
            words = text.split() or [""]
            if text in places or ", " in text or words[0] in given_names():
                names.add(concept)
            elif concept in children and not headings.isdisjoint(words):
                heads.add(concept)
    counts = Counter(parent for concept in names for parent in parents.get(concept, ()))
    return heads.union(head for head, count in counts.items() if count >= _PROMISING * len(children[head]))


def _declared(vocabulary: Vocabulary) -> Iterator[Resource]:
    types = vocabulary.table(ns.TYPE)
    classes = {value for value in set(types.objects) if isinstance(value, str) and kind_of_class(value)}
    typed = {thing for thing, value in types if value in classes} if classes else set()
    yield from typed
    for predicate in IDENTITIES:
        for concept, other in vocabulary.table(predicate).links():
            if concept in vocabulary.parents and (other in typed or kind_of_authority(other)):
                yield concept


def _kind_below(vocabulary: Vocabulary, evidence: Evidence, head: Resource) -> Kind | None:
    concepts = _below(vocabulary, head)
    if len(concepts) < FEWEST:
        return None
    shares = evidence.shares(concepts)
    # Labels alone tell persons and places. Below "Universities" stand kinds of university as often as names.
    for trait in (Trait.person, Trait.place):
        if shares[trait] >= _TELLING:
            return KIND_OF_TRAIT[trait]
    if shares[Trait.topical] <= FEW_TOPICAL:
        if shares[Trait.inverted] >= _TELLING and shares[Trait.person] >= _PROMISING:
            return Kind.persons
        titled = evidence.heading(head)
        if any(
            kind is titled and shares[trait] >= max(HINT, 2 / len(concepts)) for trait, kind in KIND_OF_TRAIT.items()
        ):
            return titled
    return evidence.declared(concepts)


def _has_topics(vocabulary: Vocabulary, evidence: Evidence, head: Resource) -> bool:
    """Whether a branch of subjects stands beside the names, as the people do in "People and places"."""
    for child in sample([c for c in vocabulary.children[head] if c in vocabulary.children], _MOST_SIDE_BRANCHES):
        if len(concepts := _below(vocabulary, child)) >= _SAMPLE // 2:
            shares = evidence.shares(concepts)
            if shares[Trait.topical] >= _PROMISING and sum(shares[trait] for trait in KIND_OF_TRAIT) < HINT:
                return not evidence.declared(concepts)
    return False


def _below(vocabulary: Vocabulary, head: Resource) -> list[Resource]:
    """A few concepts from the upper levels of the branch."""
    found, level = {head}, [head]
    while level and len(found) <= _MOST_BELOW:
        level = sample({child for c in level for child in vocabulary.children.get(c, ())} - found, _MOST_BELOW)
        found.update(level)
    return sample(found - {head}, _SAMPLE)
