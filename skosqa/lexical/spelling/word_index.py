"""Known words in the buckets of a hash table, by their starts and ends. It is quick to make, and quicker to open."""

import unicodedata
from array import array
from collections.abc import Collection, Iterable
from functools import cache
from itertools import accumulate
from mmap import mmap
from zlib import crc32

from skosqa.core.cache import mapped
from skosqa.core.word_frequencies import read_bands
from skosqa.lexical.frequency import list_file

_SHORTEST_HEAD, _SHORTEST_TAIL = 3, 2
_OFFSET = array("I").itemsize


class WordIndex:
    """The offsets of the buckets, and then their words. A bucket also holds a few words of other keys."""

    def __init__(self, data: mmap | bytes) -> None:
        self._data = data
        (header,) = array("I", data[:_OFFSET])
        self._offsets = array("I", data[:header])

    @classmethod
    def of(cls, words: Collection[str]) -> "WordIndex":
        return cls(_packed(words))

    def under(self, keys: Iterable[str]) -> list[str]:
        """A word is under its `halves`, under all but its first letter, and under its unaccented form."""
        data, offsets, size = self._data, self._offsets, len(self._offsets) - 1
        buckets = [data[offsets[at := crc32(key.encode()) % size] : offsets[at + 1]] for key in keys]
        return b"".join(buckets).decode().split()

    def ending_in(self, word: str) -> list[str]:
        """The word with one letter before it."""
        return [other for other in self.under([word]) if other[1:] == word]

    def accented(self, words: list[str]) -> set[str]:
        """Among them are all that differ from one of these words only in their accents."""
        return {other for other in self.under(unaccented(words)) if not other.isascii()}


def halves(word: str, length: int) -> tuple[str, str]:
    """One edit spares the start or the end, so a neighbour of this length has one of these keys."""
    head, tail, digits = _cuts(length)
    return word[:head] + digits, word[0] + digits + word[-tail:]


def unaccented(words: list[str]) -> list[str]:
    """Many times faster than `plain_all`, but drops the letters that are no accented form of a to z."""
    return unicodedata.normalize("NFD", " ".join(words)).encode("ascii", "ignore").decode().split(" ")[: len(words)]


@cache
def listed_words(language: str, floor: float) -> WordIndex:
    """Those that are at least this frequent."""
    source = list_file(language, floor)

    def packed() -> bytes:
        return _packed([word for _, band in read_bands(source, floor) for word in band if word])

    return WordIndex(mapped(f"halves_{language}_{floor}", source, packed))


@cache
def _cuts(length: int) -> tuple[int, int, str]:
    head = max(length // 2, _SHORTEST_HEAD)
    return head, max(length - head - 1, _SHORTEST_TAIL), str(length)


def _packed(words: Collection[str]) -> bytes:
    size = len(words) + 1
    buckets = [b""] * size
    for word in words:
        entry = f"{word} ".encode()
        for key in (*halves(word, len(word)), word[1:]):
            buckets[crc32(key.encode()) % size] += entry
    marked = [word for word in words if not word.isascii()]
    for word, key in zip(marked, unaccented(marked), strict=True):
        if len(key) == len(word):
            buckets[crc32(key.encode()) % size] += f"{word} ".encode()
    return array("I", accumulate(map(len, buckets), initial=(size + 1) * _OFFSET)).tobytes() + b"".join(buckets)
