"""The words of a label, and upper and lower case as each language has them."""

import unicodedata
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.keys import plain

WORD = lazy_regex(r"[^\W_]+(?:[\u0300-\u036f]+[^\W_]*)*")
APOSTROPHES = frozenset("'’`´")
HYPHENS = frozenset("-‐‑")

# Software that makes capitals leaves these as they are.
_WITHOUT_CAPITAL = str.maketrans("", "", "ßªº")
_DOTTED_I = frozenset(("tr", "az"))


class Word(NamedTuple):
    text: str
    key: str  # without case and accents
    before: str  # all that stands between it and the word before
    after: str


def words_of(text: str) -> list[Word]:
    gaps = WORD.split(text)
    words = WORD.findall(text)
    keys = map(str.lower if text.isascii() else plain, words)
    return list(map(Word._make, zip(words, keys, gaps, gaps[1:], strict=False)))


def in_capitals(text: str) -> bool:
    return text.isupper() or (not text.isascii() and text.translate(_WITHOUT_CAPITAL).isupper())


def is_spelt(word: str) -> bool:
    """Whether the word is all letters that have case: no code, and no Chinese with an acronym inside."""
    return (
        word.isalpha()
        if word.isascii()
        else all(c.lower() != c.upper() or c in "ªº" or unicodedata.combining(c) for c in word)
    )


def lower(word: str, language: str) -> str:
    if language in _DOTTED_I:
        word = word.replace("I\u0307", "i").replace("I", "ı")
    return word.replace("İ", "i").lower()


def upper(word: str, language: str) -> str:
    return (word.replace("i", "İ") if language in _DOTTED_I else word).upper()


def capitalised(word: str, language: str) -> str:
    small = lower(word, language)
    if language == "nl" and small.startswith("ij"):
        return "IJ" + small[2:]
    if word[:1].isupper():
        return word[0].title() + small[1:]
    return upper(small[:1], language).title() + small[1:]


def cased_like(word: str, model: str, language: str) -> str:
    """The word in the case of the model, which may have accents that the word lacks."""
    if model.isupper():
        return word
    if model.islower():
        return lower(word, language)
    small = lower(unicodedata.normalize("NFC", word), language)
    if len(small) != len(model) or model[1:].islower():
        return capitalised(word, language)
    return "".join(upper(a, language) if b.isupper() else a for a, b in zip(small, model, strict=True))
