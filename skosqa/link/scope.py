"""Tells where a link by an entry term joins a broader and a narrower concept.

Thesauri file narrower terms under a heading as if they were its synonyms, so such a link can be either.
"""

from collections.abc import Mapping
from typing import NamedTuple

from rapidfuzz.distance import Indel

from skosqa.lexical.keys import squeezed
from skosqa.link.linked_vocabulary import Side
from skosqa.link.ranking import Candidate, by_entry_term, is_posted_upward
from skosqa.model.vocabulary import quote
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

# For a second equivalent of a concept. Both were set on STW against TheSoz, and are tried on others in docs/figures.md.
_LEAST_CONFIDENCE = 0.65
_LEAST_RESEMBLANCE = 0.3
# With this many, a heading gathers terms, whether or not the other vocabulary has its equal.
_GATHERING = 4


class Scope(NamedTuple):
    predicate: str  # empty if the two differ, and nothing says which is the broader
    reason: str


def scope_of(candidate: Candidate, source: Side, target: Side, equals: Mapping[Resource, Resource]) -> Scope | None:
    """None where the two may be equivalent. `equals` gives, both ways, the pairs whose preferred labels agree."""
    if kin := _by_hierarchy(candidate, source, target, equals):
        return kin
    if not (candidate.is_topical and by_entry_term(candidate.agreements)):
        return None
    best = candidate.agreements[0]
    is_our_term, is_their_term = (label.property != ns.PREF_LABEL for label in (best.ours, best.theirs))
    predicate = "" if is_our_term and is_their_term else ns.NARROW_MATCH if is_our_term else ns.BROAD_MATCH
    side, term = (source, best.ours) if is_our_term else (target, best.theirs)
    # An encyclopedia gives what is narrower an entry of its own.
    if predicate and not side.stated_kinds and is_posted_upward(side, term):
        return Scope(predicate, f"{quote(term.text)} names a kind of its heading")
    equal = equals.get(candidate.concept, candidate.target)
    if equal != candidate.target and not _is_second_equivalent(candidate, source, target):
        reason = f"they keep it apart from {target.vocabulary.name(equal)}, which is your concept's equal"
        return Scope(predicate if is_our_term else "", reason)
    equal = equals.get(candidate.target, candidate.concept)
    if predicate == ns.BROAD_MATCH and equal != candidate.concept and not target.stated_kinds:
        return Scope(
            predicate, f"you keep it apart from {source.vocabulary.name(equal)}, which is their concept's equal"
        )
    if predicate and candidate.fellows >= _GATHERING:
        return Scope(predicate, f"the heading gathers the names of {candidate.fellows} concepts")
    return None


def _by_hierarchy(
    candidate: Candidate, source: Side, target: Side, equals: Mapping[Resource, Resource]
) -> Scope | None:
    """One end is the parent or a child of the other end's equal."""
    for side, own, other, predicates in (
        (target, candidate.concept, candidate.target, (ns.NARROW_MATCH, ns.BROAD_MATCH)),
        (source, candidate.target, candidate.concept, (ns.BROAD_MATCH, ns.NARROW_MATCH)),
    ):
        parents, name = side.vocabulary.parents, side.vocabulary.name
        if equal := equals.get(own):
            for predicate, (lower, upper) in zip(predicates, ((other, equal), (equal, other)), strict=True):
                if upper in parents.get(lower, ()):
                    return Scope(
                        predicate, f"{name(equal)} matches better, and {name(lower)} stands under {name(upper)}"
                    )
    return None


def _is_second_equivalent(candidate: Candidate, source: Side, target: Side) -> bool:
    """It must be likely although the concept has other links, and a second language must bear it out."""
    if candidate.confidence < _LEAST_CONFIDENCE:
        return False
    ours, theirs = source.preferred(candidate.concept), target.preferred(candidate.target)
    further = (ours.keys() & theirs.keys()) - {source.language(candidate.agreements[0].ours)}
    return len(candidate.agreements) > 1 or any(
        Indel.normalized_similarity(squeezed(ours[language]), squeezed(theirs[language])) >= _LEAST_RESEMBLANCE
        for language in further
    )
