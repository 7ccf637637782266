"""How common a word is in a language, from the lists of wordfreq.

Frequencies are on the Zipf scale: 3 is once in a million words, 6 once in a thousand, 0 not listed.
"""

import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from skosqa.core.word_frequencies import list_files
from skosqa.lexical.word_bands import WordBands
from skosqa.lexical.word_table import WordTable

# Every language has a small list, which ends at COMMON. Half of them also have a large one, which ends at RARE.
COMMON = 3.0
RARE = 1.0

# These write a compound as one word, so no list has all their words.
CLOSED_COMPOUNDS = frozenset(("da", "de", "fi", "nb", "nl", "nn", "no", "sv"))

_MOST_ONE_BY_ONE = 1000  # for more words, it is quicker to go through a small list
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
    folded, table = fold(word, language), _table(language, COMMON)
    frequency = table.frequency(folded) if table else 0.0
    return frequency if frequency or not rare else look_up([folded], language).get(folded, 0.0)


def word_list(language: str, floor: float = COMMON) -> Mapping[str, float]:
    """The folded words that are at least this frequent, commonest first. A higher floor loads faster."""
    return listed.by_word if (listed := _bands(language, floor)) else {}


def look_up(words: Iterable[str], language: str, floor: float = RARE) -> dict[str, float]:
    """The frequencies of those folded words that are listed, down to the floor."""
    wanted, least = frozenset(words), round(floor, 2)
    is_large = floor < COMMON and has_words(language, rare=True)
    if not is_large and len(wanted) > _MOST_ONE_BY_ONE and (bands := _bands(language, max(floor, COMMON))):
        return bands.among(wanted)
    table = _table(language, 0.0 if is_large else max(floor, COMMON)) if wanted else None
    frequencies = zip(wanted, map(table.frequency, wanted), strict=True) if table else ()
    return {word: frequency for word, frequency in frequencies if frequency >= least}


def beginning_with(start: str, language: str, floor: float) -> list[str]:
    return listed.beginning_with(start) if (listed := _bands(language, floor)) else []


@cache
def _bands(language: str, floor: float) -> WordBands | None:
    return WordBands(list_file(language, floor), floor) if has_words(language) else None


@cache
def _table(language: str, floor: float) -> WordTable | None:
    return WordTable(list_file(language, floor), floor) if has_words(language) else None


def list_file(language: str, floor: float) -> Path:
    """Of a language that has words: the smaller list, unless only the larger reaches the floor."""
    size = "large" if floor < COMMON and has_words(language, rare=True) else "small"
    return list_files()[size, _LIST_NAMES.get(language, language)]
