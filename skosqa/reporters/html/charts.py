"""The figures behind the overview's charts."""

from typing import NamedTuple

from skosqa.engine.report import Report
from skosqa.model.habits import having_notes, labelled_in
from skosqa.model.labels import primary_language
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal
from skosqa.reporters.html.filters import tag_in_words
from skosqa.reporters.html.overview import plain_name

# Beyond these the charts stop being small. The JSON report has every figure.
_MOST_SCHEMES = 30
_MOST_LEVELS = 12
# A language that labels this share of one scheme is shown for all. A few stray labels are not.
_SHARE_OF_A_LANGUAGE_IN_USE = 0.1


class SchemeFigures(NamedTuple):
    name: str
    concepts: int  # live ones, of which the shares are taken
    kind: str
    languages: dict[str, float]  # by name: the main one, then the commonest
    documented: float
    mapped: float


class Charts(NamedTuple):
    schemes: list[SchemeFigures]  # largest first
    other_schemes: int
    levels: dict[str, int]
    branches: list[tuple[str, str]]  # the branches read as another kind of list than their scheme, and that kind


def charts(report: Report) -> Charts:
    vocabulary = report.vocabulary
    kinds = {entry["iri"] or "": entry["kind"] for entry in report.statistics["kinds"]}
    undocumented = {convention.scheme: convention.departures for convention in vocabulary.view(having_notes)}
    mapped = {end for link in vocabulary.links(*ns.MAPPINGS) for end in (link.subject, link.object)}
    schemes = sorted(vocabulary.live_by_scheme.items(), key=lambda item: -len(item[1]))
    main = primary_language(vocabulary.main_language)
    shares = {
        scheme: {tag: len(having & concepts) / len(concepts) for tag, having in vocabulary.view(labelled_in).items()}
        for scheme, concepts in schemes[:_MOST_SCHEMES]
    }
    in_use = {tag for of in shares.values() for tag in of if tag and of[tag] >= _SHARE_OF_A_LANGUAGE_IN_USE}
    names = _mistagged(report)
    figures = []
    for scheme, concepts in schemes[:_MOST_SCHEMES]:
        labelled = shares[scheme]
        tags = sorted(
            (tag for tag in labelled if labelled[tag] or tag in in_use), key=lambda tag: (tag != main, -labelled[tag])
        )
        figures.append(
            SchemeFigures(
                name=plain_name(vocabulary, scheme),
                concepts=len(concepts),
                kind=kinds.get(scheme, ""),
                languages={names.get(tag) or tag_in_words(tag): labelled[tag] for tag in tags},
                documented=1 - len(undocumented[scheme]) / len(concepts),
                mapped=len(mapped & concepts) / len(concepts),
            )
        )
    heads = [head for head in kinds if head not in vocabulary.live_by_scheme]
    return Charts(
        schemes=figures,
        other_schemes=len(schemes) - len(figures),
        levels=_levels(report.statistics["concepts_by_depth"]),
        branches=[(plain_name(vocabulary, head), kinds[head]) for head in heads],
    )


def _mistagged(report: Report) -> dict[str, str]:
    """Names for the tags that the check found to be used for another language throughout."""
    whole_tags = (f for f in report.findings if f.rule == "language-mismatch" and not f.resources)
    moves = {
        (old.object.language, new.object.language)
        for finding in whole_tags
        for fix in finding.fixes[:1]
        for old, new in fix.change.replaced
        if isinstance(old.object, Literal) and isinstance(new.object, Literal)
    }
    return {
        primary_language(wrong): f"{tag_in_words(right)}, tagged {wrong}"
        for wrong, right in sorted(moves)
        if wrong != right
    }


def _levels(counts: list[int]) -> dict[str, int]:
    if len(counts) <= _MOST_LEVELS:
        return {str(level): count for level, count in enumerate(counts, 1)}
    return _levels(counts[: _MOST_LEVELS - 1]) | {f"{_MOST_LEVELS}+": sum(counts[_MOST_LEVELS - 1 :])}
