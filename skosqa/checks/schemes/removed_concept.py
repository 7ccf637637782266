"""What a release owes to the one before it."""

from collections.abc import Iterator

from skosqa.checks import Defect, Repair, Resource, Statement, Vocabulary, check, ns
from skosqa.checks.repairs import deprecation
from skosqa.rdf.store import Location
from skosqa.rdf.terms import is_blank


def vanished(vocabulary: Vocabulary, previous: Vocabulary) -> list[Resource]:
    """The concepts of the previous release that nothing is said of now. Nobody can have cited a blank node."""
    return sorted(concept for concept in previous.own - vocabulary.described if not is_blank(concept))


@check("removed-concept")
def removed_concept(vocabulary: Vocabulary, *, previous: Vocabulary) -> Iterator[Defect]:
    for concept in vanished(vocabulary, previous):
        successor, was_deprecated = _successor(vocabulary, previous, concept), concept in previous.deprecated
        message = f"{previous.name(concept)} was published{' as deprecated' if was_deprecated else ''} and is gone"
        restored = _tombstone(vocabulary, previous, concept)
        fixes = [Repair("Restore it as deprecated", add=restored)]
        if successor:
            message += f"; its label is now that of the new concept <{successor}>"
            pointer = Statement(concept, ns.IS_REPLACED_BY, successor)
            fixes.insert(0, Repair("Restore it as deprecated and replaced by the new one", add=[*restored, pointer]))
        at = _former_place(vocabulary, previous, concept, successor)
        yield Defect(message, [concept], at=at, fixes=fixes, minor=was_deprecated, evidence=[f"its IRI was {concept}"])


def _successor(vocabulary: Vocabulary, previous: Vocabulary, concept: Resource) -> Resource | None:
    """The one new concept with the same preferred label: most likely the same concept under another IRI."""
    label = previous.best_label(concept)
    namesakes = vocabulary.preferred.get(label.key(), []) if label else []
    if len(namesakes) != 1 or namesakes[0].resource in previous.described or is_blank(namesakes[0].resource):
        return None
    return namesakes[0].resource


def _tombstone(vocabulary: Vocabulary, previous: Vocabulary, concept: Resource) -> list[Statement]:
    """Enough to tell what the IRI meant. A deprecated concept has no place in the hierarchy."""
    schemes = (scheme for scheme in previous.membership.schemes_of(concept) if scheme in vocabulary.schemes)
    return [
        Statement(concept, ns.TYPE, ns.CONCEPT),
        *(label.statement() for label in previous.texts_of(concept, ns.PREF_LABEL, ns.NOTATION, ns.DEFINITION)),
        *(Statement(concept, ns.IN_SCHEME, scheme) for scheme in schemes if not is_blank(scheme)),
        *deprecation(concept, []),
    ]


def _former_place(
    vocabulary: Vocabulary, previous: Vocabulary, concept: Resource, successor: Resource | None
) -> Location | None:
    """Its own lines are gone, so this is the nearest thing that is left, or else the file that held it."""
    store = vocabulary.store
    for neighbour in (successor, *previous.parents.get(concept, ()), *previous.membership.schemes_of(concept)):
        if neighbour in vocabulary.described and (statement := store.introduction(neighbour)):
            return store.locate(statement)
    statement = previous.store.introduction(concept)
    place = previous.store.locate(statement) if statement else None
    return Location(place.file, None) if place else None
