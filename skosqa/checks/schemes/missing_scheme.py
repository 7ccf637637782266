"""Concepts, but no scheme."""

from collections import Counter
from collections.abc import Iterator

from skosqa.checks import Defect, Repair, Statement, Vocabulary, check, ns
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.plurals import counted

_NAMESPACE = lazy_regex(r"https?://.+[/#](?=.)")


@check("missing-scheme")
def missing_scheme(vocabulary: Vocabulary) -> Iterator[Defect]:
    if vocabulary.own and not vocabulary.schemes:
        yield Defect(
            f"There is no concept scheme for the {counted(len(vocabulary.own), 'concept')}",
            at=vocabulary.store.introduction(min(vocabulary.own)),
            fixes=list(_add_scheme(vocabulary)),
        )


def _add_scheme(vocabulary: Vocabulary) -> Iterator[Repair]:
    concepts = sorted(vocabulary.own)
    namespaces = Counter(found[0] for found in map(_NAMESPACE.match, concepts) if found)
    for scheme, _ in namespaces.most_common(1):
        if scheme not in vocabulary.concepts and scheme not in vocabulary.collections:
            roots = sorted(vocabulary.live - vocabulary.parents.keys()) if vocabulary.parents else []
            add = [Statement(scheme, ns.TYPE, ns.CONCEPT_SCHEME)]
            add += (Statement(scheme, ns.HAS_TOP_CONCEPT, root) for root in roots)
            add += (Statement(concept, ns.IN_SCHEME, scheme) for concept in concepts)
            yield Repair(f"Add the scheme <{scheme}> and put the concepts in it", add=add)
