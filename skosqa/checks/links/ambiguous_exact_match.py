"""Exact matches that make two concepts of one vocabulary the same."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from urllib.parse import unquote

from skosqa.checks import Defect, Pattern, Repair, Resource, Vocabulary, check, listing, ns
from skosqa.checks.links.sibling_namespaces import sibling_namespace
from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.identities import SAME
from skosqa.model.labels import normalise
from skosqa.model.membership import sharing
from skosqa.rdf.terms import is_web, local_name

# Each choice rewrites all the other mappings, so a long list of them would be quadratic, and unread.
_MOST_CHOICES = 5
_CODE = lazy_regex(r"([A-Za-z]{0,12}[_:]?)\d[\d.-]*\w?[/#]?")
_LOOSE_USE = Pattern(
    "groups of exact matches make different concepts the same", "exactMatch seems to be used for looser matches too"
)
_Mapping = tuple[Resource, Resource]  # our concept and its target


@check("ambiguous-exact-match")
def ambiguous_exact_match(vocabulary: Vocabulary) -> Iterator[Defect]:
    by_target: dict[Resource, list[Resource]] = {}
    by_concept: dict[tuple[Resource, str], list[Resource]] = {}
    for couple in sorted(vocabulary.couples(ns.EXACT_MATCH)):
        for concept, target in (couple, couple[::-1]):
            if concept in vocabulary.live and target not in vocabulary.own and target not in vocabulary.deprecated:
                by_target.setdefault(target, []).append(concept)
                if is_web(target):
                    by_concept.setdefault((concept, _series(target)), []).append(target)
    for target, concepts in by_target.items():
        rivals = sharing(concepts, partial(_lists_of, vocabulary)) if len(concepts) > 1 else []
        if _are_distinct(vocabulary, rivals):
            message = f"{_listed(vocabulary, rivals)} each have the exact match {vocabulary.name(target)}"
            mappings = [(concept, target) for concept in rivals]
            yield _defect(vocabulary, f"{message}, which makes them one concept", [*rivals, target], mappings)
    for (concept, _), targets in by_concept.items():
        if _are_distinct(vocabulary, targets):
            listed = _listed(vocabulary, targets)
            message = f"{vocabulary.name(concept)} has several exact matches in one vocabulary, {listed}"
            mappings = [(concept, target) for target in targets]
            yield _defect(vocabulary, f"{message}, which makes those one concept", [concept, *targets], mappings)


def _series(iri: Resource) -> str:
    """Several vocabularies may share a namespace, each with letters of its own before the number: ENVO_, CHEBI_."""
    namespace = sibling_namespace(iri)
    code = _CODE.fullmatch(iri, len(namespace))
    return namespace + (f"{code[1]}0" if code else "")


def _lists_of(vocabulary: Vocabulary, concept: Resource) -> tuple[Resource, ...]:
    """Without schemes, as in a file of mappings, only the IRIs tell which concepts belong together."""
    return tuple(scheme or _series(concept) for scheme in vocabulary.membership.narrowest(concept))


def _listed(vocabulary: Vocabulary, concepts: Sequence[Resource]) -> str:
    names = Counter(map(vocabulary.name, concepts))
    return listing(
        concepts, lambda c: vocabulary.name(c) + (f" [{local_name(c)}]" if names[vocabulary.name(c)] > 1 else "")
    )


def _are_distinct(vocabulary: Vocabulary, concepts: Sequence[Resource]) -> bool:
    """Whether there are several, and the file does not itself say that they are the same."""
    if len(concepts) < 2 or len({concept.rstrip("/#") for concept in concepts}) < 2:
        return False
    return not all(vocabulary.between(concepts[0], other, *SAME) for other in concepts[1:])


def _defect(vocabulary: Vocabulary, message: str, resources: list[Resource], mappings: list[_Mapping]) -> Defect:
    fitting = [(ours, theirs) for ours, theirs in mappings if _names(vocabulary, ours) & _names(vocabulary, theirs)]
    best = fitting if len(fitting) == 1 else []
    choices = [_keep(vocabulary, kept, mappings) for kept in mappings[:_MOST_CHOICES] if kept not in best]
    return Defect(
        message,
        resources,
        at=vocabulary.between(*next(m for m in reversed(mappings) if m not in best), ns.EXACT_MATCH)[0],
        # Even where a label tells which is exact, the other may be close, broader or plain wrong.
        choices=[*(_keep(vocabulary, kept, mappings) for kept in best), *choices, _keep(vocabulary, None, mappings)],
        pattern=_LOOSE_USE,
    )


def _names(vocabulary: Vocabulary, concept: Resource) -> set[str]:
    labels = [label.text for label in vocabulary.texts_of(concept, ns.PREF_LABEL)]
    return set(map(normalise, labels or [unquote(local_name(concept)).replace("_", " ")]))


def _keep(vocabulary: Vocabulary, kept: _Mapping | None, mappings: list[_Mapping]) -> Repair:
    """The others become close matches, or broad ones if they stand under the concept that keeps its match."""
    changes = []
    for concept, target in mappings:
        is_below = kept and concept != kept[0] and vocabulary.ancestry.reaches(concept, kept[0])
        looser = ns.BROAD_MATCH if is_below else ns.CLOSE_MATCH
        for old in vocabulary.between(concept, target, ns.EXACT_MATCH) if (concept, target) != kept else ():
            changes.append((old, old._replace(predicate=looser if old.subject == concept else ns.INVERSE[looser])))
    if not kept:
        return Repair("Make them all close matches", replace=changes)
    kinds = " or ".join(sorted({"close" if new.predicate == ns.CLOSE_MATCH else "broad" for _, new in changes}))
    title = f"Keep {vocabulary.name(kept[0])} exactMatch {vocabulary.name(kept[1])}; make the rest {kinds} matches"
    return Repair(title, replace=changes)
