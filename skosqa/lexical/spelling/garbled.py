"""Words that are further than one slip from any word. Only among plain words can they be told from technical terms."""

from collections.abc import Collection
from functools import cache
from itertools import compress

from skosqa.core.cache import derived
from skosqa.core.word_frequencies import read_bands
from skosqa.lexical.frequency import list_file, look_up, word_list
from skosqa.lexical.spelling.lexicon import Lexicon
from skosqa.lexical.spelling.prose import Prose

_SHORTEST = 9
_EDITS = 2
_MOST_NEAREST = 2
_FAMILIAR = 3.3
_FEWEST_WORDS = 50
# A shared prefix this long makes unrelated words look alike ("transudate", "translate").
_LONG_PREFIX, _SHORTEST_AFTER_PREFIX = 4, 7
# A long word that ends as no common word does is no technical term, though it may be a slip for one.
_ENDING, _SHORTEST_TECHNICAL, _RAREST_TECHNICAL = 3, 11, 1.5
# Of a vocabulary's words, the share that are long and on no list. Those of geology or archaeology have 6% or more,
# and there about half of what this finds is spelt right.
_MOST_UNLISTED = 0.025


def garbled_words(prose: Prose, lexicon: Lexicon, settled: Collection[str]) -> dict[str, list[str]]:
    """Each with the nearest familiar words. The lists are full enough for this in English alone."""
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extract

    if prose.language != "en" or len(prose.counts) < _FEWEST_WORDS:
        return {}
    rare = {word for word in prose.counts if len(word) >= _SHORTEST and word not in lexicon.common}
    unlisted = rare - look_up(rare, "en").keys()
    if not unlisted or len(unlisted) > _MOST_UNLISTED * len(prose.counts):
        return {}
    endings = {word[-_ENDING:] for word in lexicon.common if len(word) >= _SHORTEST - _EDITS}
    prefixes = [prefix for prefix in lexicon.rules.prefixes if len(prefix) >= _LONG_PREFIX]
    found = {}
    for word in (word for word in unlisted if word.isascii() and prose.counts[word] == 1 and word not in settled):
        if any(word.startswith(prefix) and len(word) - len(prefix) < _SHORTEST_AFTER_PREFIX for prefix in prefixes):
            continue
        is_odd = len(word) >= _SHORTEST_TECHNICAL and word[-_ENDING:] not in endings
        nearest = extract(
            word,
            _technical() if is_odd else _familiar(len(word)),
            scorer=OSA.distance,
            score_cutoff=_EDITS,
            limit=_MOST_NEAREST,
        )
        is_near = nearest and nearest[0][1] == _EDITS
        if is_near and not (lexicon.spelling(word) or lexicon.is_compound(word) or lexicon.is_derived(word, "")):
            found[word] = [other for other, _, _ in nearest]
    return found


@cache
def _familiar(length: int) -> list[str]:
    """Those of about this length."""
    words = word_list("en", _FAMILIAR)
    return list(compress(words, map({*range(length - _EDITS, length + _EDITS + 1)}.__contains__, map(len, words))))


@cache
def _technical() -> list[str]:
    shortest, source = _SHORTEST_TECHNICAL - _EDITS, list_file("en", _RAREST_TECHNICAL)

    def lines() -> bytes:
        bands = read_bands(source, _RAREST_TECHNICAL)
        return "\n".join(w for _, band in bands for w in band if len(w) >= shortest).encode()

    name = f"long_en_{shortest}_{_RAREST_TECHNICAL}"
    return derived(name, source, lines).decode().split("\n")
