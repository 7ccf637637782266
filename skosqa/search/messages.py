"""Results as lines for the terminal."""

from collections.abc import Iterator, Sequence

from skosqa.core.plurals import counted
from skosqa.reporters.sentences import shortened
from skosqa.search.results import Concept, Results, Suggestion

_LONGEST_TITLE = 160


def lines(results: Results, offset: int) -> Iterator[str]:
    for place, hit in enumerate(results.hits, offset + 1):
        yield f"{place}. {shortened(' '.join(hit.title.split()), _LONGEST_TITLE) or '(no title)'}  [{hit.id}]"
        if subjects := [*(concept.label for concept in hit.concepts), *hit.keywords]:
            yield f"   subjects: {'; '.join(subjects)}"
        yield from (f"   why: {reason}" for reason in hit.why)
        yield ""
    for kind, concepts in results.facets.items():
        yield f"{kind}: {'; '.join(f'{concept.label} ({concept.records:,})' for concept in concepts)}"
    for suggestion in results.suggestions:
        yield f"see also: {suggestion.concept.label} ({suggestion.reason})"
    if results.note:
        yield results.note
    if not results.total:
        yield "No record found."
        return
    shares = ", ".join(f"{number:,} in {name}" for name, number in results.by_collection.items())
    more = " To see more, raise --results." * (offset + len(results.hits) < results.total)
    yield f"{counted(results.total, 'record')}: {shares}.{more}"


def suggestion_lines(suggestions: Sequence[Suggestion]) -> Iterator[str]:
    yield from (_suggestion(suggestion.concept, suggestion.reason) for suggestion in suggestions)
    if not suggestions:
        yield "No label has words that begin so."


def _suggestion(concept: Concept, label: str) -> str:
    name = concept.label if label == concept.label else f"{label} → {concept.label}"
    return f"{name}  [{', '.join(concept.vocabularies)}]  {counted(concept.records, 'record')}  <{concept.iri}>"
