"""How common a word is in a language, from the lists of wordfreq.

Frequencies are on the Zipf scale: 3 is once in a million words, 6 once in a thousand, 0 not listed.
"""

import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import repeat
from pathlib import Path

from skosqa.core.word_frequencies import cached_bands, list_files
from skosqa.lexical.word_table import WordTable

# Every language has a small list, which ends at COMMON. Half of them also have a large one, which ends at RARE.
COMMON = 3.0
RARE = 1.0

# These write a compound as one word, so no list has all their words.
CLOSED_COMPOUNDS = frozenset(("da", "de", "fi", "nb", "nl", "nn", "no", "sv"))

_LIST_NAMES = {"no": "nb", "hr": "sh", "bs": "sh", "sr": "sh", "tl": "fil"}
# The lists have one spelling of the letters that Turkish and Romanian write in two ways.
_SPELLINGS = {"tr": str.maketrans("İIșțȘȚ", "iışţşţ"), "ro": str.maketrans("şţŞŢ", "șțșț")}
_WITHOUT_VOWEL_MARKS = frozenset(("ar", "fa", "he", "ur"))


def has_words(language: str, rare: bool = False) -> bool:
    """Whether there is a list for this primary language; with `rare`, a large one."""
    return ("large" if rare else "small", _LIST_NAMES.get(language, language)) in list_files()


def fold(text: str, language: str = "") -> str:
    """The text as the lists spell it: composed and case-folded, so that ß is ss."""
    if text.isascii() and language != "tr":
        return text.lower()
    text = unicodedata.normalize("NFC", text)
    if language in _SPELLINGS:
        text = text.translate(_SPELLINGS[language])
    elif language in _WITHOUT_VOWEL_MARKS:
        text = "".join(letter for letter in text if unicodedata.category(letter) != "Mn" and letter != "ـ")
    return text.casefold()


def zipf(word: str, language: str, rare: bool = False) -> float:
    """The frequency of one word, in any case."""
    folded = fold(word, language)
    frequency = word_list(language).get(folded, 0.0)
    return frequency if frequency or not rare else look_up([folded], language).get(folded, 0.0)


def word_list(language: str, floor: float = COMMON) -> Mapping[str, float]:
    """The folded words that are at least this frequent, commonest first. A higher floor loads faster."""
    return _word_list(language, floor)


@cache
def _word_list(language: str, floor: float) -> Mapping[str, float]:
    listed: dict[str, float] = {}
    for frequency, words in bands(language, floor):
        listed.update(zip(words, repeat(frequency)))
    return listed


def look_up(words: Iterable[str], language: str, floor: float = RARE) -> dict[str, float]:
    """The frequencies of those folded words that are listed, down to the floor."""
    wanted = frozenset(words)
    if wanted and floor < COMMON and has_words(language, rare=True):
        frequencies = zip(wanted, map(_large_list(language).frequency, wanted), strict=True)
        return {word: frequency for word, frequency in frequencies if frequency >= round(floor, 2)}
    if wanted and floor == COMMON:
        listed = word_list(language)
        return {word: listed[word] for word in wanted if word in listed}
    found: dict[str, float] = {}
    for frequency, band in bands(language, floor) if wanted else ():
        found.update(dict.fromkeys(wanted.intersection(band), frequency))
        if len(found) == len(wanted):
            break
    return found


@cache
def _large_list(language: str) -> WordTable:
    return WordTable(list_file(language, RARE))


def list_file(language: str, floor: float) -> Path:
    """Of a language that has words: the smaller list, unless only the larger reaches the floor."""
    size = "large" if floor < COMMON and has_words(language, rare=True) else "small"
    return list_files()[size, _LIST_NAMES.get(language, language)]


def bands(language: str, floor: float) -> Iterator[tuple[float, list[str]]]:
    """The words of each frequency, commonest first."""
    if has_words(language):
        yield from cached_bands(list_file(language, floor), floor)
