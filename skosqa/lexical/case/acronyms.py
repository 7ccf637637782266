"""What the letters alone say about a word in capitals: a numeral, an abbreviation, or no word that could be spoken."""

from collections.abc import Sequence

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.case.language_rules import casing
from skosqa.lexical.frequency import zipf

# Up to 399: higher numerals are rare in labels, and MIX, DI and CD are not.
_ROMAN = lazy_regex(r"(?=.)C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_CONSONANTS = lazy_regex("[b-df-hj-np-tv-xzбвгджзклмнпрстфхцчшщβγδζθκλμνξπρστφχψ]+")
_VOWELS = lazy_regex("[aeiouy]+")
# The consonants that words and names begin and end with in European languages.
_ONSET = lazy_regex(
    r".?|[bcdfgkpstvwz][lrhwj]|s[ckmnpqtvz][hlr]?|[cpt]h[lr]|sch.?|[gkp]n|pf|t[sz]|[cd]z|[dkt]v|[lnr][hj]|ll|n[dg]|mb"
)
_CODA = lazy_regex(
    r"(?:.?|(.)\1|[lmnr].|[cgkpstz]h|[lnr]ck|[lnrst]ch|ck|[cfkpstx]t|[cg]ht|s[ckmpj]|[cst]z|w[dkln]|h[lmnr]|[nr]th|[lnr]dt|[gm]n|pf)(?:s|t|st)?"
)
# Longer words that cannot be spoken are mostly foreign names.
_LONGEST_SPELT_OUT = 5
_LONGEST_ACRONYM = 12
_LONGEST_EXPANSION = 20
_MOST_FROM_ONE_WORD = 3


def is_roman(word: str) -> bool:
    return bool(_ROMAN.fullmatch(word))


def has_no_vowel(key: str) -> bool:
    return bool(_CONSONANTS.fullmatch(key))


def is_unspeakable(key: str) -> bool:
    """Whether a short word begins or ends with consonants as no word does."""
    if len(key) > _LONGEST_SPELT_OUT or not key.isascii():
        return False
    clusters = _VOWELS.split(key)
    return len(clusters) == 1 or not (_ONSET.fullmatch(clusters[0]) and _CODA.fullmatch(clusters[-1]))


def is_acronym_of(key: str, words: Sequence[str], language: str) -> bool:
    """Whether the letters are the beginnings of the words in turn, as in BENELUX. Small words may drop out."""
    if not 1 < len(key) <= _LONGEST_ACRONYM or not 1 < len(words) <= _LONGEST_EXPANSION:
        return False
    if (
        not any(word.startswith(key[0]) for word in words[:2])
        or key == "".join(words)
        or any(word.startswith(key) for word in words)
    ):
        return False
    # An everyday word is easily pieced together by chance, as BASE is from "basic education".
    most = 1 if zipf(key, language) else _MOST_FROM_ONE_WORD
    small, ends = casing(language).small, {0}
    for word in words:
        starts = {word[:length] for length in range(1, most + 1)}
        longer = {end + len(start) for end in ends for start in starts if key.startswith(start, end)}
        ends = longer | ends if word in small else longer
    return len(key) in ends
