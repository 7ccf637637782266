"""Link to a concept that is not there."""

from collections import Counter
from collections.abc import Iterator

from skosqa.checks import Blank, Defect, Pattern, Repair, Resource, Statement, Vocabulary, check, listing, ns
from skosqa.checks.hierarchy.doubts import upwards
from skosqa.checks.hierarchy.likely_targets import LikelyTargets
from skosqa.checks.repairs import contradicts
from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.sites import namespace_counts, namespace_of
from skosqa.rdf.terms import is_blank, local_name, rename

_STRUCTURAL = (*ns.SEMANTIC_RELATIONS, ns.HAS_TOP_CONCEPT, ns.MEMBER)
# These point to schemes, labels, classes, former IRIs, agents or documents, which the file need not describe.
_NOT_TO_CONCEPTS = (ns.TYPE, ns.IN_SCHEME, ns.TOP_CONCEPT_OF, ns.IS_REPLACED_BY, ns.REPLACES, *ns.LABELS, *ns.NOTES)
_NOT_TO_CONCEPTS_IN = (ns.OWL, ns.RDFS + "sub", ns.RDFS + "isDefinedBy", ns.XL, ns.FOAF, "http://www.w3.org/ns/prov#")
_ABOUT_THE_RECORD = lazy_regex("(?i)licen[cs]e|rights|source|version|creator|contributor|publisher|url|page|image")
_TO_CONCEPTS = (
    *(ns.DCTERMS + name for name in ("relation", "hasPart", "isPartOf", "requires", "isRequiredBy", "subject")),
    *(ns.SUB_GROUP, ns.SUPER_GROUP, ns.SUPER_ORDINATE, ns.SUBORDINATE_ARRAY, ns.RDFS + "seeAlso"),
)
_DOCUMENT = lazy_regex(r"(?i)\.(html?|pdf|md|txt|ttl|rdf|owl|xml|json(ld)?|csv|png|jpe?g|gif|svg|docx?|xlsx?|zip)$|\?")
# Slips are rare: published vocabularies that are whole lack at most a few concepts in a hundred.
_FEWEST_OUTSIDE = 10
_OUTSIDE_SHARE = 0.1

_EXTRACT = Pattern(
    "concepts are linked to but not described",
    "The file seems to be an extract of a larger vocabulary",
    "Check it together with the rest. If it is meant to stand alone, ignore dangling-reference for this file.",
)
_NEIGHBOUR = Pattern(
    "concepts are linked to but not described",
    "The links lead to other vocabularies on the same site",
    "Check those files together with this one, or name this vocabulary's own namespace with --namespace.",
    fewest=2,
)
_MISWRITTEN = Pattern(
    "links differ from a concept's IRI only in capitals, https, a slash or a hash",
    fix="Link to those concepts",
    fewest=3,
)


@check("dangling-reference")
def dangling_reference(vocabulary: Vocabulary) -> Iterator[Defect]:
    structural: dict[Resource, list[Statement]] = {}
    for predicate in _STRUCTURAL:
        for subject, target in vocabulary.table(predicate).links():
            if target not in vocabulary.described and not is_blank(target) and vocabulary.is_at_home(target):
                structural.setdefault(target, []).append(Statement(subject, predicate, target))
    further = _further_references(vocabulary) if vocabulary.options.wider_reach else {}
    patterns = _patterns(vocabulary, structural.keys() | further.keys())
    for missing, pattern in patterns.items():
        # Where there are structural links, the fingerprints in baselines are made of those alone.
        links = sorted(structural.get(missing) or further[missing])
        referrers = list(dict.fromkeys(link.subject for link in links))
        below = [
            lower for lower, predicate, upper in map(upwards, links) if predicate in ns.UPWARD and upper == missing
        ]
        defect = Defect(
            f"<{missing}> is not in the vocabulary, but {listing(referrers, vocabulary.name)} "
            f"{'links' if len(referrers) == 1 else 'link'} to it ({local_name(links[0].predicate)})",
            [missing, *referrers],
            at=links[0],
            pattern=pattern,
            explains=[("disconnected-cluster", concept) for concept in below],
            edition=1 if missing in structural else 2,
        )
        _suggest(vocabulary, defect, sorted({*links, *further.get(missing, ())}))
        yield defect


def _suggest(vocabulary: Vocabulary, defect: Defect, links: list[Statement]) -> None:
    missing, *referrers = defect.resources
    drop = Repair("Drop the link" if len(links) == 1 else f"Drop the {len(links):,} links", drop=links)
    defect.blanks = [Blank("concept", links, missing)]
    targets, meant, relinks = vocabulary.view(LikelyTargets), None, []
    # Only this shows that the target was retired, and not lost or renamed.
    successors = sorted(vocabulary.own.intersection(vocabulary.table(ns.REPLACES).subjects_of(missing)))
    if successors:
        meant, candidates = successors[0] if len(successors) == 1 else None, successors
    elif defect.pattern in (_EXTRACT, _NEIGHBOUR):
        candidates = targets.namesakes(missing)
    else:
        meant = targets.same(missing) or targets.nearest(missing) or targets.linking_back(links[0])
        candidates = [meant] if meant else targets.similar(missing)
    for target in candidates:
        moves = rename(links, missing, target)
        if target not in referrers and not any(contradicts(vocabulary, new) for _, new in moves):
            relinks.append(Repair(f"Link to {vocabulary.name(target)}, <{target}>", replace=moves))
    if (meant and relinks) or (successors and not relinks):
        defect.fixes = [*relinks, drop]
    else:
        defect.choices = [*relinks, drop]


def _patterns(vocabulary: Vocabulary, missing: set[Resource]) -> dict[Resource, Pattern | None]:
    if not missing:
        return {}
    targets, namespaces = vocabulary.view(LikelyTargets), vocabulary.view(_namespaces)
    patterns: dict[Resource, Pattern | None] = {iri: _MISWRITTEN for iri in missing if targets.same(iri)}
    counts = Counter(map(namespace_of, missing - patterns.keys()))
    is_extract = sum(counts[n] for n in counts.keys() & namespaces) >= max(
        _FEWEST_OUTSIDE, _OUTSIDE_SHARE * len(vocabulary.own)
    )
    for iri in missing - patterns.keys():
        if (namespace := namespace_of(iri)) in namespaces:
            patterns[iri] = _EXTRACT if is_extract else None
        else:
            is_typo = counts[namespace] == 1 and targets.nearest(iri)
            patterns[iri] = None if is_typo else _NEIGHBOUR
    return patterns


def _namespaces(vocabulary: Vocabulary) -> set[str]:
    return set(namespace_counts([*vocabulary.sorted_own, *vocabulary.collections & vocabulary.described]))


def _further_references(vocabulary: Vocabulary) -> dict[Resource, list[Statement]]:
    """The links by any other property that lead among the concepts' own IRIs, and to nothing."""
    store, references = vocabulary.store, dict[Resource, list[Statement]]()
    skipped = set().union(*map(vocabulary.entailment.predicates, (*_STRUCTURAL, *_NOT_TO_CONCEPTS)))
    for predicate, table in store.tables.items():
        if predicate in skipped or predicate.startswith(_NOT_TO_CONCEPTS_IN):
            continue
        if _ABOUT_THE_RECORD.search(local_name(predicate)):
            continue
        targets = set(table.targets())
        missing = {iri for iri in targets - vocabulary.described if _could_be_concept(vocabulary, iri)}
        # What the property's other values are tells whether these were meant to be concepts.
        if predicate not in _TO_CONCEPTS and len(targets & vocabulary.own) < len(missing):
            likely = vocabulary.view(LikelyTargets)
            missing = {iri for iri in missing if likely.same(iri) or (len(missing) == 1 and likely.nearest(iri))}
        for subject, target in table.links() if missing else ():
            if target in missing and subject not in vocabulary.schemes:
                references.setdefault(target, []).append(Statement(subject, predicate, target))
    return references


def _could_be_concept(vocabulary: Vocabulary, iri: Resource) -> bool:
    if is_blank(iri) or not vocabulary.is_at_home(iri) or namespace_of(iri) not in vocabulary.view(_namespaces):
        return False
    is_term = iri in vocabulary.store.tables or vocabulary.table(ns.TYPE).subjects_of(iri)
    return not (is_term or iri in vocabulary.schemes or iri.endswith(("/", "#")) or _DOCUMENT.search(iri))
