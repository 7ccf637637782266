"""Words that were typed twice in a row."""

import re
from collections.abc import Iterator

from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.sieve import Sieve
from skosqa.lexical.frequency import fold, word_list
from skosqa.lexical.spelling.orthography import orthography
from skosqa.lexical.spelling.prose import Prose, Use

# A word of a compound or an elided one ("one-to-one one", "l'a a") is not a whole word.
_TWICE = lazy_regex(r"(?<![^\s(])([^\W\d_]++) +(\1)(?=[\s,.;:)]|$)", re.IGNORECASE)
_MAY_BE_TWICE = lazy_regex(r"[\s(]([^ \n(]++) +(?i:\1)\b")
_CLAUSE_START = lazy_regex(r"[,;(–-]\s*(?:\w+\s+)?$")
_SENTENCE_START = lazy_regex(r"(?:^|[.!?:]\s)\s*$")
_LOOK_BACK = 20
# Rarer words stand twice in the names of species, dances and dishes.
_EVERYDAY = 4.0
# A heading or a name often ends in the word that the next phrase begins with, but not in one as common as these.
_FUNCTION_WORD = 5.8


def doubled_words(prose: Prose) -> Iterator[Use]:
    """Each use spans both words."""
    rules = orthography(prose.language)
    for text in Sieve(prose.texts).texts(_MAY_BE_TWICE):
        for pair in _TWICE.finditer(text):
            first, second = pair.groups()
            word, before = fold(first), text[max(pair.start() - _LOOK_BACK, 0) : pair.start()]
            frequency = word_list(prose.language, _EVERYDAY).get(word, 0.0)
            if not frequency or not second.islower() or word in rules.twice:
                continue
            if first != second and not (
                frequency >= _FUNCTION_WORD and len(word) > 1 and _SENTENCE_START.search(before)
            ):
                continue
            if len(word) == 1 and (prose.language, word) != ("en", "a"):
                continue
            if not (word in rules.relative and _CLAUSE_START.search(before)):
                yield Use(text, *pair.span())
