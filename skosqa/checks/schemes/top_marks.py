"""How a concept is made a top concept, and whether its notation says that it is one."""

import re

from skosqa.checks import Resource, Statement, Vocabulary, ns


def declare(vocabulary: Vocabulary, concept: Resource, scheme: Resource) -> Statement:
    """In the direction that the vocabulary mostly uses."""
    if len(vocabulary.table(ns.TOP_CONCEPT_OF)) > len(vocabulary.table(ns.HAS_TOP_CONCEPT)):
        return Statement(concept, ns.TOP_CONCEPT_OF, scheme)
    return Statement(scheme, ns.HAS_TOP_CONCEPT, concept)


def is_top_by_notation(vocabulary: Vocabulary, concept: Resource, scheme: Resource) -> bool | None:
    """None unless the notations of the scheme's top concepts have a shape that few others have."""
    usual, shapes = vocabulary.view(_top_shapes).get(scheme), _shapes(vocabulary, concept)
    return not usual.isdisjoint(shapes) if usual and shapes else None


def _top_shapes(vocabulary: Vocabulary) -> dict[Resource, set[tuple[int, ...]]]:
    by_scheme = {}
    for scheme, tops in vocabulary.membership.top_concepts.items():
        shapes = set().union(*(_shapes(vocabulary, top) for top in tops.difference(vocabulary.parents)))
        below = vocabulary.membership.members[scheme] & vocabulary.parents.keys() if shapes else set()
        if 10 * sum(not shapes.isdisjoint(_shapes(vocabulary, concept)) for concept in below) < len(below):
            by_scheme[scheme] = shapes
    return by_scheme


def _shapes(vocabulary: Vocabulary, concept: Resource) -> set[tuple[int, ...]]:
    """The length of each run of digits."""
    return {tuple(map(len, re.findall(r"\d+", code.text))) for code in vocabulary.texts_of(concept, ns.NOTATION)}
