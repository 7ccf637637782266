"""A list of word frequencies as a hash table in bytes, which opens in milliseconds and takes little memory."""

from array import array
from itertools import accumulate
from pathlib import Path
from zlib import crc32

from skosqa.core.cache import mapped
from skosqa.core.word_frequencies import read_bands

_OFFSET = array("I").itemsize
_DIGITS = 3  # of a frequency in hundredths
_WORDS_PER_BUCKET = 6


class WordTable:
    """The offsets of the buckets, and then their entries: a line feed, the word, a tab and its frequency."""

    def __init__(self, source: Path, floor: float) -> None:
        self._data = mapped(f"table_{source.name.partition('.')[0]}_{floor}", source, lambda: _packed(source, floor))
        (header,) = array("I", self._data[:_OFFSET])
        self._offsets = array("I", self._data[:header])
        self._buckets = len(self._offsets) - 1

    def frequency(self, word: str) -> float:
        key = f"\n{word}\t".encode(errors="surrogatepass")
        bucket = crc32(key) % self._buckets
        at = self._data.find(key, self._offsets[bucket], self._offsets[bucket + 1])
        return int(self._data[at + len(key) : at + len(key) + _DIGITS]) / 100 if at >= 0 else 0.0


def _packed(source: Path, floor: float) -> bytes:
    bands = list(read_bands(source, floor))
    size = sum(len(words) for _, words in bands) // _WORDS_PER_BUCKET + 1
    buckets = [b""] * size
    for frequency, words in bands:
        digits = b"%03d" % round(100 * frequency)
        for word in words:
            key = f"\n{word}\t".encode()
            buckets[crc32(key) % size] += key + digits
    return array("I", accumulate(map(len, buckets), initial=(size + 1) * _OFFSET)).tobytes() + b"".join(buckets)
