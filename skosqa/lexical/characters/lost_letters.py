"""Guesses the letters that a wrong encoding turned into U+FFFD, from the words of the text's language."""

from collections.abc import Collection

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.frequency import fold, look_up

LOST = "\ufffd"
# One letter of UTF-8 that was read as ASCII leaves two marks.
_GAP = lazy_regex(f"{LOST}{{1,2}}")
_WORD = lazy_regex(rf"(?:[^\W\d_]|{LOST})+")
_ACCENTED = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýßāăąćčďđēėęěğģīįıķļłńņňőœřśşšťūůűųźżž"
# With fewer letters left, many words fit.
_FEWEST_LETTERS = 3
# On the Zipf scale: ten times as common as the next word that fits.
_CLEAR_LEAD = 1.0


def restored(texts: Collection[str], language: str) -> dict[str, str]:
    """Those of the texts in which every damaged word has one clear reading."""
    damaged = {word for text in texts for word in _WORD.findall(text) if LOST in word}
    readings = {word: _readings(word) for word in damaged}
    frequencies = look_up((fold(r, language) for group in readings.values() for r in group), language)
    best = {}
    for word, group in readings.items():
        known = sorted(((frequencies.get(fold(r, language), 0.0), r) for r in group), reverse=True)
        if known and known[0][0] - known[1][0] >= _CLEAR_LEAD:
            best[word] = known[0][1]
    mended = {text: _WORD.sub(lambda word: best.get(word[0], word[0]), text) for text in texts}
    return {text: new for text, new in mended.items() if LOST not in new}


def _readings(word: str) -> list[str]:
    first, *rest = _GAP.split(word)
    left = first + "".join(rest)
    # The case of a lost first letter cannot be told, unless the word is in capitals.
    if len(rest) > 1 or len(left) < _FEWEST_LETTERS or not (first or left.isupper()):
        return []
    letters = _ACCENTED.translate({ord("ß"): None, ord("ı"): None}).upper() if left.isupper() else _ACCENTED
    return [first + letter + rest[0] for letter in letters]
