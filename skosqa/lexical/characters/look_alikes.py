"""Words that mix Latin, Cyrillic and Greek letters of the same shape."""

import unicodedata

from skosqa.core.lazy_regex import lazy_regex

_LATIN, _CYRILLIC = "aceijopsxyABCEHIJKMOPSTXë", "асеіјорѕхуАВСЕНІЈКМОРЅТХё"
_GREEK_CAPITALS, _THEIR_LATIN = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo"
_TO_SCRIPT = {
    "LATIN": str.maketrans(_CYRILLIC + _GREEK_CAPITALS, _LATIN + _THEIR_LATIN),
    "CYRILLIC": str.maketrans(_LATIN, _CYRILLIC),
    "GREEK": str.maketrans(_THEIR_LATIN, _GREEK_CAPITALS),
}
MIXED = lazy_regex("[\u0386-\u04ff](?:[A-Za-zë]|(?<=[A-Za-zë].))")
_WORD = lazy_regex(r"[^\W\d_]+")


def in_one_script(text: str) -> str:
    return _WORD.sub(lambda word: _unmixed(word[0]), text) if MIXED.search(text) else text


def _unmixed(word: str) -> str:
    """Only look-alikes are changed, so "βcarotene" and "IPадрес" stay. The script that needs fewest changes wins."""
    if len(_scripts(word)) == 1:
        return word
    versions = [version for s, table in _TO_SCRIPT.items() if _scripts(version := word.translate(table)) == {s}]
    best = min(versions, key=lambda version: sum(map(str.__ne__, word, version)), default=word)
    changed = "".join(old for old, new in zip(word, best, strict=True) if old != new)
    # A Latin abbreviation or numeral set against a word is meant: "PCкарта", "XXв".
    is_abbreviation = len(changed) > 1 and changed.isascii() and changed.isupper() and not word.isupper()
    # And so is a letter beside a Greek one: "Kα".
    return word if is_abbreviation or 2 * len(changed) >= len(word) else best


def strangers(text: str) -> dict[str, str]:
    """The letters that `in_one_script` changes, each with the name of its script."""
    return {old: min(_scripts(old)).title() for old, new in zip(text, in_one_script(text), strict=True) if old != new}


def _scripts(word: str) -> set[str]:
    return {unicodedata.name(letter, "").partition(" ")[0] for letter in word}
