"""One definition on different concepts."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations

from skosqa.checks import Defect, Label, Pattern, Repair, Resource, Vocabulary, check, listing, ns, quote
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.placeholders import placeholders
from skosqa.model.identities import Identities
from skosqa.model.labels import normalise

# A text on more concepts than this was meant for them all: "A rodeo discipline".
_MOST_HOLDERS = 3
_FEWEST_WORDS = 5
_FEWEST_UNTELLING_WORDS = 8  # if none of them points to a label: a short remark may hold for several
# Words are compared by their starts, which passes over inflection.
_WORD_START = 5
_SHORTEST_PART = 4  # of a compound
_NUMBER = lazy_regex(r"\d+")
_SERIAL = lazy_regex(r"^\S*\d{6}\S*$")
_SERIES = lazy_regex(r"^[A-Z]+(?=[- ]?\w?\d)")  # "XR-2A"
_PASTED = Pattern("definitions stand on more than one concept", fewest=4)


@check("copied-definition")
def copied_definition(vocabulary: Vocabulary) -> Iterator[Defect]:
    holders: dict[str, dict[Resource, Label]] = {}
    for note in vocabulary.texts(ns.DEFINITION):
        if note.resource in vocabulary.live:
            holders.setdefault(_wording(note), {})[note.resource] = note
    shared = {text: sorted(notes.values()) for text, notes in holders.items() if 1 < len(notes) <= _MOST_HOLDERS}
    formulas = Counter(_NUMBER.sub("0", text) for text in holders)
    by_concepts: dict[tuple[Resource, ...], list[list[Label]]] = {}
    for text in sorted(shared.keys() - placeholders(shared, in_notes=True)):
        concepts = tuple(note.resource for note in shared[text])
        if len(text.split()) >= _FEWEST_WORDS and _differ(vocabulary, concepts):
            by_concepts.setdefault(concepts, []).append(shared[text])
    for concepts, versions in by_concepts.items():
        notes = min(versions, key=lambda notes: notes[0].language != vocabulary.main_language)
        said, telling = _starts(notes[0].text), _telling_words(vocabulary, notes)
        # It may have been written for them together: "Ebb and flow are the two movements of the tide".
        if all(words & said or _is_in_a_compound(words, notes[0].text) for words in telling.values()):
            continue
        fitting = [concept for concept, words in telling.items() if 2 * len(words & said) > len(words)]
        # A sentence that is filled in with a number comes out the same for equal values: a half, two quarters.
        is_formula = formulas[_NUMBER.sub("0", _wording(notes[0]))] > _MOST_HOLDERS
        if not fitting and (is_formula or not _cannot_fit_all(vocabulary, notes)):
            continue
        owner = fitting[0] if len(fitting) == 1 else None
        copies = [note for note in notes if note.resource != owner]
        fits = f"; it fits {vocabulary.name(owner)}" if owner else ""
        yield Defect(
            f"{listing(concepts, vocabulary.name)} have the same definition, {quote(notes[0].text)}{fits}",
            [copies[0].resource, *concepts],
            copies[0],
            choices=[
                Repair(
                    f"Drop it from {vocabulary.name(copy.resource)}",
                    drop=[x.statement() for version in versions for x in version if x.resource == copy.resource],
                )
                for copy in copies
            ],
            minor=not fitting,  # near-synonyms may rightly share one
            pattern=_PASTED,
        )


def _wording(note: Label) -> str:
    return normalise(note.text).rstrip(". ")


def _differ(vocabulary: Vocabulary, concepts: Sequence[Resource]) -> bool:
    """One thing may stand in two places or schemes, and a class may have a single subclass."""
    identity, children = vocabulary.view(Identities).of, vocabulary.children
    names = {c: {plain(x.text) for x in vocabulary.texts_of(c, ns.PREF_LABEL, ns.ALT_LABEL)} for c in concepts}
    if any(_SERIAL.search(vocabulary.caption(concept)) for concept in concepts):
        return False  # such labels do not say whether the concepts differ
    return any(
        not any(x in y or y in x for x in names[a] for y in names[b])  # "Alley" and "Alleyway"
        and identity(a) != identity(b)
        and vocabulary.membership.together(a, b)
        and children.get(a) != [b]
        and children.get(b) != [a]
        and not _are_counterparts(vocabulary, a, b)
        for a, b in combinations(concepts, 2)
    )


def _are_counterparts(vocabulary: Vocabulary, a: Resource, b: Resource) -> bool:
    """One thing in two branches, where a label only adds what its parent says: "Organic rye" under "Organic crops"."""
    parents = {c: set(vocabulary.parents.get(c, ())) for c in (a, b)}
    words = {c: _starts(vocabulary.caption(c)) for c in (a, b)}
    if not all(parents.values()) or parents[a] & parents[b] or not words[a] & words[b]:
        return False
    inherited = {c: _starts(" ".join(map(vocabulary.caption, parents[c]))) for c in (a, b)}
    return any(
        bool(added := words[one] - words[other]) and added <= inherited[one] - inherited[other]
        for one, other in ((a, b), (b, a))
    )


def _is_in_a_compound(words: set[str], text: str) -> bool:
    """As "mill" is in "watermill"."""
    return any(len(word) >= _SHORTEST_PART and word[:_SHORTEST_PART] in plain(text) for word in words)


def _cannot_fit_all(vocabulary: Vocabulary, notes: Sequence[Label]) -> bool:
    """A full definition of subjects with unlike names. Two towns, or models of a series, may share one."""
    captions = [vocabulary.caption(note.resource, note.language) for note in notes]
    named = [_starts(caption) | set(_SERIES.findall(caption)) for caption in captions]
    return (
        len(notes[0].text.split()) >= _FEWEST_UNTELLING_WORDS
        and not set.intersection(*named)
        and all(vocabulary.view(Kinds).of(note.resource) is Kind.topics for note in notes)
    )


def _telling_words(vocabulary: Vocabulary, notes: Sequence[Label]) -> dict[Resource, set[str]]:
    """The words that tell each concept's label from the others."""
    named = {note.resource: _starts(vocabulary.caption(note.resource, note.language)) for note in notes}
    uses = Counter(word for words in named.values() for word in words)
    return {concept: {word for word in words if uses[word] == 1} for concept, words in named.items()}


def _starts(text: str) -> set[str]:
    return {word.removesuffix("s")[:_WORD_START] for word in plain(text).split() if len(word) > 2 or word.isdigit()}
