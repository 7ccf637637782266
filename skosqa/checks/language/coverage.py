"""Which languages the concepts have labels in."""

from collections.abc import Iterable, Iterator

from skosqa.checks import Label, Resource, Vocabulary, ns
from skosqa.model import habits
from skosqa.model.labels import primary_language

_USUAL = 0.5


def assumed_language(vocabulary: Vocabulary, label: Label) -> str:
    """That of its tag, or else the vocabulary's main language. The text itself is not looked at."""
    return primary_language(label.language or vocabulary.main_language)


def named(vocabulary: Vocabulary) -> set[Resource]:
    """The live concepts that have a prefLabel; the others are for `missing-pref-label`."""
    return vocabulary.live & set().union(*vocabulary.view(habits.labelled_in).values())


def missing_languages(vocabulary: Vocabulary, min_share: float = _USUAL) -> dict[Resource, set[str]]:
    """The languages that each concept lacks, of those configured and those that this share of its scheme has."""
    labelled = vocabulary.view(habits.labelled_in)
    broken = habits.departures(vocabulary.view(habits.covering_languages), min_share)
    missing = {concept: {habit.aspect for habit in usual} for concept, usual in broken.items()}
    for language in map(primary_language, vocabulary.options.languages):
        for concept in vocabulary.live - labelled.get(language, set()):
            missing.setdefault(concept, set()).add(language)
    return missing


def without_common_language(vocabulary: Vocabulary) -> dict[Resource, tuple[str, list[Resource]]]:
    """Each scheme that no language covers, with the nearest language and the concepts that lack it."""
    labelled = vocabulary.view(habits.labelled_in)
    tagged = {language: concepts for language, concepts in labelled.items() if language}
    found = {}
    for scheme, live in vocabulary.live_by_scheme.items() if len(tagged) > 1 else ():
        # An untagged label may be in any language.
        concepts = (live & vocabulary.view(named)) - labelled.get("", set())
        gaps = {language: concepts - covered for language, covered in tagged.items()}
        best = min(gaps, key=lambda language: len(gaps[language]))
        if gaps[best]:
            found[scheme] = best, sorted(gaps[best])
    return found


def gaps_explained(vocabulary: Vocabulary, moves: Iterable[tuple[Label, str]]) -> Iterator[tuple[str, Resource]]:
    """The findings of missing translations that arise only because these labels are not under these tags."""
    gained: dict[Resource, set[str]] = {}
    for label, tag in moves:
        if label.property == ns.PREF_LABEL:
            gained.setdefault(label.resource, set()).add(primary_language(tag))
    for concept, languages in gained.items():
        if (missing := vocabulary.view(missing_languages).get(concept)) and missing <= languages:
            yield "incomplete-language-coverage", concept
