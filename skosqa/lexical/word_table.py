"""A large list of word frequencies as a hash table in bytes, which opens in milliseconds and takes little memory."""

from array import array
from itertools import accumulate
from pathlib import Path
from zlib import crc32

from skosqa.core.cache import mapped
from skosqa.core.word_frequencies import read_bands

_BUCKETS = 1 << 16
_DIGITS = 3  # of a frequency in hundredths


class WordTable:
    """The offsets of the buckets, and then their entries: a line feed, the word, a tab and its frequency."""

    def __init__(self, source: Path) -> None:
        self._data = mapped(source.name.partition(".")[0], source, lambda: _packed(source))
        self._offsets = array("I", self._data[: _header()])

    def frequency(self, word: str) -> float:
        key = f"\n{word}\t".encode(errors="replace")
        bucket = crc32(key) % _BUCKETS
        at = self._data.find(key, self._offsets[bucket], self._offsets[bucket + 1])
        return int(self._data[at + len(key) : at + len(key) + _DIGITS]) / 100 if at >= 0 else 0.0


def _header() -> int:
    return (_BUCKETS + 1) * array("I").itemsize


def _packed(source: Path) -> bytes:
    buckets = [bytearray() for _ in range(_BUCKETS)]
    for frequency, words in read_bands(source):
        digits = b"%03d" % round(100 * frequency)
        for word in words:
            key = f"\n{word}\t".encode()
            buckets[crc32(key) % _BUCKETS] += key + digits
    return array("I", accumulate(map(len, buckets), initial=_header())).tobytes() + b"".join(buckets)
