"""Finds the IRIs that depart from the namespace which their siblings share."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from skosqa.checks import Resource, Vocabulary, ns
from skosqa.checks.links.malformed_external_link import entity_for
from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.sites import namespace_counts, site_of
from skosqa.rdf.known_namespaces import loose
from skosqa.rdf.terms import is_web

# A namespace is the usual one if it has this many times the IRIs of its variant.
_MAJORITY = 3
# Each odd namespace is compared with the largest few only.
_MOST_USUAL = 20
# With more IRIs than this, a namespace that is one letter from another is likelier to be meant: partA, partB.
_MOST_SLIPS = 2
# A document has no identity to keep, so any address that leads to it will do.
_DOCUMENT = lazy_regex(r"\.(?:pdf|html?|aspx?|php|docx?)\b", re.I)


class Stray(NamedTuple):
    meant: Resource
    written: str  # its namespace
    usual: str


def sibling_namespace(iri: str) -> str:
    """Unlike `namespace_of`, it takes a final hash for part of the name, and gives a URN no namespace."""
    return iri[: max(iri.rfind("/", 0, -1), iri.rfind("#", 0, -1)) + 1]


def own_namespaces(vocabulary: Vocabulary) -> Counter[str]:
    """A view: how many of the described concepts, own or strayed from home, each namespace has."""
    strayed = (vocabulary.typed_concepts - vocabulary.own) & vocabulary.described
    return namespace_counts([*vocabulary.sorted_own, *strayed], sibling_namespace)


def strays_at_home(vocabulary: Vocabulary) -> Iterator[tuple[Resource, Stray]]:
    counts = vocabulary.view(own_namespaces)
    usual = [n for n in sorted(counts, key=lambda n: (-counts[n], n))[:_MOST_USUAL] if is_web(n)]
    usual = [n for n in usual if counts[n] >= _MAJORITY]
    if not usual:
        return
    # Nearly all are well placed, which spares taking them apart.
    others = vocabulary.store.resources_with(re.compile(f"\n(?!{re.escape(usual[0])}[^/#\n]*+\n)"))
    for written, iris in _grouped(filter(is_web, others)).items():
        for right in usual:
            if counts[right] >= _MAJORITY * counts[written]:
                for iri, start, is_variant in _departures(written, iris, right):
                    meant = right + iri.removeprefix(start)
                    if _is_meant(vocabulary, iri, meant, is_variant):
                        yield iri, Stray(meant, start, right)
    yield from _odd_endings(vocabulary)


def strays_abroad(vocabulary: Vocabulary) -> Iterator[tuple[Resource, Stray]]:
    """Among the targets of mappings. Of another publisher's layout we know too little to judge more than variants."""
    targets = {target for predicate in ns.MAPPINGS for target in vocabulary.table(predicate).targets()}
    groups = _grouped(filter(is_web, targets - vocabulary.described))
    largest = {loose(namespace): namespace for namespace in sorted(groups, key=lambda n: len(groups[n]))}
    for written, iris in groups.items():
        right = largest[loose(written)]
        is_outnumbered = len(groups[right]) >= _MAJORITY * len(iris)
        if is_outnumbered and not vocabulary.is_at_home(iris[0]) and not entity_for(groups[right][0]):
            for iri in iris:
                if not entity_for(iri) and not _DOCUMENT.search(iri):
                    yield iri, Stray(right + iri.removeprefix(written), written, right)


def mistyped_hosts(vocabulary: Vocabulary) -> Iterator[tuple[Resource, Stray]]:
    """Among all addresses: a host that is one letter from the site of the concepts."""
    from rapidfuzz.distance import OSA

    homes = {site_of(namespace) for namespace, count in vocabulary.view(own_namespaces).items() if count >= _MAJORITY}
    starts = tuple(f"{protocol}://{home}/" for home in homes for protocol in ("http", "https"))
    abroad = re.compile(f"\n(?!{'|'.join(map(re.escape, starts))})")
    for host, iris in _grouped(vocabulary.store.resources_with(abroad), site_of).items():
        for home in sorted(homes) if host not in homes and len(iris) <= _MOST_SLIPS else ():
            if OSA.distance(host, home) == 1 and _differs_in_a_word(host.split("."), home.split(".")):
                yield from ((iri, Stray(iri.replace(host, home, 1), host, home)) for iri in iris if host in iri)


def _differs_in_a_word(written: list[str], usual: list[str]) -> bool:
    """Names that differ in a number or a short code are told apart by it."""
    return len(written) == len(usual) and all(
        a == b or (len(b) > 3 and not re.search(r"\d", a + b)) for a, b in zip(written, usual, strict=True)
    )


def _grouped(iris: Iterable[Resource], key: Callable[[Resource], str] = sibling_namespace) -> dict[str, list[Resource]]:
    groups: dict[str, list[Resource]] = {}
    for iri in sorted(iris):
        groups.setdefault(key(iri), []).append(iri)
    return groups


def _departures(written: str, iris: list[Resource], usual: str) -> Iterator[tuple[Resource, str, bool]]:
    """Each IRI with the part that stands for the usual namespace, and whether that can be nothing else."""
    from rapidfuzz.distance import OSA

    if written == sibling_namespace(usual):  # The last separator may be lost.
        yield from ((iri, usual[:-1], False) for iri in iris if iri.startswith(usual[:-1]) and len(iri) > len(usual))
    if written.startswith(usual + usual):
        yield from ((iri, written, True) for iri in iris)
    if written == usual or not 0.5 < len(written) / len(usual) < 2:
        return
    ours, theirs = loose(written), loose(usual)
    first, second = ours.split("/"), theirs.split("/")
    is_doubled = any(first == [*second[: n + 1], *second[n:]] for n in range(len(second)))
    is_lost = any(first == [*second[:n], *second[n + 1 :]] for n in range(1, len(second)))
    is_typo = OSA.distance(ours, theirs) == 1 and _differs_in_a_word(first, second)
    is_variant = ours == theirs or is_doubled or (is_typo and len(iris) <= _MOST_SLIPS)
    if ours == theirs or is_doubled or is_lost or is_typo:
        yield from ((iri, written, is_variant) for iri in iris)


def _is_meant(vocabulary: Vocabulary, iri: Resource, meant: Resource, is_variant: bool) -> bool:
    if iri in vocabulary.store.tables or iri in vocabulary.deprecated or _are_linked(vocabulary, iri, meant):
        return False
    if iri in vocabulary.schemes or iri in vocabulary.collections:
        # They often have a namespace of their own, so only the host and protocol are compared.
        return iri in vocabulary.described and iri.split("/", 3)[3:] == meant.split("/", 3)[3:]
    is_labelled = bool(vocabulary.table(ns.PREF_LABEL).values(iri))
    if not is_labelled:
        is_related = any(vocabulary.table(p).subjects_of(iri) for p in (*ns.SEMANTIC_RELATIONS, ns.HAS_TOP_CONCEPT))
        return meant in vocabulary.own or (is_variant and is_related)
    if iri not in vocabulary.concepts or not _stands_among(vocabulary, iri, sibling_namespace(meant)):
        return False
    if is_variant:
        return True
    # An upper level may lack a segment on purpose. Not so one that others know by the longer IRI, or a leaf.
    is_expected = meant in vocabulary.store.resources and meant not in vocabulary.described
    is_alone = vocabulary.view(own_namespaces)[sibling_namespace(iri)] == 1
    return is_expected or (is_alone and iri in vocabulary.parents and iri not in vocabulary.children)


def _stands_among(vocabulary: Vocabulary, concept: Resource, usual: str) -> bool:
    """Whether its schemes, if it has any, are those of the concepts in that namespace."""
    schemes = vocabulary.membership.narrowest(concept)
    return not vocabulary.membership.schemes_of(concept) or any(
        usual in vocabulary.view(_namespaces_by_scheme).get(scheme, ()) for scheme in schemes
    )


def _namespaces_by_scheme(vocabulary: Vocabulary) -> dict[Resource, set[str]]:
    return {scheme: set(map(sibling_namespace, members)) for scheme, members in vocabulary.membership.members.items()}


def _are_linked(vocabulary: Vocabulary, iri: Resource, meant: Resource) -> bool:
    """A concept may point to its former IRI, or to its page, on purpose."""
    if meant not in vocabulary.described:
        return False
    return any(said.object == b for a, b in ((iri, meant), (meant, iri)) for said in vocabulary.store.about(a))


def _odd_endings(vocabulary: Vocabulary) -> Iterator[tuple[Resource, Stray]]:
    """A final slash or hash that the concepts do not have."""
    own, counts = vocabulary.own, vocabulary.view(own_namespaces)
    ended = {iri for iri in vocabulary.store.resources_with("/\n", "#\n") if iri.endswith(("/", "#"))}
    ended -= vocabulary.schemes
    in_use = Counter(map(sibling_namespace, ended & own))
    for iri in sorted(ended):
        namespace, meant = sibling_namespace(iri), iri[:-1]
        is_odd = iri in own and iri not in counts and counts[namespace] > _MAJORITY * _MAJORITY * in_use[namespace]
        if (is_odd or (meant in own and iri not in own)) and not _are_linked(vocabulary, iri, meant):
            yield iri, Stray(meant, "", "")
