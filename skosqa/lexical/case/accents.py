"""Accents that were lost with the case: MALAGA for MÁLAGA."""

import re
import unicodedata
from functools import cache

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.case.dictionary import lemma_of
from skosqa.lexical.case.letters import upper
from skosqa.lexical.frequency import word_list
from skosqa.lexical.keys import plain, plain_all

_ACCENT = lazy_regex("[\u0300-\u0303\u030c]")
_LONG_STEM = lazy_regex(
    "(gr[oöuü]|stra|f[uü]|sü|spa|sto|gefä|mä(?=ssig)|gemä|ma(?=ss(?:nahm|st[aä]b)))ss(?!el)", re.IGNORECASE
)
_DIPHTHONG = lazy_regex("(ei|ie|[aäe]u)ss", re.IGNORECASE)
# Below this the lists are mostly slips of the keyboard.
_RAREST = 2.0
# Accents are often left out, so a word that has one is listed without it too, but less than half as often.
# Where the two are closer they are different words, as Spanish "publica" and "pública" may be.
_CLEARLY_COMMONER = 0.3


def may_lack_accents(text: str) -> bool:
    """Ñ, Ç and the diaeresis often survive where accents do not. Any other shows that none were dropped."""
    return not _ACCENT.search(unicodedata.normalize("NFD", text.replace("Ñ", "N")))


def accented(word: str, language: str) -> str:
    """The word, in capitals, with the accents that it mostly has. It loses none."""
    key = plain(word)
    if language == "en" or not (key.isascii() or language == "el"):
        return word
    spelling = _spellings(language).get(key)
    if spelling is None or len(spelling) != len(word):
        return word
    marked = upper(spelling, language)
    keeps_marks = all(a == b or plain(a).upper() == a for a, b in zip(word, marked, strict=True))
    return marked if keeps_marks else word


def with_sharp_s(word: str) -> str:
    """A German word in its ordinary case, with ß after a long vowel. The dictionary has Swiss and old spellings too."""
    if "ss" not in word:
        return word
    word = _LONG_STEM.sub(r"\1ß", word)
    # After a diphthong, unless two words meet there, as in Kreisstadt.
    sharp = _DIPHTHONG.sub(r"\1ß", word)
    return sharp if lemma_of(sharp, "de") else word


@cache
def _spellings(language: str) -> dict[str, str]:
    frequencies = word_list(language, _RAREST)
    spellings: dict[str, str] = {}
    marked = [word for word in frequencies if not word.isascii()]
    for word, key in zip(marked, plain_all(marked), strict=True):
        if frequencies[word] >= frequencies.get(key, 0.0) + _CLEARLY_COMMONER:
            spellings.setdefault(key, word)
    return spellings
