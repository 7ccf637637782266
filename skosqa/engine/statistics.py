"""The figures that describe a vocabulary, in the shape that the JSON report gives them."""

from collections import Counter
from typing import Any

from skosqa.lexical.kinds import Kinds
from skosqa.model import habits
from skosqa.model.graphs import descend
from skosqa.model.sites import site_of
from skosqa.model.usage import Usage
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, local_name


def statistics(vocabulary: Vocabulary) -> dict[str, Any]:
    depths, kinds = _depths(vocabulary), vocabulary.view(Kinds)
    sites = Counter(site_of(str(link.object)) for link in vocabulary.links(*ns.MAPPINGS))
    return {
        "concepts": len(vocabulary.own),
        "deprecated": len(vocabulary.own) - len(vocabulary.live),
        "triples": len(vocabulary.store),
        "schemes": len(vocabulary.schemes),
        "collections": len(vocabulary.collections),
        "labels": {local_name(p): _ranked(vocabulary.table(p).language_counts) for p in ns.LABELS},
        "relations": {local_name(p): len(vocabulary.table(p)) for p in ns.RELATIONS if vocabulary.table(p)},
        "depth": max(depths, default=0),
        "concepts_by_depth": [depths[level] for level in range(1, max(depths, default=0) + 1)],
        "mappings_by_site": _ranked(sites),
        "by_scheme": [_scheme(vocabulary, scheme) for scheme in sorted(vocabulary.schemes)],
        "kinds": [
            {"iri": head or None, "label": vocabulary.caption(head) or None, "kind": kind.value}
            for head, kind in (*sorted(kinds.by_scheme.items()), *sorted(kinds.by_branch.items()))
        ],
        "conventions": [
            {
                "rule": rule,
                "scheme": habit.scheme or None,
                "aspect": habit.aspect or None,
                "cases": habit.cases,
                "share": round(habit.share, 4),
            }
            for rule, view in habits.BY_RULE.items()
            for habit in vocabulary.view(view)  # type: ignore[attr-defined]
        ],
        **(_use(vocabulary) if vocabulary.records is not None else {}),
    }


def _use(vocabulary: Vocabulary) -> dict[str, Any]:
    usage = vocabulary.view(Usage)
    return {
        "records": len(usage.indexing),
        "record_collections": [
            {
                "name": collection.name,
                "file": collection.path,
                "records": collection.records,
                "without_subjects": collection.without_subjects,
                "unreadable": sum(flaw.fatal for flaw in collection.unreadable),
            }
            for collection in usage.indexing.collections
        ],
        "use": _ranked(Counter({concept: usage.counts[concept] for concept in vocabulary.own})),
    }


def _scheme(vocabulary: Vocabulary, scheme: Resource) -> dict[str, Any]:
    return {
        "iri": scheme,
        "label": vocabulary.caption(scheme) or None,
        "concepts": len(vocabulary.membership.own_members.get(scheme, ())),
        "top_concepts": len(vocabulary.membership.top_concepts.get(scheme, ())),
    }


def _depths(vocabulary: Vocabulary) -> Counter[int]:
    """Own concepts by level, counted along the shortest way up; a concept without a parent is on level 1."""
    parents = vocabulary.parents
    distance = descend(vocabulary.children, (c for c in vocabulary.children if c not in parents))
    levels = Counter(steps + 1 for concept, steps in distance.items() if steps and concept in vocabulary.own)
    levels[1] = len(vocabulary.own) - len(parents.keys() & vocabulary.own)
    return +levels


def _ranked(counts: Counter[str]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))
