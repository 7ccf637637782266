"""Words that are misspelt, or typed twice."""

from collections.abc import Iterator, Sequence

from skosqa.checks import Defect, Label, Pattern, Repair, Vocabulary, check, listing, quote
from skosqa.checks.defects import caveats
from skosqa.checks.phrases import role
from skosqa.lexical.frequency import fold
from skosqa.lexical.gazetteer import language_name
from skosqa.lexical.spelling.accepted import accepted_entries
from skosqa.lexical.spelling.doubled import doubled_words
from skosqa.lexical.spelling.misspellings import Misspelling, Speller, Verdict
from skosqa.lexical.spelling.orthography import checked_languages
from skosqa.lexical.spelling.prose import LETTERS, SHOWN_LABELS, Prose, Use, prose_by_language
from skosqa.model.labels import normalise

_MOST_LANGUAGES_NAMED = 12


@check("misspelling")
def misspelling(vocabulary: Vocabulary) -> Iterator[Defect]:
    entries = accepted_entries(vocabulary.options)
    accepted = frozenset(LETTERS.findall(fold(" ".join(entries))))
    by_language = prose_by_language(vocabulary)
    if unchecked := by_language.keys() - checked_languages():
        vocabulary.view(caveats)["misspelling"] = _unchecked(sorted(unchecked))
    for language, prose in sorted(by_language.items()):
        if language not in unchecked:
            others = [other for other in by_language.values() if other is not prose and other.language]
            words = list(Speller(vocabulary, prose, others).misspellings(accepted))
            yield from _stripped(vocabulary, language, [word for word in words if word.verdict is Verdict.stripped])
            for word in words:
                if word.verdict is Verdict.garbled:
                    yield from _garbled(vocabulary, word)
                elif word.verdict is not Verdict.stripped:
                    yield from _misspelt(vocabulary, word)
            yield from _doubled(vocabulary, prose, entries)


def _misspelt(vocabulary: Vocabulary, word: Misspelling) -> Iterator[Defect]:
    is_sure = word.verdict is Verdict.sure
    pattern = Pattern(
        f"labels and notes have {quote(word.word)} for {' or '.join(map(quote, word.meant))}",
        "One word is misspelt in several places",
        fix=f"Change {quote(word.word)} to {quote(word.meant[0])} everywhere" * is_sure,
        fewest=2,
    )
    by_label: dict[Label, list[Use]] = {}
    for place in word.places:
        by_label.setdefault(place.label, []).append(place.use)
    for label, uses in by_label.items():
        wrong, rights = quote(uses[0].written), [quote(_cased(meant, uses[0])) for meant in word.meant]
        repairs = [
            _repair(f"Change {wrong} to {right}", label, [(use, _cased(meant, use)) for use in uses])
            for meant, right in zip(word.meant, rights, strict=True)
        ]
        message = f"{wrong}{_where(vocabulary, label, uses[0])} looks like a misspelling of {' or '.join(rights)}"
        yield _defect(message, label, word.word, repairs, is_sure, pattern)


def _garbled(vocabulary: Vocabulary, word: Misspelling) -> Iterator[Defect]:
    pattern = Pattern(f"notes have {quote(word.word)}", "One word is misspelt in several places", fewest=2)
    for place in word.places:
        message = f"{quote(place.use.written)}{_where(vocabulary, place.label, place.use)} is in no dictionary"
        nearest = f"the nearest {'are' if word.meant[1:] else 'is'} {listing(word.meant, quote)}"
        yield _defect(f"{message}; {nearest}", place.label, word.word, [], False, pattern)


def _stripped(vocabulary: Vocabulary, language: str, words: Sequence[Misspelling]) -> Iterator[Defect]:
    """One defect for a text, so that one fix restores all its accents."""
    by_label: dict[Label, list[tuple[Use, list[str]]]] = {}
    for word in words:
        for place in word.places:
            by_label.setdefault(place.label, []).append((place.use, word.meant))
    for label, found in sorted(by_label.items()):
        found.sort()
        # Words with two accented forms wait for a person, and do not hold up the rest.
        sure = [(use, _cased(meant[0], use)) for use, meant in found if len(meant) == 1]
        edits = sure or [(use, _cased(meant[0], use)) for use, meant in found]
        wrong = list(dict.fromkeys(quote(use.written) for use, _ in edits))
        right = listing(list(dict.fromkeys(quote(meant) for _, meant in edits)))
        lack = "lack the accents of" if len(wrong) > 1 else "lacks the accents of"
        message = f"{listing(wrong)}{_where(vocabulary, label, edits[0][0])} {lack} {right}"
        pattern = Pattern(
            "labels and notes lack them",
            f"The accents were stripped from the {language_name(language)} texts",
            "Export the vocabulary again with its accents, or restore them and read the result.",
            "Restore the accents",
            fewest=2,
        )
        use, spellings = found[0]
        ways = [edits] if sure else [[(use, _cased(meant, use))] for meant in spellings]
        repairs = [
            _repair(f"Write {listing([*dict.fromkeys(new for _, new in way)], quote)}", label, way) for way in ways
        ]
        yield _defect(message, label, "accents", repairs, bool(sure), pattern)


def _doubled(vocabulary: Vocabulary, prose: Prose, accepted: set[str]) -> Iterator[Defect]:
    by_text: dict[tuple[str, str], list[Use]] = {}
    for use in doubled_words(prose):
        if accepted.isdisjoint((normalise(use.written), normalise(use.text))):
            by_text.setdefault((use.text, fold(use.written.split()[0])), []).append(use)
    bearing = prose.bearing({text for text, _ in by_text})
    for (text, word), uses in sorted(by_text.items()):
        title, pair = f"Drop the second {quote(word)}", quote(uses[0].written)
        pattern = Pattern(f"labels and notes have {pair}", "One word is doubled in several places", fix=title, fewest=2)
        for label in bearing[text]:
            repair = _repair(title, label, [(use, use.written.split()[0]) for use in uses])
            message = f"{pair}{_where(vocabulary, label, uses[0])} has the same word twice"
            yield _defect(message, label, f"{word} {word}", [repair], True, pattern)


def _defect(message: str, label: Label, key: str, repairs: list[Repair], is_sure: bool, pattern: Pattern) -> Defect:
    return Defect(
        message,
        [label.resource],
        label,
        fixes=repairs if is_sure else (),
        choices=() if is_sure else repairs,
        key=key,
        minor=label.property not in SHOWN_LABELS,
        pattern=pattern,
    )


def _repair(title: str, label: Label, edits: Sequence[tuple[Use, str]]) -> Repair:
    text = label.text
    for use, new in sorted(edits, reverse=True):
        text = text[: use.start] + new + text[use.end :]
    return Repair(title, replace=[(label.statement(), label._replace(text=text).statement())])


def _cased(word: str, use: Use) -> str:
    return word.capitalize() if use.written[0].isupper() else word


def _where(vocabulary: Vocabulary, label: Label, use: Use) -> str:
    if label.property not in SHOWN_LABELS:
        return f" in the {role(label.property)} of {vocabulary.name(label.resource)}"
    return "" if use.written == label.text else f" in {quote(label.text)}"


def _unchecked(languages: Sequence[str]) -> str:
    names = sorted(map(language_name, filter(None, languages)))
    tagged = [f"in {listing(names, most=_MOST_LANGUAGES_NAMED)}"] if names else []
    return "spelling was not checked " + ", nor ".join(tagged + ["in texts without a language tag"] * ("" in languages))
