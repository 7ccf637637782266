"""Link to a deprecated concept."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain

from skosqa.checks import Defect, Pattern, Repair, Resource, Statement, Vocabulary, check, listing, ns
from skosqa.checks.hierarchy.replacements import Replacements
from skosqa.checks.repairs import contradicts
from skosqa.model.graphs import adjacency
from skosqa.rdf.terms import rename

_FEWEST_ALIKE = 3


@check("deprecated-in-use")
def deprecated_in_use(vocabulary: Vocabulary) -> Iterator[Defect]:
    retired, live = vocabulary.deprecated, vocabulary.live
    if not retired:
        return
    uses = adjacency(
        (concept, other)
        for other in retired
        for concept in chain(vocabulary.children.get(other, ()), vocabulary.related.get(other, ()))
        if concept in live
    )
    chains = vocabulary.view(Replacements)
    users = Counter(chain.from_iterable(uses.values()))
    # With current concepts below it, the deprecation may be the mistake.
    heads = {other for other in users if not live.isdisjoint(vocabulary.children.get(other, ()))}
    for concept, others in uses.items():
        links = {other: vocabulary.between(concept, other, ns.BROADER, ns.RELATED) for other in others}
        parents = set(vocabulary.parents.get(concept, ()))
        ties = {
            "stands under": [other for other in others if other in parents],
            "is related to": [other for other in others if other not in parents],
        }
        told = (f"{tie} the deprecated {listing(ends, vocabulary.name)}" for tie, ends in ties.items() if ends)
        fixes = list(_follow_successors(vocabulary, links))
        choices: list[Repair] = []
        # Dropping a concept's last parent would only trade this finding for a worse one.
        if not ties["stands under"] or not parents <= retired:
            drop = Repair("Drop the link" if len(others) == 1 else "Drop the links", drop=list(chain(*links.values())))
            unsettled = (other for other in others if not chains.end(other))
            is_open = any(other in heads or other in chains.graph for other in unsettled)
            (choices if is_open and not fixes else fixes).append(drop)
        main = min(others, key=lambda other: (other not in parents, -users[other]))
        yield Defect(
            f"{vocabulary.name(concept)} {' and '.join(told)}",
            [concept, *others],
            at=links[others[0]][0],
            fixes=fixes,
            choices=choices,
            pattern=_left_behind(vocabulary, main),
            edition=1 if vocabulary.declared_deprecated.issuperset(others) else 2,
        )


def _left_behind(vocabulary: Vocabulary, retired: Resource) -> Pattern:
    successor = vocabulary.view(Replacements).end(retired)
    return Pattern(
        "concepts still stand under it or are related to it",
        f"{vocabulary.name(retired)} was deprecated, but its links were kept",
        "" if successor else "Name its replacement and move the links there, or take the deprecation back.",
        f"Link them to {vocabulary.name(successor)} instead" if successor else "",
        _FEWEST_ALIKE,
    )


def _follow_successors(vocabulary: Vocabulary, links: dict[Resource, list[Statement]]) -> Iterator[Repair]:
    successors, moves = [], []
    for retired, statements in links.items():
        if successor := vocabulary.view(Replacements).end(retired):
            renamed = rename(statements, retired, successor)
            if not any(contradicts(vocabulary, new) for _, new in renamed):
                successors.append(successor)
                moves += renamed
    if moves:
        yield Repair(f"Link to {listing(list(dict.fromkeys(successors)), vocabulary.name)} instead", replace=moves)
