"""Repairs that several checks suggest."""

from collections.abc import Container, Sequence

from skosqa.checks.defects import Repair
from skosqa.model.graphs import Graph, descend, reverse, undirected
from skosqa.model.labels import Label
from skosqa.model.vocabulary import Vocabulary, quote
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Resource, Statement

# No real concept has this many ancestors and associations of ancestors. The work for one fix must have a bound.
_MOST_ABOVE = 1000


def relabel(vocabulary: Vocabulary, label: Label, text: str, safe: bool = False) -> Repair:
    """Give a label or note another text."""
    return restate(vocabulary, label, label._replace(text=text), f"Change to {quote(text)}", safe)


def restate(vocabulary: Vocabulary, old: Label, new: Label, title: str, safe: bool = False) -> Repair:
    """Put one label in the place of another. If the resource has it in another role, the stronger role stays."""
    twins = []
    if new.property in ns.LABELS:
        others = (new._replace(property=p).statement() for p in ns.LABELS if p != new.property)
        twins = [twin for twin in others if twin != old.statement() and vocabulary.says(twin)]
    if twins and ns.LABELS.index(twins[0].predicate) < ns.LABELS.index(new.property):
        return Repair(title, drop=[old.statement()], safe=safe)
    return Repair(title, drop=twins, replace=[(old.statement(), new.statement())], safe=safe)


def deprecation(concept: Resource, successors: Sequence[Resource]) -> list[Statement]:
    flag = Statement(concept, ns.DEPRECATED, Literal("true", "", ns.XSD_BOOLEAN))
    return [flag, *(Statement(concept, ns.IS_REPLACED_BY, successor) for successor in successors)]


def deprecation_flags(vocabulary: Vocabulary, concept: Resource) -> list[Statement]:
    """What says of a live concept that it is not deprecated."""
    return [flag.statement() for flag in vocabulary.texts_of(concept, ns.DEPRECATED)]


def top_marks(vocabulary: Vocabulary, concept: Resource, parent: Resource) -> list[Statement]:
    """The statements that make a top concept of one that is about to get this parent."""
    schemes_of = vocabulary.membership.schemes_of
    shared = (scheme for scheme in schemes_of(concept) if scheme in (schemes_of(parent) or (scheme,)))
    return [mark for scheme in shared for mark in vocabulary.between(concept, scheme, ns.TOP_CONCEPT_OF)]


def memberships(vocabulary: Vocabulary, marks: Sequence[Statement]) -> list[Statement]:
    """What keeps concepts in their schemes when these top marks go."""
    ends = ((m.subject, m.object) if m.predicate == ns.TOP_CONCEPT_OF else (m.object, m.subject) for m in marks)
    return [Statement(concept, ns.IN_SCHEME, scheme) for concept, scheme in ends if isinstance(concept, str)]


def associations_between(
    vocabulary: Vocabulary, lower: Sequence[Resource], upper: Sequence[Resource]
) -> list[Statement] | None:
    """The associations that would clash if the lower concepts, with all below them, stood under the upper ones.

    None if there is too much above to tell.
    """
    above, associates = vocabulary.above, vocabulary.view(_associates)
    exposed = vocabulary.view(_under_associations)
    clashing, queue, seen, work = [], list(upper), set(upper), 0
    for ancestor in queue:
        work += len(above.graph.get(ancestor, ())) + len(associates.get(ancestor, ()))
        if work > _MOST_ABOVE:
            return None
        # In a merge, what is below the concept that is kept stays below it.
        if ancestor in upper or not above.reaches(ancestor, lower[0]):
            for other in associates.get(ancestor, ()):
                if other in lower or any(above.reaches(other, concept) for concept in lower):
                    clashing += vocabulary.between(ancestor, other, ns.RELATED, ns.RELATED_MATCH)
        queue += [parent for parent in above.graph.get(ancestor, ()) if parent in exposed and parent not in seen]
        seen.update(above.graph.get(ancestor, ()))
    return clashing


def contradicts(vocabulary: Vocabulary, link: Statement) -> bool:
    """Whether this new relation would make a loop, or set an association at odds with the hierarchy."""
    first, second, above = link.subject, str(link.object), vocabulary.above
    if first == second:
        return True
    if link.predicate in (ns.RELATED, ns.RELATED_MATCH):
        return above.reaches(first, second) or above.reaches(second, first)
    if ns.INVERSE.get(link.predicate) in ns.UPWARD:
        first, second = second, first
    elif link.predicate not in ns.UPWARD:
        return False
    if above.reaches(first, second):
        return False
    return above.reaches(second, first) or bool(associations_between(vocabulary, [first], [second]))


def _associates(vocabulary: Vocabulary) -> Graph:
    if not vocabulary.table(ns.RELATED_MATCH):
        return vocabulary.related
    return undirected(vocabulary.pairs(ns.RELATED, ns.RELATED_MATCH))


def _under_associations(vocabulary: Vocabulary) -> Container[Resource]:
    """The concepts that have an association, or stand below one that has. Above the others nothing can clash."""
    return descend(reverse(vocabulary.above.graph), vocabulary.view(_associates))
