"""Whether two words that are nearly the same are a word and a slip for it, or two words."""

from collections.abc import Mapping

from skosqa.lexical.frequency import CLOSED_COMPOUNDS, COMMON, has_words
from skosqa.lexical.keys import undoubled
from skosqa.lexical.likeness.differences import LONG_COMPOUND, LONG_WORD, Difference, Likeness

# A listed word this much rarer than its neighbour, on the Zipf scale, is a common misspelling of it.
_MISSPELLING_GAP = 3.0
_LOST_LETTER = 0.5  # how much less is asked where a letter is missing
_LONG_WORD_GAP = 2.5
_LOST_ACCENT_GAP = 0.8
# Here a marked letter is a letter of its own, which writers do not leave bare: ratt and rätt.
MARKED_LETTERS = frozenset(("da", "de", "fi", "is", "nb", "no", "sv"))
_RARE_WORD = 2.0
_COMMON_NAME = 3.0
# A short word that is rarer may be an acronym, and so may its neighbour: enpals and enpas.
_LONGEST_ABBREVIATION = 6
_LISTED_ABBREVIATION = 3.0


def is_slip(alike: Likeness, frequencies: Mapping[str, float], language: str) -> bool:
    """Whether the words that differ are one word, going by how often each is used in the language."""
    rarer, commoner = sorted(frequencies.get(word, 0.0) for word in alike.words)
    if alike.difference is Difference.accents:
        is_own_word = rarer >= COMMON and language in MARKED_LETTERS
        return not rarer or (commoner - rarer >= _LOST_ACCENT_GAP and not is_own_word)
    if alike.difference is Difference.spelling:
        return rarer < _COMMON_NAME  # Catherine and Katherine are two names
    if alike.difference is Difference.swap:
        if not commoner and alike.words[0][0] != alike.words[1][0]:
            return False  # coulometer and oculometer: few mistype the first letter
        return rarer < _RARE_WORD or commoner - rarer >= _MISSPELLING_GAP
    # A changed letter often makes another word (nitrate, nitrite); a lost one seldom does.
    shorter, longer = sorted(alike.words, key=len)
    is_lost = len(shorter) < len(longer)
    if not has_words(language, rare=True):
        # Many real words are missing from a short list.
        rarer = rarer or _RARE_WORD
    elif is_lost and shorter not in frequencies:
        if len(longer) <= _LONGEST_ABBREVIATION:
            return commoner >= _LISTED_ABBREVIATION
        return bool(commoner) or (len(longer) >= LONG_COMPOUND and language in CLOSED_COMPOUNDS)
    if is_lost and len(longer) >= LONG_WORD and commoner - frequencies.get(shorter, rarer) >= _LONG_WORD_GAP:
        return True  # so common a slip that it is listed: goverment
    if not commoner:
        return undoubled(shorter) == undoubled(longer)
    return (
        rarer <= _RARE_WORD + _LOST_LETTER * is_lost and commoner - rarer >= _MISSPELLING_GAP - _LOST_LETTER * is_lost
    )
