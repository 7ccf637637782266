"""Relation to something that is not a concept."""

from collections.abc import Iterator

from skosqa.checks import Defect, Pattern, Repair, Resource, Statement, Vocabulary, check, ns
from skosqa.checks.integrity.classes import non_concepts
from skosqa.checks.phrases import clause
from skosqa.checks.repairs import contradicts
from skosqa.model.graphs import Graph, adjacency
from skosqa.rdf.terms import local_name

_MOST_RELINKED = 200


@check("non-concept-relation")
def non_concept_relation(vocabulary: Vocabulary) -> Iterator[Defect]:
    # What is also typed as a concept is one class-clash, not an error at each of its links.
    kinds = {
        resource: kind
        for kind, members in non_concepts(vocabulary).items()
        for resource in (members & vocabulary.linked) - vocabulary.typed_concepts
    }
    if not kinds:
        return
    seen: set[Statement] = set()
    for link in sorted(x for x in vocabulary.links(*ns.RELATIONS) if x.subject in kinds or x.object in kinds):
        subject, value = link.subject, str(link.object)
        if link in seen or subject == value:
            continue
        both_ways = vocabulary.between(subject, value, link.predicate)
        seen.update(both_ways)
        culprit, other = (subject, value) if subject in kinds else (value, subject)
        repairs = [] if other in kinds else list(_relink(vocabulary, both_ways, culprit, other))
        # Another publisher's group is not ours to fill, and a link says something that is lost if it is just dropped.
        # What is said of a group need not hold for each member, so only a place in the hierarchy is mended unasked.
        is_clear = bool(repairs) and vocabulary.is_at_home(culprit) and link.predicate != ns.RELATED
        repairs.append(Repair("Drop the link", drop=both_ways))
        relation = local_name(min(link.predicate, ns.INVERSE.get(link.predicate, link.predicate)))
        yield Defect(
            f"{clause(vocabulary, link)}, but {vocabulary.name(culprit)} is {kinds[culprit]}, not a concept",
            [culprit, other],
            at=link,
            fixes=repairs if is_clear else (),
            choices=() if is_clear else repairs,
            key=relation,
            pattern=Pattern(
                f"{local_name(link.predicate)} links have {kinds[culprit]} at one end",
                fix="Link the concepts as SKOS provides" if is_clear else "",
                fewest=5,
            ),
        )


def _relink(vocabulary: Vocabulary, links: list[Statement], group: Resource, concept: Resource) -> Iterator[Repair]:
    link = links[0]
    is_below = (link.predicate, link.subject) in ((ns.BROADER, concept), (ns.NARROWER, group))
    if is_below and group in vocabulary.collections:
        # A node label entered as a level: the concept belongs in the collection, under the collection's parent.
        parents = [parent for parent in vocabulary.parents.get(group, ()) if parent in vocabulary.concepts]
        placed = [Statement(group, ns.MEMBER, concept), *(Statement(concept, ns.BROADER, p) for p in parents)]
        yield Repair(f"Make {vocabulary.name(concept)} a member of {vocabulary.name(group)}", drop=links, add=placed)
    elif is_below and group in vocabulary.schemes:
        if vocabulary.parents_within(concept, group) in ([], [group]):
            top = Statement(concept, ns.TOP_CONCEPT_OF, group)
            yield Repair(f"Make {vocabulary.name(concept)} a top concept instead", drop=links, add=[top])
    elif link.predicate in ns.SEMANTIC_RELATIONS:
        members = vocabulary.view(_members).get(group, [])
        if len(members) > _MOST_RELINKED or concept in members:
            return
        moved = [
            link._replace(subject=member) if link.subject == group else link._replace(object=member)
            for member in members
            if member in vocabulary.concepts
        ]
        if moved and not any(contradicts(vocabulary, new) for new in moved):
            yield Repair(f"Link to the members of {vocabulary.name(group)} instead", drop=links, add=moved)


def _members(vocabulary: Vocabulary) -> Graph:
    return adjacency(vocabulary.table(ns.MEMBER).links())
