"""The ways in which one word turns into another by a single slip, and the words that are one slip away."""

import unicodedata
from collections.abc import Collection
from enum import Enum
from itertools import zip_longest
from string import ascii_lowercase

from skosqa.lexical.keys import plain
from skosqa.lexical.spelling.word_index import WordIndex, halves, unaccented

SHORTEST = 5
_VOWELS = frozenset("aeiou")
_SOUNDING_ALIKE = ("sc", "sz", "cz", "bv", "mn", "dt", "gj", "ct", "cq", "fv", "sx")


class Slip(Enum):
    accent = "an accent lost, added or changed"
    swap = "two letters swapped"
    doubling = "a letter doubled, or single where it is double"
    omission = "a letter left out"
    insertion = "a letter too many"
    sound = "a letter for one that sounds like it"
    substitution = "a letter for any other"
    ending = "a change to the last letter, as inflections and other languages make"


def slip_between(word: str, meant: str) -> Slip:
    """Of two words that `neighbours` has paired."""
    if plain(word) == plain(meant):
        return Slip.accent
    at = next(at for at, (ours, theirs) in enumerate(zip_longest(word, meant)) if ours != theirs)
    longer = max(word, meant, key=len)
    is_last = at == len(longer) - 1
    if len(word) == len(meant) and word[at + 1 :] != meant[at + 1 :]:
        return Slip.swap
    if len(word) != len(meant) and at and longer[at] == longer[at - 1] and not (is_last and longer[at] in _VOWELS):
        return Slip.doubling
    if is_last:
        return Slip.ending
    if len(word) != len(meant):
        return Slip.omission if longer is meant else Slip.insertion
    pair = set(plain(word[at] + meant[at]))
    return Slip.sound if pair <= _VOWELS or pair in map(set, _SOUNDING_ALIKE) else Slip.substitution


def neighbours(words: Collection[str], *indexes: WordIndex) -> dict[str, list[str]]:
    """For each word, the known words that are one edit away and begin with the same letter."""
    from rapidfuzz.distance.OSA import distance
    from rapidfuzz.process import extract

    found = {}
    for word in words:
        keys = {*halves(word, len(word) - 1), *halves(word, len(word)), *halves(word, len(word) + 1)}
        known = [other for index in indexes for other in index.under(keys)]
        close = extract(word, known, scorer=distance, score_cutoff=1, limit=None)
        if near := {x for x, edits, _ in close if edits and not keys.isdisjoint(halves(x, len(x)))}:
            found[word] = sorted(near)
    return found


def moved_accents(word: str) -> list[str]:
    """The word with one accent on the letter before or after: what a dead key gives if it is struck out of turn."""
    letters = unicodedata.normalize("NFD", word)
    moved: list[str] = []
    for at in (at for at, mark in enumerate(letters) if unicodedata.combining(mark)):
        rest = letters[:at] + letters[at + 1 :]
        moved += (rest[:to] + letters[at] + rest[to:] for to in (at - 1, at + 1) if 0 < to <= len(rest))
    return [unicodedata.normalize("NFC", other) for other in moved]


def with_other_start(word: str, index: WordIndex) -> list[str]:
    """The word with its first two letters swapped, and the known words that have a letter before it."""
    return [word[1] + word[0] + word[2:], *(other for other in index.ending_in(word) if other[0] in ascii_lowercase)]


def accented_twins(words: Collection[str], index: WordIndex) -> dict[str, list[str]]:
    """For each word, the known words with accents that differ from it in nothing else."""
    words = list(words)
    marked = sorted(index.accented(words))
    by_key: dict[str, list[str]] = {}
    for other, key in zip(marked, unaccented(marked), strict=True):
        if len(key) == len(other):
            by_key.setdefault(key, []).append(other)
    return {word: by_key[key] for word, key in zip(words, unaccented(words), strict=True) if key in by_key}
