"""Mapping inside one scheme."""

from collections.abc import Iterator

from skosqa.checks import Defect, Pattern, Repair, Resource, Statement, Vocabulary, check, ns
from skosqa.checks.merging import by_seniority, merge
from skosqa.checks.phrases import clause
from skosqa.checks.repairs import contradicts
from skosqa.model.sites import namespace_of
from skosqa.rdf.terms import local_name

_WITHIN_SCHEME = {
    ns.BROAD_MATCH: ns.BROADER,
    ns.NARROW_MATCH: ns.NARROWER,
    ns.RELATED_MATCH: ns.RELATED,
    ns.CLOSE_MATCH: ns.RELATED,
}


@check("mapping-within-scheme")
def mapping_within_scheme(vocabulary: Vocabulary) -> Iterator[Defect]:
    own = vocabulary.own
    for first, second in vocabulary.couples(*ns.MAPPINGS):
        if first in own and second in own and vocabulary.membership.together(first, second):
            # mappingRelation has no inverse, so it must be looked for in both directions.
            ways = (vocabulary.between(*ends, *ns.MAPPINGS) for ends in ((first, second), (second, first)))
            links = list(dict.fromkeys(link for way in ways for link in way))
            repairs, is_clear = _unmap(vocabulary, links)
            kind = local_name(links[0].predicate)
            yield Defect(
                f"{clause(vocabulary, links[0])}, but mappings are for concepts of different schemes",
                [first, second],
                at=links[0],
                fixes=repairs if is_clear else (),
                choices=() if is_clear else repairs,
                pattern=Pattern(
                    f"{kind} links join concepts of one scheme",
                    "A mapping property is used for ordinary relations",
                    fix="Change them to ordinary relations" if links[0].predicate in _WITHIN_SCHEME else "",
                ),
            )


def _unmap(vocabulary: Vocabulary, links: list[Statement]) -> tuple[list[Repair], bool]:
    """The repairs, and whether the evidence supports the first."""
    ends = links[0].subject, str(links[0].object)
    drop, are_live = Repair("Drop the mapping", drop=links), vocabulary.live.issuperset(ends)
    moves = [(link, link._replace(predicate=_WITHIN_SCHEME.get(link.predicate, ns.RELATED))) for link in links]
    fits = not any(contradicts(vocabulary, new) for _, new in moves)
    change = [Repair(f"Change to {local_name(moves[0][1].predicate)}", replace=moves)] if fits else []
    # With no scheme to say so, two namespaces may well be two vocabularies.
    is_one_register = namespace_of(ends[0]) == namespace_of(ends[1])
    is_one = is_one_register or bool(vocabulary.membership.schemes_of(ends[0]))
    if all(link.predicate != ns.EXACT_MATCH for link in links):
        is_known = all(link.predicate in _WITHIN_SCHEME for link in links)
        return [*change, drop], are_live and is_one and is_known
    merger = [merge(vocabulary, *by_seniority(vocabulary, ends))] if are_live else []
    return [*merger, *change, drop], are_live and is_one_register and _are_twins(vocabulary, *ends)


def _are_twins(vocabulary: Vocabulary, first: Resource, second: Resource) -> bool:
    """Whether more than the mapping says so: a shared label, one place, and no two definitions."""
    labels, definitions = (
        [{text.key() for text in vocabulary.texts_of(end, *kinds)} for end in (first, second)]
        for kinds in (ns.LABELS, [ns.DEFINITION])
    )
    are_defined_apart = all(definitions) and definitions[0] != definitions[1]
    are_siblings = vocabulary.parents.get(first) == vocabulary.parents.get(second)
    return are_siblings and not are_defined_apart and not labels[0].isdisjoint(labels[1])
