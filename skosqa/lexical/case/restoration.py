"""Gives a label in capitals its case back, word by word, each by the strongest evidence there is."""

import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.case.accents import accented, may_lack_accents, with_sharp_s
from skosqa.lexical.case.language_rules import casing
from skosqa.lexical.case.letters import (
    APOSTROPHES,
    HYPHENS,
    Word,
    capitalised,
    cased_like,
    in_capitals,
    upper,
    words_of,
)
from skosqa.lexical.case.names import Name, PersonalName
from skosqa.lexical.case.sentences import Sentence, Setting
from skosqa.lexical.case.usage import NAMED
from skosqa.lexical.case.word_case import Source, Spelling
from skosqa.lexical.frequency import zipf
from skosqa.lexical.gazetteer import cities, territories
from skosqa.lexical.kinds import Kind
from skosqa.lexical.word_lists import listed

_STYLES = {Kind.persons: PersonalName, Kind.places: Name, Kind.names: Name}
_NEW_PART = lazy_regex(r"\s[-–—]+\s|--|[.!?]\s|[¿¡]")
_NOTATION = lazy_regex(r"\s*(?:[A-Z]{0,2}\.?\d+(?:\.\d+)+\.?|[A-Z]\.\d+|\d+\.|0\w+)\s")
_LONGEST_PHRASE = 7
_MOST_LINKS = 2  # "de l'"
# A full stop after a word this short ends an abbreviation, not a sentence. Few that long end in a vowel.
_LONGEST_ABBREVIATION = 4


class Restoration(NamedTuple):
    texts: Sequence[str]  # best first; the second has the accents that seem lost
    spellings: Sequence[Spelling]  # of the words that were in capitals


def restore(text: str, setting: Setting) -> Restoration:
    language, words = setting.language, words_of(text)
    read = [word._replace(text=_with_accents(word, setting)) for word in words] if may_lack_accents(text) else words
    spellings = _spellings(text, read, setting)
    same, marked, shouted = [], [], []
    for word, spelling in zip(words, spellings, strict=True):
        is_changed = in_capitals(word.text) and not spelling.text.isupper()
        recased = cased_like(word.text, spelling.text, language) if is_changed else word.text
        better = with_sharp_s(spelling.text) if language == "de" else spelling.text
        same.append(word.before + recased)
        marked.append(word.before + (better if is_changed else recased))
        shouted += [spelling._replace(text=recased)] if in_capitals(word.text) else []
    texts = ["".join(parts) + words[-1].after for parts in (same, marked)]
    if unicodedata.normalize("NFC", texts[0]) == unicodedata.normalize("NFC", texts[1]):
        return Restoration(texts[:1], shouted)
    # Greek drops its accents in capitals by rule, and is misspelt without them in lower case.
    return Restoration(texts[::-1] if language == "el" else texts, shouted)


def _with_accents(word: Word, setting: Setting) -> str:
    if not in_capitals(word.text) or word.key in casing(setting.language).small or len(word.key) < 3:
        return word.text
    used = setting.usage.in_language(word.key, setting.language) or ""
    if word.text.isascii() and len(used) == len(word.text):
        return upper(used, setting.language)
    return accented(word.text, setting.language)


def _spellings(text: str, words: list[Word], setting: Setting) -> list[Spelling]:
    style = _STYLES.get(setting.kind, Sentence)(words, setting)
    settled = _phrases_in(style) | _from_twin(style)
    for place, word in enumerate(words):
        if not in_capitals(word.text):
            settled[place] = Spelling(word.text, Source.usage)
        elif accepted := setting.accepted.get(word.key):
            # An entry in lower case says nothing about case.
            settled[place] = Spelling(word.text if accepted.islower() else accepted, Source.accepted)
    spellings = [settled.get(place) or style.spell(place) for place in range(len(words))]
    for place in list(_parts_of_names(style, spellings)):
        if place not in settled and spellings[place].text.islower():
            spellings[place] = style.capital(place)
    for place in _openings(text, style):
        if spellings[place].text.islower():
            spellings[place] = spellings[place]._replace(text=capitalised(spellings[place].text, setting.language))
    return spellings


def _from_twin(style: Sentence) -> dict[int, Spelling]:
    models = words_of(style.setting.twin or "")
    if len(models) != len(style.words):
        return {}
    # A capital at the start of the twin may be its own list's habit.
    start = int(style.setting.habit.opens_small and models[0].text.istitle())
    return {n: style.like(n, model.text, Source.usage) for n, model in enumerate(models) if n >= start}


def _phrases_in(style: Sentence) -> dict[int, Spelling]:
    """The words of the known names in the label, the longest name first."""
    known, keys = _phrases(style.language), [word.key for word in style.words]
    found, start = {}, 0
    while start < len(keys):
        ends = range(min(start + _LONGEST_PHRASE, len(keys)), start, -1)
        models = next((known[phrase] for end in ends if (phrase := tuple(keys[start:end])) in known), ())
        for place, model in enumerate(models, start):
            found[place] = style.like(place, model, Source.gazetteer)
        start += len(models) or 1
    return found


@cache
def _phrases(language: str) -> Mapping[tuple[str, ...], Sequence[str]]:
    rules = casing(language)
    # Cities such as La Paz are also everyday phrases.
    places = {keys: name for keys, name in cities(language).items() if rules.small.isdisjoint(keys)}
    names = {keys: name for keys, name in {**places, **territories(language)}.items() if len(keys) > 1}
    models = {keys: [word.text for word in words_of(name)] for keys, name in {**names, **rules.phrases}.items()}
    return {keys: words for keys, words in models.items() if len(keys) == len(words)}


def _parts_of_names(style: Sentence, spellings: list[Spelling]) -> Iterator[int]:
    """The everyday words that belong to a name beside them: North Asia, Aegean Sea, Afrique du Nord."""
    names = {place for place, spelling in enumerate(spellings) if spelling.text.istitle() and len(spelling.text) > 1}
    rules = style.rules
    for place, word in enumerate(style.words):
        if word.key in rules.leading and (word.after == " " or word.after in HYPHENS) and place + 1 in names:
            yield place
        elif word.key in rules.trailing and (word.before == " " or word.before in APOSTROPHES):
            earlier = range(place - 1, place - 2 - _MOST_LINKS, -1)
            if next((n for n in earlier if style.key(n) not in rules.particles | rules.elided), None) in names:
                yield place


def _openings(text: str, style: Sentence) -> list[int]:
    """The words that open the label, after any notation, or a new part of it."""
    if style.setting.habit.opens_small and style.setting.kind not in NAMED:
        return []
    notation = _NOTATION.match(text)
    first = len(words_of(notation[0])) if notation else 0

    def opens(place: int, word: Word) -> bool:
        if place <= first:
            return place == first
        head = style.key(place - 1)
        is_short = len(head) < _LONGEST_ABBREVIATION or (len(head) == _LONGEST_ABBREVIATION and head[-1] not in "aeiou")
        # A longer word was cut short if a preposition or conjunction carries the phrase on.
        runs_on = word.key in style.rules.small and word.key not in listed("kinds", "labels")["articles"]
        is_cut = is_short or (runs_on and head[-1] not in "aeiou" and not zipf(head, style.language))
        is_abbreviation = word.before[:1] == "." and (is_cut or head in style.rules.spellings)
        return bool(_NEW_PART.search(word.before)) and not is_abbreviation

    def is_clitic(word: Word) -> bool:
        return word.before[-1:] in APOSTROPHES and len(word.key) == 1

    return [
        n
        for n, w in enumerate(style.words)
        if opens(n, w) and in_capitals(w.text) and w.text[0].isalpha() and not is_clitic(w)
    ]
