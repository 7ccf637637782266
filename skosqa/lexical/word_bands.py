"""The commoner part of a list of word frequencies, cached as text: a line for each frequency, commonest first."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import repeat
from pathlib import Path

from skosqa.core.cache import derived
from skosqa.core.word_frequencies import read_bands


class WordBands:
    def __init__(self, source: Path, floor: float) -> None:
        self._text = derived(f"{source.name.partition('.')[0]}_{floor}", source, lambda: _lines(source, floor))

    def __iter__(self) -> Iterator[tuple[float, list[str]]]:
        for line in self._text.splitlines():
            frequency, _, words = line.decode().partition("\t")
            yield float(frequency), words[:-1].split("\t")

    @cached_property
    def by_word(self) -> dict[str, float]:
        listed: dict[str, float] = {}
        for frequency, words in self:
            listed.update(zip(words, repeat(frequency)))
        return listed

    def among(self, words: frozenset[str]) -> dict[str, float]:
        """The frequencies of those that are listed."""
        return {word: frequency for frequency, band in self for word in words.intersection(band)}

    def beginning_with(self, start: str) -> list[str]:
        return [word.decode() for word in re.findall(b"\t(%b[^\t]*)" % re.escape(start.encode()), self._text)]


def _lines(source: Path, floor: float) -> bytes:
    return "".join("\t".join([str(frequency), *words, "\n"]) for frequency, words in read_bands(source, floor)).encode()
