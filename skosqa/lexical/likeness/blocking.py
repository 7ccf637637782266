"""Finds the few pairs worth comparing among many texts. Texts are known by their place in the list given."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count, islice, repeat
from operator import le, ne, sub

from skosqa.lexical.keys import in_bulk

Pair = tuple[int, int]

# In a larger block each is compared with only this many of the next, so that the work stays linear.
_BLOCK_REACH = 8
# A slip leaves either the start or the end of a label alone, and few other labels share as much of it.
_SORTED_REACH = 3
# Subjects have more words in common than names have, and their lists are short enough to look further.
_SHORT_LIST = 20_000
_REACH_IN_SHORT_LIST = 6


def blocks(keys: Sequence[str]) -> list[list[int]]:
    """The places of each key that occurs more than once, in order. Empty keys form no block."""
    firsts: dict[str, int] = {}
    found: dict[int, list[int]] = {}
    for place in compress(count(), map(ne, map(firsts.setdefault, keys, count()), count())):
        found.setdefault(firsts[keys[place]], []).append(place)
    return [[first, *places] for first, places in sorted(found.items()) if keys[first]]


def pairs_within(groups: Iterable[Sequence[int]]) -> Iterator[Pair]:
    for group in groups:
        for at, first in enumerate(group, 1):
            for second in group[at : at + _BLOCK_REACH]:
                yield first, second


class SortedTexts:
    """Plain texts in the order of their letters, spaces aside."""

    def __init__(self, texts: Sequence[str]) -> None:
        self._keys = in_bulk(_letters, texts)
        self._order = _ranking(self._keys)

    def equal_to(self, text: str, most: int) -> list[int]:
        key, key_at = _letters(text), self._keys.__getitem__
        start = bisect_left(self._order, key, key=key_at)
        return [place for place in self._order[start : start + most] if key_at(place) == key]

    def one_slip_apart(self) -> set[Pair]:
        """Pairs with the same letters, or with one added, changed or swapped with the next; never a digit.

        Each text is compared with its neighbours in the order of the alphabet, read forwards and read backwards.
        """
        pairs = set(_close_neighbours(self._keys, self._order))
        backwards = in_bulk(lambda lines: lines[::-1], self._keys)[::-1]
        return pairs.union(_close_neighbours(backwards, _ranking(backwards)))


def _ranking(keys: Sequence[str]) -> list[int]:
    return sorted(range(len(keys)), key=keys.__getitem__)


def _close_neighbours(keys: Sequence[str], order: Sequence[int]) -> Iterator[Pair]:
    from rapidfuzz.distance.OSA import distance

    # Fresh copies lie side by side in memory, which makes the passes over them faster by more than they cost.
    ranked = "\n".join(map(keys.__getitem__, order)).split("\n")
    lengths = list(map(len, ranked))
    for step in range(1, (_REACH_IN_SHORT_LIST if len(keys) <= _SHORT_LIST else _SORTED_REACH) + 1):
        may_be_close = list(map({-1, 0, 1}.__contains__, map(sub, lengths, islice(lengths, step, None))))
        distances = map(distance, compress(ranked, may_be_close), compress(islice(ranked, step, None), may_be_close))
        for at in compress(compress(count(), may_be_close), map(le, distances, repeat(1))):
            first, second = order[at], order[at + step]
            yield (first, second) if first < second else (second, first)


def _letters(lines: str) -> str:
    """Digits are doubled, so that the members of a numbered series are two slips apart."""
    for digit in "0123456789":
        lines = lines.replace(digit, digit * 2)
    return lines.replace(" ", "")
